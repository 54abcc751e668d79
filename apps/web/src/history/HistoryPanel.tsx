import { Segmented } from "../design/Segmented.tsx";
import type { TemplateView } from "../registry/template-view.ts";
import { BlameView } from "./BlameView.tsx";
import { BranchList } from "./BranchList.tsx";
import { RevisionList } from "./RevisionList.tsx";

/** The views of the History tab, each by the `tab` in its URL. */
export const HISTORY_VIEWS = [
  { value: "history", label: "Revisions" },
  { value: "branches", label: "Branches" },
  { value: "blame", label: "Blame" },
];

interface HistoryPanelProps {
  template: TemplateView;
  view: string;
  onView: (view: string) => void;
}

/** A template's commit graph, its branches, and who set each value. */
export function HistoryPanel({ template, view, onView }: HistoryPanelProps) {
  return (
    <div className="-mt-1 space-y-3">
      <div className="flex *:flex-1 [&_label]:flex-1 [&_label]:justify-center">
        <Segmented label="Part of the history" value={view} choices={HISTORY_VIEWS} onChange={onView} />
      </div>
      {view === "history" && <RevisionList template={template} />}
      {view === "branches" && <BranchList template={template} />}
      {view === "blame" && <BlameView template={template} />}
    </div>
  );
}
