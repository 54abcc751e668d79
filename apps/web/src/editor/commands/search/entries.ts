import type { Catalog, Graph, Socket } from "@gesso/graph-core";
import { openScope } from "../../../graph/scope.ts";

/** Something that the search can add. */
export interface Entry {
  kind: "class" | "subgraph" | "blueprint";
  /** A class's name, a subgraph's id or a blueprint's. */
  id: string;
  title: string;
  category: string;
  pack?: string;
  description?: string;
  paid?: boolean;
  /** The chosen backend does not have it. */
  isLacked?: boolean;
  /** Known only of a blueprint. The others' are worked out when they are needed. */
  sockets?: { inputs: Socket[]; outputs: Socket[] };
}

const own = (id: string, title: string, description: string): Entry => ({
  kind: "class",
  id,
  title,
  category: "canvas",
  description,
});

const BROWSER_NODES = [
  own("Note", "Note", "Plain text on the canvas. It never runs."),
  own("MarkdownNote", "Markdown Note", "Formatted text on the canvas. It never runs."),
  own("Reroute", "Reroute", "Passes a wire on, to lead it round other nodes."),
  own("PrimitiveNode", "Primitive", "Takes over the widget that it is wired to, and can give its value to several."),
];

const NAMED_WIRES = [
  own("SetNode", "Set", "Gives a wire a name, for Get nodes to pick up."),
  own("GetNode", "Get", "Stands for the wire into the Set node of the same name."),
];

/** Every class of a catalog, and the nodes that exist only on the canvas. `backend` is the chosen one's own catalog. */
export function classEntries({ classes }: Catalog, backend?: Catalog): Entry[] {
  const entries = Object.entries(classes).map(
    ([id, { title, category, pack, description, paid }]): Entry => ({
      kind: "class",
      id,
      title,
      category,
      pack,
      description,
      paid,
      isLacked: backend && !Object.hasOwn(backend.classes, id),
    }),
  );
  // Set and Get belong to a pack, without which ComfyUI could not open the workflow.
  const ofPack = entries.filter((entry) => /kjnodes/i.test(entry.pack ?? ""));
  const [pack, isLacked] = [ofPack[0]?.pack, ofPack.every((entry) => entry.isLacked)];
  const extra = [...BROWSER_NODES, ...(pack ? NAMED_WIRES.map((entry) => ({ ...entry, pack, isLacked })) : [])];
  return [...entries.filter(({ id }) => !extra.some((entry) => entry.id === id)), ...extra];
}

/** The graph's subgraphs, less those that the open canvas is inside. */
export function subgraphEntries(graph: Graph, path: string[]): Entry[] {
  const around = path.map((_, depth) => openScope(graph, path.slice(0, depth + 1)).canvas);
  const description = "Another instance. What is changed inside one is changed in all.";
  return Object.entries(graph.subgraphs)
    .filter(([, subgraph]) => !around.includes(subgraph))
    .map(([id, { name }]) => ({ kind: "subgraph", id, title: name, category: "in this graph", description }));
}
