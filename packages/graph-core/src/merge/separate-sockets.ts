import type { Canvas, Graph, Socket } from "../graph/graph.ts";
import { uniqueNames } from "../graph/ids.ts";
import { mapValues, setOwn } from "../json/records.ts";
import type { Board } from "../match/sheet.ts";
import { subgraphOf, wireOf } from "../match/wire.ts";
import { readersOf } from "./readers-of.ts";
import type { Table } from "./table.ts";

type Direction = "inputs" | "outputs";
type Renames = Record<Direction, Map<string, string>>;

/**
 * Two artists who each promote a `text` both get a socket of that name. This is their graph with other names for the
 * sockets that only share a name with ours, or nothing if there are none.
 */
export function separateSockets(table: Table): Graph | undefined {
  const renames = new Map<string, Renames>();
  for (const { base, ours, theirs } of table.boards) {
    if (!base || !ours || !theirs || theirs.id === null) continue;
    const found: Renames = { inputs: new Map(), outputs: new Map() };
    for (const direction of ["inputs", "outputs"] as const) {
      const [old, own, others] = [namesOn(base, direction), namesOn(ours, direction), namesOn(theirs, direction)];
      const unique = uniqueNames([...old, ...own, ...others]);
      for (const name of others) {
        if (old.has(name) || !own.has(name) || isOneSocket(table, [ours, theirs], direction, name)) continue;
        found[direction].set(name, unique(name));
      }
    }
    if (found.inputs.size + found.outputs.size > 0) renames.set(theirs.id, found);
  }
  return renames.size > 0 ? renamed(table.sheets.theirs.graph, renames) : undefined;
}

function namesOn(board: Board, direction: Direction): Set<string> {
  return new Set(subgraphOf(board)?.[direction].map(({ name }) => name));
}

function isOneSocket(table: Table, boards: Board[], direction: Direction, name: string): boolean {
  if (direction === "outputs") {
    const [one, other] = boards.map((board) => {
      const link = subgraphOf(board)?.outputs.find((output) => output.name === name)?.link;
      return link && wireOf(board, link);
    });
    return table.isSameWire(one, other);
  }
  const [one, other] = boards.map((board) =>
    readersOf(board)
      .filter(({ wire }) => wire.socket === name)
      .map(({ part, input }) => `${table.rowOf(part).key} ${input}`)
      .sort()
      .join("\n"),
  );
  return one === other;
}

function renamed(graph: Graph, renames: Map<string, Renames>): Graph {
  const rename = <T extends Socket>(sockets: T[], names?: Map<string, string>) =>
    sockets.map((socket) => ({ ...socket, name: names?.get(socket.name) ?? socket.name }));
  const withInstances = <T extends Canvas>(canvas: T): T => ({
    ...canvas,
    nodes: mapValues(canvas.nodes, (node) => {
      const names = renames.get(node.class)?.inputs;
      if (!names) return node;
      const inputs: typeof node.inputs = {};
      for (const [name, input] of Object.entries(node.inputs)) setOwn(inputs, names.get(name) ?? name, input);
      return { ...node, inputs };
    }),
  });
  const subgraphs = mapValues(graph.subgraphs, (subgraph, id) => ({
    ...withInstances(subgraph),
    inputs: rename(subgraph.inputs, renames.get(id)?.inputs),
    outputs: rename(subgraph.outputs, renames.get(id)?.outputs),
  }));
  return { ...withInstances(graph), subgraphs };
}
