import type { Edit, Point, Selection } from "@gesso/graph-core/edit";
import { centreOf } from "../canvas/camera.ts";
import type { CanvasStage } from "../canvas/canvas-stage.ts";
import { holds } from "../scene/hit-test.ts";
import type { Scene } from "../scene/scene.ts";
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
  const selection = press.mod ? chosen : withDrawnContents(stage.state.scene, chosen);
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

/** A selection, and all that is seen to lie in its groups. */
function withDrawnContents({ nodes, groups, dots }: Scene, selection: Selection): Selection {
  const frames = selection.groups.flatMap((index) => groups[index] ?? []);
  if (frames.length === 0) return selection;
  const isHeld = (...points: Point[]) => frames.some((frame) => points.every((point) => holds(frame, point)));
  return joined(selection, {
    nodes: [...nodes].filter(([, node]) => isHeld(centreOf(node))).map(([id]) => id),
    groups: groups.flatMap(({ x, y, width, height }, index) =>
      isHeld({ x, y }, { x: x + width, y: y + height }) ? index : [],
    ),
    reroutes: dots.filter((dot) => isHeld(dot)).map(({ id }) => id),
  });
}
