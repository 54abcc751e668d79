import type { Edit, Point, Selection } from "@gesso/graph-core/edit";
import { withContents } from "@gesso/graph-core/edit";
import type { CanvasStage } from "../canvas/canvas-stage.ts";
import { NOTHING } from "../store/editor.ts";
import { type Gesture, type Pointer, snapped } from "./gesture.ts";
import { isAmong, joined, without } from "./selections.ts";

/** Selects what was pressed, and drags the selection, or with Alt a copy of it. `anchor` is what snaps to the grid. */
export function moveThings(stage: CanvasStage, press: Pointer, pressed: Partial<Selection>, anchor: Point): Gesture {
  const { editor } = stage;
  const thing = { ...NOTHING, ...pressed };
  const before = editor.state.selection;
  const isAdding = press.shift || press.mod;
  const wasSelected = isAmong(thing, before);
  if (!wasSelected) editor.select(isAdding ? joined(before, thing) : thing);
  const chosen = editor.state.selection;
  const selection = press.mod ? chosen : withContents(editor.canvas, chosen, stage.boxes());
  const editAt = (pointer: Pointer): Edit => {
    const along = (axis: "x" | "y") => {
      const by = pointer.at[axis] - press.at[axis];
      return pointer.shift ? snapped(anchor[axis] + by, pointer) - anchor[axis] : Math.round(by);
    };
    return { type: press.alt ? "duplicate" : "move", selection, by: { x: along("x"), y: along("y") } };
  };
  return {
    drag: (pointer) => stage.preview(editAt(pointer)),
    drop: (pointer) => editor.apply(editAt(pointer)),
    click: () => wasSelected && editor.select(isAdding ? without(before, thing) : thing),
  };
}
