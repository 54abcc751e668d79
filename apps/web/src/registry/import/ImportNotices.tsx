import { Notice } from "../../design/Notice.tsx";
import { Findings } from "../Findings.tsx";
import { chosenParams, type ImportDraft, type Inspection } from "./import-draft.ts";

/** What to know before committing: findings, and parameters that apps would lose. */
export function ImportNotices({ inspection, draft }: { inspection: Inspection; draft: ImportDraft }) {
  const kept = new Set(chosenParams(draft).map((param) => param.name));
  const gone = [
    ...inspection.lost,
    ...(inspection.head ? inspection.params.map(({ name }) => ({ name, reason: "unticked or renamed" })) : []),
  ].filter(({ name }) => !kept.has(name));
  const moved = inspection.lost.filter(({ name }) => kept.has(name));
  return (
    <>
      {!inspection.runnable && (
        <Notice tone="warn" title="It can be committed, but not run yet">
          Some of its nodes are unknown here. Connect a ComfyUI that has them, then import the file again.
        </Notice>
      )}
      {gone.length > 0 && (
        <Notice tone="warn" title="Apps that set these parameters will be refused once this is approved">
          <Reasons params={gone} />
        </Notice>
      )}
      {moved.length > 0 && (
        <Notice tone="warn" title="These parameters were found anew. Check where they point.">
          <Reasons params={moved} />
        </Notice>
      )}
      <Findings findings={inspection.findings} />
    </>
  );
}

function Reasons({ params }: { params: Inspection["lost"] }) {
  return params.map(({ name, reason }) => (
    <p key={name}>
      <code className="text-ink">{name}</code>: {reason}.
    </p>
  ));
}
