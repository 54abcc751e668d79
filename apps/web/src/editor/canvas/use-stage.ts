import { createContext, use } from "react";
import { useStore } from "zustand";
import type { CanvasStage, StageState } from "./canvas-stage.ts";

/** The stage of the canvas on show. */
export const StageContext = createContext<CanvasStage | undefined>(undefined);

/** The stage, to act on. Using it redraws nothing. */
export function useStage(): CanvasStage {
  const stage = use(StageContext);
  if (!stage) throw new Error("A canvas's component is outside StageContext.");
  return stage;
}

/** A part of the stage's state. */
export function useStageState<T>(pick: (state: StageState) => T): T {
  return useStore(useStage().store, pick);
}
