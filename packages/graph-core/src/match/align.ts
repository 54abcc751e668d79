import { sameJson } from "../json/json.ts";
import type { Fingerprints } from "./fingerprints.ts";
import { pairItems } from "./pair-items.ts";
import type { Pairing } from "./pairing.ts";
import type { Board, Item, Part, Sheet } from "./sheet.ts";
import { winners } from "./winners.ts";

/** Which piece of one sheet is which of another. Each map leads from the earlier sheet to the later. */
export interface Alignment {
  items: Pairing;
  boards: Map<Board, Board>;
  /** The two of a pair are on boards that are no pair if the node went into or out of a subgraph. */
  parts: Map<Part, Part>;
  /** The earlier parts whose partner is not certain. */
  guessed: Set<Part>;
}

/** Pairs two sheets' nodes as they run, and from those their canvases and the nodes on them. */
export function align(earlier: Sheet, later: Sheet, prints?: Fingerprints): Alignment {
  const items = pairItems(earlier, later, prints);
  const found: { one: Part; other: Part; isGuess: boolean }[] = [];
  for (const [item, { part: other }] of items.pairs)
    if (item.part && other)
      found.push({ one: item.part, other, isGuess: items.guessed.has(item) || isReborn(item, items) });
  const boards = pairBoards(earlier, later, found);
  const parts = new Map<Part, Part>();
  const taken = new Set<Part>();
  const guessed = new Set<Part>();
  function add(one: Part, other: Part, isGuess: boolean): void {
    if (parts.has(one) || taken.has(other)) return;
    parts.set(one, other);
    taken.add(other);
    if (isGuess) guessed.add(one);
  }

  const stayed = found.filter(({ one, other }) => boards.get(one.board) === other.board);
  for (const { one, other, isGuess } of stayed) if (!isGuess) add(one, other, false);
  // Which instance is which may be a guess, while the node in their one subgraph is not.
  for (const { one, other } of stayed) add(one, other, one.items.length < 2 || one.id !== other.id);
  for (const [id, board] of earlier.boards) {
    for (const one of board.parts.values()) {
      const other = later.boards.get(id)?.parts.get(one.id);
      if (other?.node.class === one.node.class) add(one, other, false);
    }
  }
  for (const { one, other, isGuess } of found) add(one, other, isGuess);
  return { items, boards, parts, guessed };
}

/**
 * Whether a node alone has a new id, and other values too. It plays the same part, which is all that a diff or a
 * parameter asks. But it was removed and made anew, so an edit of the old one may not suit it.
 */
function isReborn(item: Item, { pairs }: Pairing): boolean {
  const keptId = (each: Item) => pairs.get(each)?.part?.id === each.part?.id;
  const partner = pairs.get(item);
  if (!partner || keptId(item) || [...item.values].every(([name, value]) => sameJson(value, partner.values.get(name))))
    return false;
  const neighbours = [...[...item.sources.values()].map(({ from }) => from), ...item.readers.map(({ to }) => to)];
  return neighbours.length > 0 && neighbours.every(keptId);
}

/** By id, then by their instances, then by their contents. */
function pairBoards(earlier: Sheet, later: Sheet, found: { one: Part; other: Part }[]): Map<Board, Board> {
  const boards = new Map([[earlier.root, later.root]]);
  for (const [id, board] of earlier.boards) {
    const namesake = later.boards.get(id);
    if (namesake) boards.set(board, namesake);
  }
  for (const side of ["inside", "board"] as const) {
    if (boards.size > earlier.boards.size) break;
    const taken = new Set(boards.values());
    const votes = found.flatMap(({ one: { [side]: one }, other: { [side]: other } }): [Board, Board][] =>
      one && other && !boards.has(one) && !taken.has(other) ? [[one, other]] : [],
    );
    for (const [one, other] of winners(votes)) boards.set(one, other);
  }
  return boards;
}
