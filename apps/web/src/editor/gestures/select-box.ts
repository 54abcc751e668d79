import type { Box } from "@gesso/graph-core";
import type { Selection } from "@gesso/graph-core/edit";
import { holds } from "@gesso/graph-core/edit";
import { boundsOf, overlap } from "../../graph/framing.ts";
import type { CanvasStage } from "../canvas/canvas-stage.ts";
import type { Scene } from "../scene/scene.ts";
import { NOTHING } from "../store/editor.ts";
import type { Gesture, Pointer } from "./gesture.ts";
import { isAmong, joined, without } from "./selections.ts";

/** Draws a box that selects the nodes that it touches and the groups that it holds. Shift adds, and Alt takes away. */
export function selectBox({ editor, store }: CanvasStage, press: Pointer): Gesture {
  const before = editor.state.selection;
  const select = ({ at }: Pointer) => {
    const box = boundsOf([press.at, at].map(({ x, y }) => ({ x, y, width: 0, height: 0 })));
    const caught = caughtIn(store.getState().scene, box);
    const next = press.alt ? without(before, caught) : joined(press.shift ? before : NOTHING, caught);
    const now = editor.state.selection;
    if (!isAmong(next, now) || !isAmong(now, next)) editor.select(next);
    return box;
  };
  return { drag: (pointer) => store.setState({ marquee: select(pointer) }), drop: select };
}

function caughtIn({ nodes, groups, dots }: Scene, box: Box): Selection {
  return {
    nodes: [...nodes].filter(([, node]) => overlap(node, box)).map(([id]) => id),
    groups: groups.flatMap((group, index) => (holds(box, group) ? index : [])),
    reroutes: dots.filter((dot) => holds(box, dot)).map(({ id }) => id),
  };
}
