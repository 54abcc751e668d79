import { type Link, SUBGRAPH_INPUTS, type Subgraph } from "../graph/graph.ts";
import type { Board, Part } from "./sheet.ts";

/** A link with no id or position in it that an edit elsewhere could change. */
export interface Wire {
  /** A node, or the board itself for one of a subgraph's inputs. Undefined if the link dangles. */
  source: Part | Board | undefined;
  /** A subgraph's sockets go by name, since adding or removing one renumbers the others. */
  socket: string | number;
  link: Link;
}

/** What a link on a board stands for. */
export function wireOf(board: Board, link: Link): Wire {
  const part = board.parts.get(link.node);
  if (part) return { source: part, socket: subgraphOf(part.inside)?.outputs[link.output]?.name ?? link.output, link };
  const name = link.node === SUBGRAPH_INPUTS ? subgraphOf(board)?.inputs[link.output]?.name : undefined;
  return name === undefined ? { source: undefined, socket: link.output, link } : { source: board, socket: name, link };
}

/** Whether two wires are one, given which source of the first is which of the second. */
export function sameWire(
  one: Wire | undefined,
  other: Wire | undefined,
  isSame: (one: Part | Board, other: Part | Board) => boolean,
): boolean {
  if (!one || !other) return one === other;
  if (one.socket !== other.socket) return false;
  if (one.source && other.source) return isSame(one.source, other.source);
  return one.source === other.source && one.link.node === other.link.node;
}

/** A board's subgraph, unless it is the root. */
export function subgraphOf(board: Board | undefined): Subgraph | undefined {
  return board && "outputs" in board.canvas ? board.canvas : undefined;
}

/** Whether a wire's source is a node. */
export function isPart(source: Part | Board | undefined): source is Part {
  return source !== undefined && "node" in source;
}
