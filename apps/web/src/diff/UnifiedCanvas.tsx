import { useMemo } from "react";
import { aim } from "./aim.ts";
import type { DiffModel } from "./diff-model.ts";
import type { Selection } from "./entry.ts";
import type { Stage } from "./pairing.ts";
import { type StageActions, StageCanvas } from "./StageCanvas.tsx";
import { viewStage } from "./view-stage.ts";

/** What a diff's canvas, or pair of canvases, shows. */
export interface StageProps extends StageActions {
  model: DiffModel;
  stage: Stage;
  selected: Selection | undefined;
  leastZoom?: number;
}

/** Both graphs on one canvas. */
export function UnifiedCanvas({ stage, selected, label, ...rest }: StageProps & { label: string }) {
  const drawn = useMemo(() => viewStage(rest.model, stage), [rest.model, stage]);
  const aimed = useMemo(() => aim(drawn, selected), [drawn, selected]);
  return <StageCanvas key={stage.key} {...rest} {...aimed} drawn={drawn} label={label} />;
}
