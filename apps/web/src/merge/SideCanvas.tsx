import { type Conflict, diffWorkflows, type Side } from "@gesso/graph-core/compare";
import { useMemo, useState } from "react";
import { DiffModel } from "../diff/diff-model.ts";
import { type Stage, trailOf } from "../diff/pairing.ts";
import { UnifiedCanvas } from "../diff/UnifiedCanvas.tsx";
import { Breadcrumbs } from "../graph/Breadcrumbs.tsx";
import type { Preview } from "./use-merge.ts";

interface SideCanvasProps {
  preview: Preview;
  side: Side;
  name: string;
  conflict: Conflict;
}

/** All that one side did since the base, with the node in dispute in view. */
export function SideCanvas({ preview, side, name, conflict }: SideCanvasProps) {
  // Each choice brings a new preview, but of the same revisions.
  const revisions = `${preview.base.revision} ${preview[side].revision}`;
  // biome-ignore lint/correctness/useExhaustiveDependencies: `revisions` names all that is read
  const model = useMemo(() => {
    const [before, after, catalog] = [preview.base.graph, preview[side].graph, preview.catalog];
    const diff = diffWorkflows({ graph: before, prompt: null }, { graph: after, prompt: null }, catalog);
    return new DiffModel({ before, after, catalog, diff });
  }, [revisions]);
  const selected = useMemo(() => {
    const before = conflict.base.place ?? null;
    return { before, after: conflict[side].place ?? (before && model.pairing.partner("before", before)) ?? null };
  }, [conflict, side, model]);
  const [visit, setVisit] = useState<{ from: typeof selected; stage: Stage }>();
  const stage = visit?.from === selected ? visit.stage : model.stageOf(selected);
  const onEnter = (next: Stage) => setVisit({ from: selected, stage: next });
  const trail = trailOf(stage);
  return (
    <div className="relative min-h-60 border-t">
      <div className="absolute inset-0">
        <UnifiedCanvas model={model} stage={stage} selected={selected} label={`Graph of ${name}`} onEnter={onEnter} />
      </div>
      <Breadcrumbs
        label={`Subgraphs of ${name}`}
        titles={trail.map(({ title }) => title)}
        onLeave={(depth) => onEnter(trail[depth - 1] ?? model.pairing.root)}
        className="card absolute top-2 left-2 z-10 max-w-[calc(100%-1rem)] rounded-lg"
      />
    </div>
  );
}
