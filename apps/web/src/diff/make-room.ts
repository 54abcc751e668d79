import type { NodeView } from "../graph/view.ts";

const GAP = 10;
/** The room for the tab above a changed node. */
export const TAB = 32;

/**
 * Nudges nodes down from under those that grew to show a change, and parts changed nodes so that their tabs show.
 * Nodes that the artist left overlapping stay so.
 */
export function makeRoom(nodes: NodeView[], saved: NodeView[]): NodeView[] {
  const savedBottoms = new Map(saved.map(({ id, y, height }) => [id, y + height]));
  const placed = new Map<string, NodeView>();
  let pressing: { node: NodeView; savedBottom: number }[] = [];
  for (const node of nodes.toSorted((a, b) => a.y - b.y)) {
    pressing = pressing.filter((above) => above.node.y + above.node.height + TAB + GAP > node.y);
    let { y } = node;
    for (const { node: above, savedBottom } of pressing) {
      if (savedBottom > node.y || above.x >= node.x + node.width || node.x >= above.x + above.width) continue;
      const gap = node.change?.sign && above.change?.sign ? TAB + GAP : Math.min(GAP, node.y - savedBottom);
      y = Math.max(y, above.y + above.height + gap);
    }
    const moved = y === node.y ? node : { ...node, y };
    placed.set(node.id, moved);
    if (moved !== node || node.change?.sign)
      pressing.push({ node: moved, savedBottom: savedBottoms.get(node.id) ?? y });
  }
  return nodes.map((node) => placed.get(node.id) ?? node);
}
