import type { Box, Canvas } from "../graph/graph.ts";
import { getOwn } from "../json/records.ts";
import { centreOf, holds, outerBox } from "./boxes.ts";
import type { Selection } from "./edit.ts";

/** Everything on a canvas. */
export function everythingOn({ nodes, layout }: Canvas): Selection {
  return { nodes: Object.keys(nodes), groups: [...layout.groups.keys()], reroutes: Object.keys(layout.reroutes ?? {}) };
}

/**
 * A selection with what its groups hold. As in ComfyUI, that is each node whose middle is inside, and each group that is
 * wholly inside. `drawn` holds the boxes that nodes are drawn in, where those are known.
 */
export function withContents({ layout }: Canvas, selection: Selection, drawn: Record<string, Box> = {}): Selection {
  const frames = selection.groups.flatMap((index) => layout.groups[index] ?? []);
  if (frames.length === 0) return selection;
  const isHeld = (thing: Parameters<typeof holds>[1]) => frames.some((frame) => holds(frame, thing));
  const nodes = Object.entries(layout.nodes).filter(([id, look]) =>
    isHeld(centreOf(getOwn(drawn, id) ?? outerBox(look))),
  );
  const dots = Object.entries(layout.reroutes ?? {}).filter(([, dot]) => isHeld(dot));
  return {
    nodes: [...new Set([...selection.nodes, ...nodes.map(([id]) => id)])],
    groups: [...new Set([...selection.groups, ...layout.groups.flatMap((group, at) => (isHeld(group) ? [at] : []))])],
    reroutes: [...new Set([...selection.reroutes, ...dots.map(([id]) => id)])],
  };
}
