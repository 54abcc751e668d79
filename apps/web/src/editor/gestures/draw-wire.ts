import type { Edit, Point, WireEnd } from "@gesso/graph-core/edit";
import type { CanvasStage } from "../canvas/canvas-stage.ts";
import { hitTest } from "../scene/hit-test.ts";
import { endsAt, type Jack, jackPoint, type SceneNode } from "../scene/scene.ts";
import { findLanding, typeAt } from "./find-landing.ts";
import type { Gesture, Pointer } from "./gesture.ts";

/** Wires in the hand. `lifted` is the socket that they were pulled out of, and `through` the dot that they leave. */
interface Hold {
  ends: WireEnd[];
  starts: Point[];
  through?: string;
  lifted?: WireEnd;
}

/** Draws a new wire from a socket, or picks up an input's wire, or with Shift all of an output's. */
export function wireFromJack(stage: CanvasStage, press: Pointer, node: SceneNode, jack: Jack): Gesture {
  const { end } = jack;
  const wires = end.side === "input" || press.shift ? stage.state.scene.wires.filter((wire) => endsAt(wire, end)) : [];
  const [first] = wires;
  if (!first) return drawWire(stage, { ends: [end], starts: [jackPoint(node, jack)] });
  if (end.side === "input") {
    const hold = { starts: first.points.slice(-2, -1), through: first.dots.at(-1), lifted: end };
    return drawWire(stage, { ...hold, ends: [{ side: "output", ...first.from }] });
  }
  const ends = wires.map(({ to }): WireEnd => ({ side: "input", ...to }));
  return drawWire(stage, { ends, starts: wires.flatMap(({ points }) => points.slice(-1)), lifted: end });
}

/** Drags the free ends of some wires. On space, a new wire opens the search and a lifted one is cut. */
export function drawWire(stage: CanvasStage, { ends, starts, through, lifted }: Hold): Gesture {
  const { editor } = stage;
  // Sockets are aimed at where they were: lifting a wire may close up a row of them.
  const { scene } = stage.state;
  const type = typeAt(scene, ends[0]);
  const cut: Edit | undefined = lifted && { type: "disconnect", at: lifted };
  const landingAt = ({ at }: Pointer) =>
    findLanding(editor.state, scene, ends, hitTest(scene, at, stage.state.camera.zoom));
  return {
    drag(pointer) {
      const landing = landingAt(pointer);
      const at = landing && "at" in landing ? landing.at : pointer.at;
      const refusal = landing && "refusal" in landing ? landing.refusal : undefined;
      stage.hideWiresAt(lifted);
      stage.store.setState({ loose: { ends, starts, type, at, refusal } });
    },
    drop(pointer) {
      const landing = landingAt(pointer);
      if (!landing) {
        if (cut) editor.apply(cut);
        else editor.show({ overlay: { kind: "search", at: pointer.at, screen: pointer.screen, wire: ends[0] } });
        return;
      }
      if ("refusal" in landing) return editor.notify("error", landing.refusal);
      const edits = landing.edits.map((edit) => ({ ...edit, through: edit.through ?? through }));
      const [first] = edits;
      if (!first) return;
      if (!lifted) return void editor.apply(first);
      const to = lifted.side === "input" ? first.to : undefined;
      if (lifted.side === "input" && to?.node === lifted.node && to.input === lifted.input) return;
      // Joining a moved output's inputs replaces their wires, so only a lifted input is left to cut.
      editor.apply({ type: "batch", label: "Move wire", edits: cut && to ? [...edits, cut] : edits });
    },
  };
}
