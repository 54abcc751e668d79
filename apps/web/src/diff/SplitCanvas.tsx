import { useMemo, useState } from "react";
import { CameraRig } from "../graph/use-camera-link.ts";
import { aimBoth } from "./aim-both.ts";
import type { Era } from "./comparison.ts";
import { StageCanvas } from "./StageCanvas.tsx";
import type { StageProps } from "./UnifiedCanvas.tsx";
import { viewSide } from "./view-stage.ts";

const NAMES = { before: "Before", after: "After" };
const NO_OFFSET = { x: 0, y: 0 };

/** Each graph on a canvas of its own, with cameras that move together. */
export function SplitCanvas({ stage, selected, labels, ...rest }: StageProps & { labels: Record<Era, string> }) {
  const { model } = rest;
  const [rig] = useState(() => new CameraRig());
  // A node that went into a subgraph is shown beside the canvas that it left.
  const source = useMemo(() => (stage.before === undefined ? model.sourcesOf(stage)[0] : stage.before), [model, stage]);
  const earlier = selected?.before ? selected.before.subgraph : source;
  const before = useMemo(() => viewSide(model, "before", earlier), [model, earlier]);
  const after = useMemo(() => viewSide(model, "after", stage.after), [model, stage]);
  const aims = useMemo(() => aimBoth(model, { before, after }, selected), [model, before, after, selected]);
  const sides = [
    { era: "before", drawn: before, subgraph: earlier, offset: aims.offset },
    { era: "after", drawn: after, subgraph: stage.after, offset: NO_OFFSET },
  ] as const;
  return (
    <div className="grid size-full gap-px bg-edge max-sm:grid-rows-2 sm:grid-cols-2">
      {sides.map(({ era, drawn, subgraph, offset }) => (
        <div key={era} className="relative grid min-h-0 min-w-0 bg-sunken">
          {subgraph === undefined ? (
            <p className="m-auto px-6 text-center text-soft">
              {era === "before" ? "This subgraph did not exist yet." : "This subgraph was removed."}
            </p>
          ) : (
            <StageCanvas
              key={`${stage.key} ${earlier}`}
              {...rest}
              {...aims[era]}
              drawn={drawn}
              label={NAMES[era]}
              link={{ rig, offset, isSecond: era === "after" && earlier !== undefined }}
            />
          )}
          <p className="card pointer-events-none absolute top-2 z-10 max-sm:right-2 sm:left-2 max-w-[calc(100%-1rem)] truncate rounded-md px-2 py-0.5 text-xs/5">
            <span className="text-soft">{NAMES[era]}</span> <span className="ml-0.5 font-medium">{labels[era]}</span>
          </p>
        </div>
      ))}
    </div>
  );
}
