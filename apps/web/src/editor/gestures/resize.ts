import type { Box } from "@gesso/graph-core";
import type { Edit } from "@gesso/graph-core/edit";
import { SIZE } from "../../graph/view.ts";
import type { CanvasStage } from "../canvas/canvas-stage.ts";
import type { SceneNode } from "../scene/scene.ts";
import { type Gesture, type Pointer, snapped } from "./gesture.ts";

/** Drags a node's corner, no further in than its widgets allow. */
export function resizeNode(stage: CanvasStage, press: Pointer, { face, ...box }: SceneNode): Gesture {
  const least = { width: face.fields.length > 0 ? 180 : 120, height: face.leastHeight };
  return resize(stage, press, { box, least }, ({ x, y, width, height }) => ({
    type: "resize",
    node: face.id,
    box: { x, y: y + SIZE.title, width, height: height - SIZE.title },
  }));
}

/** Drags a group's corner. */
export function resizeGroup(stage: CanvasStage, press: Pointer, group: number, box: Box): Gesture {
  return resize(stage, press, { box, least: { width: 140, height: 80 } }, (to) => ({
    type: "resizeGroup",
    group,
    box: to,
  }));
}

function resize(
  stage: CanvasStage,
  press: Pointer,
  { box, least }: { box: Box; least: Pick<Box, "width" | "height"> },
  editFor: (box: Box) => Edit,
): Gesture {
  const editAt = (pointer: Pointer) =>
    editFor({
      x: box.x,
      y: box.y,
      width: Math.max(least.width, snapped(box.width + pointer.at.x - press.at.x, pointer)),
      height: Math.max(least.height, snapped(box.height + pointer.at.y - press.at.y, pointer)),
    });
  return { drag: (pointer) => stage.preview(editAt(pointer)), drop: (pointer) => stage.editor.apply(editAt(pointer)) };
}
