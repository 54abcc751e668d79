import { agreeIn } from "../diff/fields.ts";
import { append, mapValues } from "../json/records.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import { uniqueBy } from "../match/pairing.ts";
import { allBoards, type Board, type Part, type Sheet } from "../match/sheet.ts";
import { isPart, sameWire, subgraphOf, wireOf } from "../match/wire.ts";
import type { Side } from "./merge.ts";
import { readersOf } from "./readers-of.ts";

type RowOf = (piece: Part | Board) => object | undefined;

/**
 * What both sides added that is one and the same, as when both took over a third person's work: from ours to theirs.
 * It must agree in all that it means, and either stand in the same spot or feed the same inputs. An id proves nothing.
 */
export function pairAdditions({ ours, theirs }: Record<Side, Sheet>, rowOf: RowOf) {
  const boards = new Map<Board, Board>();
  for (const [id, board] of ours.boards) {
    const other = theirs.boards.get(id);
    if (!other || rowOf(board) || rowOf(other)) continue;
    if (agreeIn(subgraphOf(board), subgraphOf(other), ["nodes", "inputs", "outputs"])) boards.set(board, other);
  }
  const added = (sheet: Sheet) =>
    allBoards(sheet).flatMap(({ parts }) => [...parts.values()].filter((part) => !rowOf(part)));
  const parts = findLookalikes(added(ours), added(theirs));

  function isSame(one: Part | Board | undefined, other: Part | Board | undefined): boolean {
    if (!one || !other) return one === other;
    const row = rowOf(one);
    return row ? row === rowOf(other) : (isPart(one) ? parts.get(one) : boards.get(one)) === other;
  }
  function isOne(one: Part, other: Part): boolean {
    if (!isSame(one.board, other.board) || !isSame(one.inside, other.inside)) return false;
    if (boards.has(one.board)) return one.id === other.id;
    const wiredAlike = Object.entries(one.node.inputs).every(([name, { link }]) => {
      const theirLink = other.node.inputs[name]?.link;
      return sameWire(link && wireOf(one.board, link), theirLink && wireOf(other.board, theirLink), isSame);
    });
    if (!wiredAlike) return false;
    if (!ours.isDrawn || !theirs.isDrawn || agreeIn(one.look, other.look, ["x", "y"])) return true;
    const [fed, alsoFed] = [readersOf(one), readersOf(other)];
    return (
      fed.length > 0 &&
      fed.length === alsoFed.length &&
      fed.every(({ part, input }, at) => input === alsoFed[at]?.input && isSame(part, alsoFed[at]?.part))
    );
  }

  // Two nodes are one only if their neighbours are, so each pair that falls puts its neighbours in doubt.
  const doubtful = new Set(parts.keys());
  for (const one of doubtful) {
    doubtful.delete(one);
    const other = parts.get(one);
    if (!other || isOne(one, other)) continue;
    parts.delete(one);
    for (const { part } of readersOf(one)) doubtful.add(part);
    for (const { link } of Object.values(one.node.inputs)) {
      const source = link && one.board.parts.get(link.node);
      if (source) doubtful.add(source);
    }
  }
  return { boards, parts };
}

/** Pairs nodes of the same class and values: by id, or else if there is just one on each side. */
function findLookalikes(ours: Part[], theirs: Part[]): Map<Part, Part> {
  const pairs = new Map<Part, Part>();
  if (ours.length === 0 || theirs.length === 0) return pairs;
  const groups = new Map<string, Part[]>();
  for (const part of theirs) append(groups, meaningOf(part), part);
  const alike = new Map<string, Part[]>();
  for (const part of ours) append(alike, meaningOf(part), part);
  const placeOf = ({ board, id }: Part) => `${board.id} ${id}`;
  for (const [meaning, ones] of alike) {
    const others = groups.get(meaning) ?? [];
    const byPlace = uniqueBy(others, placeOf);
    for (const one of ones) {
      const other = ones.length === 1 && others.length === 1 ? others[0] : byPlace.get(placeOf(one));
      if (other) pairs.set(one, other);
    }
  }
  return pairs;
}

function meaningOf({ node }: Part): string {
  const inputs = mapValues(node.inputs, (input) => ({ ...input, link: input.link && true }));
  return stringifyJson([node.class, node.mode, inputs, node.unresolved], { sortKeys: true });
}
