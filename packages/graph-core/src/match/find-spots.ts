import type { NodeLayout } from "../graph/graph.ts";
import { combine } from "../hash.ts";
import type { Fingerprints } from "./fingerprints.ts";
import { uniqueBy } from "./pairing.ts";
import { allBoards, type Board, type Item, type Sheet } from "./sheet.ts";

/** A hash of where a node of either sheet stands, allowing for a paste that moved a whole canvas. */
export type Spots = (item: Item) => number | undefined;

type Point = Pick<NodeLayout, "x" | "y">;

const ORIGIN = { x: 0, y: 0 };

/** Works out how far each canvas of the later sheet was moved, from the nodes that cannot be mistaken. */
export function findSpots(earlier: Sheet, later: Sheet, prints: Fingerprints): Spots {
  if (!earlier.isDrawn || !later.isDrawn) return () => undefined;
  const votes = new Map(allBoards(later).map((board) => [board, new Map<number, Point & { count: number }>()]));
  function vote(board: Board, from: Point, to: Point, weight: number): void {
    const [x, y] = [to.x - from.x, to.y - from.y];
    const shift = votes.get(board)?.get(hash(x, y)) ?? { x, y, count: 0 };
    shift.count += weight;
    votes.get(board)?.set(hash(x, y), shift);
  }
  for (const board of votes.keys()) vote(board, ORIGIN, ORIGIN, 1.1);
  vote(later.root, corner(earlier.root), corner(later.root), 1.2);
  const own = (item: Item) => (item.part?.items[0] === item ? prints.of(item).own : undefined);
  const landmarks = uniqueBy(earlier.items, own);
  for (const [key, item] of uniqueBy(later.items, own)) {
    const from = landmarks.get(key)?.part?.look;
    if (from && item?.part?.look) vote(item.part.board, from, item.part.look, 1);
  }
  const shifts = new Map<Board, Point>();
  for (const [board, cast] of votes) {
    shifts.set(
      board,
      [...cast.values()].reduce((best, shift) => (shift.count > best.count ? shift : best)),
    );
  }
  return ({ part }) => {
    if (!part?.look) return undefined;
    const { x, y } = shifts.get(part.board) ?? ORIGIN;
    return hash(part.look.x - x, part.look.y - y);
  };
}

/** Rounds at an odd fraction, so that the noise of a shift does not tip a whole or half position over. */
function hash(x: number, y: number): number {
  return combine(Math.floor(x + 0.377), Math.floor(y + 0.377));
}

function corner({ parts }: Board): Point {
  let [x, y] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (const { look } of parts.values()) if (look) [x, y] = [Math.min(x, look.x), Math.min(y, look.y)];
  return Number.isFinite(x) ? { x, y } : ORIGIN;
}
