import { SUBGRAPH_INPUTS } from "../graph/graph.ts";
import { append } from "../json/records.ts";
import type { Board, Part } from "../match/sheet.ts";
import { isPart, type Wire, wireOf } from "../match/wire.ts";

/** An input with a wire in it. */
export interface Reader {
  part: Part;
  input: string;
  wire: Wire;
}

const indexes = new WeakMap<Board, Map<string, Reader[]>>();

/** The inputs that are wired to a node, or to the inputs of a subgraph. */
export function readersOf(source: Part | Board): Reader[] {
  const [board, id] = isPart(source) ? [source.board, source.id] : [source, SUBGRAPH_INPUTS];
  let index = indexes.get(board);
  if (!index) {
    index = new Map();
    indexes.set(board, index);
    for (const part of board.parts.values()) {
      for (const [input, { link }] of Object.entries(part.node.inputs))
        if (link) append(index, link.node, { part, input, wire: wireOf(board, link) });
    }
  }
  return index.get(id) ?? [];
}

/** The instances of a subgraph that the root leads to. */
export function instancesOf({ parts }: Board): Part[] {
  const [first] = parts.values();
  return [...new Set(first?.items.flatMap(({ parent }) => parent?.part ?? []))];
}
