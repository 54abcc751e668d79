import { useState } from "react";
import { type Stage, trailOf } from "../diff/pairing.ts";
import { StageCanvas } from "../diff/StageCanvas.tsx";
import { UnifiedCanvas } from "../diff/UnifiedCanvas.tsx";
import { Breadcrumbs } from "../graph/Breadcrumbs.tsx";
import type { CameraRig } from "../graph/use-camera-link.ts";
import type { SideAim } from "./aim-sides.ts";

interface SideCanvasProps {
  name: string;
  aim: SideAim;
  rig: CameraRig;
}

/** All that one side did since the base. Its camera moves with the other side's, until it leaves for another subgraph. */
export function SideCanvas({ name, aim, rig }: SideCanvasProps) {
  const { stage: home, offset, ...shown } = aim;
  const { model } = aim;
  const [visit, setVisit] = useState<{ from: SideAim; stage: Stage }>();
  const stage = visit?.from === aim ? visit.stage : home;
  const onEnter = (next: Stage) => setVisit({ from: aim, stage: next });
  const trail = trailOf(stage);
  const label = `Graph of ${name}`;
  return (
    <div className="relative border-t max-sm:min-h-72 sm:min-h-60">
      <div className="absolute inset-0">
        {stage === home ? (
          <StageCanvas
            key={stage.key}
            {...shown}
            label={label}
            link={{ rig, offset, isSecond: false }}
            onEnter={onEnter}
          />
        ) : (
          <UnifiedCanvas model={model} stage={stage} selected={undefined} label={label} onEnter={onEnter} />
        )}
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
