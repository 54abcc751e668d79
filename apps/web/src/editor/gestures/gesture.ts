import type { Point } from "@gesso/graph-core/edit";

/** Where the pointer is, and the keys that are held. */
export interface Pointer {
  at: Point;
  screen: Point;
  shift: boolean;
  alt: boolean;
  /** Ctrl, or Command. */
  mod: boolean;
}

/** What a press goes on to do. A press that never becomes a drag is a click. */
export interface Gesture {
  drag(pointer: Pointer): void;
  drop(pointer: Pointer): void;
  click?(): void;
}

const GRID = 10;

/** The nearest line of ComfyUI's grid while Shift is held, and else the nearest whole unit. */
export function snapped(length: number, { shift }: Pointer): number {
  return shift ? Math.round(length / GRID) * GRID : Math.round(length);
}
