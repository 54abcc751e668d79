import type { CanvasStage } from "../canvas/canvas-stage.ts";
import type { Hit } from "../scene/hit-test.ts";
import { drawWire, wireFromJack } from "./draw-wire.ts";
import type { Gesture, Pointer } from "./gesture.ts";
import { moveThings } from "./move-things.ts";
import { resizeGroup, resizeNode } from "./resize.ts";
import { selectBox } from "./select-box.ts";

/** What a press of the main button begins. Where it begins nothing, React Flow pans. */
export function beginGesture(stage: CanvasStage, press: Pointer, hit: Hit): Gesture | undefined {
  switch (hit.kind) {
    case "jack":
      return wireFromJack(stage, press, hit.node, hit.jack);
    case "node":
      if (hit.part === "corner") return resizeNode(stage, press, hit.node);
      return moveThings(stage, press, { nodes: [hit.node.face.id] }, hit.node);
    case "dot": {
      const { id, from } = hit.dot;
      if (!press.alt || !from) return moveThings(stage, { ...press, alt: false }, { reroutes: [id] }, hit.dot);
      return drawWire(stage, { ends: [{ side: "output", ...from }], starts: [hit.dot], through: id });
    }
    case "group": {
      const box = stage.state.scene.groups[hit.group];
      if (!box) return undefined;
      if (hit.part === "corner") return resizeGroup(stage, press, hit.group, box);
      return moveThings(stage, press, { groups: [hit.group] }, box);
    }
    default:
      if (hit.kind === "wire" && press.alt && !press.mod) {
        const { editor } = stage;
        if (!editor.apply({ type: "reroute", to: hit.wire.to, at: press.at, before: hit.before })) return undefined;
        return moveThings(stage, { ...press, alt: false }, editor.state.selection, press.at);
      }
      return press.mod || press.shift ? selectBox(stage, press) : undefined;
  }
}
