import type { Box } from "@gesso/graph-core";
import { use } from "react";
import { GraphCanvas } from "../graph/GraphCanvas.tsx";
import { NodeNote } from "../graph/NodeCard.tsx";
import type { CameraLink } from "../graph/use-camera-link.ts";
import type { DiffModel } from "./diff-model.ts";
import { DiffNotes } from "./diff-notes.ts";
import type { Entry } from "./entry.ts";
import { type Stage, spotKey } from "./pairing.ts";
import type { StageView } from "./view-stage.ts";

/** What can be done on a diff's canvas. */
export interface StageActions {
  onEnter: (stage: Stage) => void;
  onSelect?: (entry: Entry) => void;
}

interface StageCanvasProps extends StageActions {
  model: DiffModel;
  drawn: StageView;
  label: string;
  focus: string | undefined;
  shot: Box[];
  leastZoom?: number;
  link?: CameraLink;
}

/** One canvas of a diff. A click on a changed node selects its first change. */
export function StageCanvas({ model, drawn, onEnter, onSelect, ...rest }: StageCanvasProps) {
  const enter = (id: string) => {
    const origin = drawn.origins.get(id);
    const stage = origin && model.pairing.stageIn(origin.era, origin.place);
    if (stage) onEnter(stage);
  };
  const pick = (id: string) => {
    const origin = drawn.origins.get(id);
    // The camera would move an instance from under the second half of a double click.
    if (!origin || model.pairing.stageIn(origin.era, origin.place)) return;
    const key = spotKey(origin.place);
    const entry = model.entries.find(({ [origin.era]: site }) => site && spotKey(site) === key);
    if (entry) onSelect?.(entry);
  };
  const notes = use(DiffNotes);
  const note = (id: string) => {
    const origin = drawn.origins.get(id);
    return origin && notes?.(origin.era, origin.place, "node");
  };
  return (
    <NodeNote value={notes && note}>
      <GraphCanvas {...rest} view={drawn.view} onEnter={enter} onPick={onSelect && pick} />
    </NodeNote>
  );
}
