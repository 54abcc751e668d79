import { type Canvas, type Input, type Link, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS } from "../graph/graph.ts";
import { byId } from "../graph/ids.ts";
import { compact, mapValues, setOwn, unlessEmpty } from "../json/records.ts";
import type { Target } from "../prompt/prompt.ts";
import { shifted } from "./boxes.ts";
import { dotsInUse } from "./dots.ts";
import type { Point, Selection } from "./edit.ts";
import { addGroups } from "./looks.ts";
import type { Sheet, Wire } from "./sheet.ts";

interface Placement {
  /** The new id of each node. */
  ids: Map<string, string>;
  by: Point;
  /** The subgraph's two pseudo-nodes mean the same here as where the nodes come from. */
  keepsEdges?: boolean;
}

/** What was put on a sheet, and the wires into it from elsewhere, which are left for the caller to make. */
export interface Grafted {
  added: Selection;
  loose: Wire[];
}

/** Puts the nodes, groups and dots of a canvas on a sheet. */
export function graft(sheet: Sheet, { nodes, layout }: Canvas, { ids, by, keepsEdges }: Placement): Grafted {
  const loose: Wire[] = [];
  const newId = (id: string) =>
    ids.get(id) ?? (keepsEdges && (id === SUBGRAPH_INPUTS || id === SUBGRAPH_OUTPUTS) ? id : undefined);
  const relink = (from: Link, to: Target): Link | undefined => {
    const node = newId(from.node);
    if (node === undefined) loose.push({ from, to });
    return node === undefined ? undefined : { node, output: from.output };
  };
  for (const [old, node] of byId(nodes)) {
    const id = ids.get(old) ?? old;
    const relinked = mapValues(node.inputs, (held, input): Input => {
      return held.link ? compact({ ...held, link: relink(held.link, { node: id, input }) }) : held;
    });
    const inputs = Object.entries(relinked).filter(([, held]) => held.link || held.value !== undefined || held.control);
    sheet.put(id, { ...node, inputs: Object.fromEntries(inputs) });
  }
  for (const [old, look] of Object.entries(layout.nodes)) {
    const id = ids.get(old);
    if (id !== undefined) sheet.place(id, shifted(look, by));
  }
  const dotIds = new Map([...dotsInUse(layout.reroutes)].map((id) => [id, sheet.draft.newDotId()]));
  const dots = { ...sheet.canvas.layout.reroutes };
  for (const [old, dot] of Object.entries(layout.reroutes ?? {})) {
    const id = dotIds.get(old);
    const feeds = (dot.feeds ?? []).flatMap(({ node, input }) => {
      const fed = newId(node);
      return fed === undefined ? [] : [{ node: fed, input }];
    });
    const parent = dot.parent === undefined ? undefined : dotIds.get(dot.parent);
    if (id !== undefined) setOwn(dots, id, compact({ ...shifted(dot, by), parent, feeds: unlessEmpty(feeds) }));
  }
  sheet.setLayout("reroutes", unlessEmpty(dots));
  const groups = addGroups(
    sheet,
    layout.groups.map((group) => shifted(group, by)),
  );
  return { added: { nodes: [...ids.values()], groups, reroutes: [...dotIds.values()] }, loose };
}
