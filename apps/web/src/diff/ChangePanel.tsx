import type { TemplateChange } from "@gesso/templates";
import { ChevronRight, Equal, Layers } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useState } from "react";
import { EmptyState } from "../design/EmptyState.tsx";
import { Notice } from "../design/Notice.tsx";
import { ChangeGroup } from "./ChangeGroup.tsx";
import { sharesOnlyPrompt } from "./comparison.ts";
import type { DiffModel } from "./diff-model.ts";
import { EntryRow } from "./EntryRow.tsx";
import type { Entry } from "./entry.ts";
import { IMPACT_LOOKS, ImpactBadge } from "./ImpactBadge.tsx";
import { listTemplateChanges } from "./list-template-changes.ts";
import { Paged } from "./Paged.tsx";
import { trailOf } from "./pairing.ts";
import { TemplateChanges } from "./TemplateChanges.tsx";

interface ChangePanelProps {
  model: DiffModel;
  /** The template's changes that have a node. */
  targets: Map<TemplateChange, Entry>;
  selected: Entry | undefined;
  onSelect: (entry: Entry) => void;
  onStep: (by: 1 | -1) => void;
}

/** The list of a diff: its class, the template's changes, the graph's by node, and layout folded away. */
export function ChangePanel({ model, targets, selected, onSelect, onStep }: ChangePanelProps) {
  const { groups, entries, layout, pairing } = model;
  const { diff } = pairing.comparison;
  const impact = "impact" in diff ? diff.impact : null;
  const template = listTemplateChanges(diff);
  const isInLayout = selected !== undefined && layout.includes(selected);
  const [isLayoutOpen, setLayoutOpen] = useState(isInLayout);
  useEffect(() => void (isInLayout && setLayoutOpen(true)), [isInLayout]);
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    onStep(event.key === "ArrowDown" ? 1 : -1);
  };
  const row = (entry: Entry, list: Entry[], heading?: ReactNode) => (
    <EntryRow
      key={entry.key}
      entry={entry}
      heading={heading}
      isAlone={list === layout}
      isSelected={entry === selected}
      isTabStop={entry === (selected && list.includes(selected) ? selected : list[0])}
      onSelect={onSelect}
      onKeyDown={onKeyDown}
    />
  );

  return (
    <>
      {impact && (
        <div className="border-b px-4 py-3">
          <ImpactBadge impact={impact} />
          <p className="mt-1 text-soft">{IMPACT_LOOKS[impact].meaning}</p>
        </div>
      )}
      {sharesOnlyPrompt(pairing.comparison) && (
        <Notice tone="info" className="m-3">
          One side is in API format, which has no layout, notes or subgraphs. Only what runs is compared.
        </Notice>
      )}
      {template.length > 0 && (
        <section className="border-b">
          <Heading count={template.length}>Template</Heading>
          <TemplateChanges changes={template} entries={targets} selected={selected} onSelect={onSelect} />
        </section>
      )}
      {groups.length > 0 ? (
        <section className="pb-2">
          <Heading count={entries.length}>Graph</Heading>
          <Paged items={groups} needed={groups.findIndex((group) => selected && group.entries.includes(selected))}>
            {(group, earlier) => (
              <>
                {group.stage !== (earlier?.stage ?? pairing.root) && (
                  <h3 className="mx-4 mt-1 mb-1.5 flex items-center gap-2 text-faint text-xs after:h-px after:min-w-4 after:flex-1 after:bg-line">
                    <Layers size={13} className="mx-0.5" />
                    <span className="truncate">
                      {trailOf(group.stage)
                        .map(({ title }) => title)
                        .join(" › ")}
                    </span>
                  </h3>
                )}
                <ChangeGroup group={group} row={(entry, heading) => row(entry, entries, heading)} />
              </>
            )}
          </Paged>
        </section>
      ) : template.length > 0 ? (
        <p className="px-4 py-3 text-soft">The graph runs as it did.</p>
      ) : (
        <EmptyState icon={Equal} title={layout.length > 0 ? "Only the layout differs" : "No differences"}>
          Both run the same nodes with the same values and wires
          {Object.keys(diff.renumbered).length > 0 ? ", though under different ids." : "."}
        </EmptyState>
      )}
      {layout.length > 0 && (
        <details
          open={isLayoutOpen}
          onToggle={({ currentTarget }) => setLayoutOpen(currentTarget.open)}
          className="group border-t"
        >
          <summary className="flex list-none items-center gap-1.5 px-4 py-3 -outline-offset-2 hover:bg-wash">
            <ChevronRight size={14} className="text-faint group-open:rotate-90" />
            <span className="font-semibold">Layout</span>
            <span className="text-faint tabular-nums">{layout.length}</span>
            <span className="ml-auto text-faint text-xs">Never changes a result</span>
          </summary>
          {isLayoutOpen && (
            <div className="px-2 pb-2">
              <Paged items={layout} needed={selected ? layout.indexOf(selected) : -1}>
                {(entry) => row(entry, layout)}
              </Paged>
            </div>
          )}
        </details>
      )}
    </>
  );
}

function Heading({ count, children }: { count: number; children: string }) {
  return (
    <h2 className="px-4 pt-3 pb-2 font-semibold">
      {children} <span className="ml-0.5 font-normal text-faint tabular-nums">{count}</span>
    </h2>
  );
}
