import { type Json, sameJson } from "../json/json.ts";
import { compact } from "../json/records.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import { allBoards, type Board, type Part, placeOf } from "../match/sheet.ts";
import { sameWire, subgraphOf, wireOf } from "../match/wire.ts";
import { quote } from "../wording.ts";
import type { Comparison } from "./comparison.ts";
import type { Change, Edit, WorkflowDiff } from "./diff.ts";
import { agreeIn, asJson, entriesOf, FURNITURE, pickFields } from "./fields.ts";
import { addNodeEdits, type Lists, type Said, sourceMatcher } from "./node-edits.ts";

type GraphDiff = Pick<WorkflowDiff, "edits" | "layout" | "nodes" | "subgraphs">;

const FURNITURE_WORDS = { groups: "groups", reroutes: "reroute dots", boundary: "places for its inputs and outputs" };

/** What differs between two sheets' graphs. It is all that it takes to make the later graph of the earlier. */
export function findEdits(comparison: Comparison, changes: Change[]): GraphDiff {
  const { before, after, alignment } = comparison;
  const diff: GraphDiff = { edits: [], layout: [], nodes: [], subgraphs: [] };
  for (const board of allBoards(before)) {
    const partner = alignment.boards.get(board);
    if (board.id !== null) diff.subgraphs.push({ before: board.id, after: partner?.id ?? null });
    if (partner) addBoardEdits(board, partner, comparison, diff);
    else diff.edits.push(whole("removed", board, comparison));
    for (const was of board.parts.values()) {
      const now = alignment.parts.get(was);
      diff.nodes.push({ before: placeOf(was), after: now ? placeOf(now) : null });
      if (now) addNodeEdits(was, now, comparison, diff);
      else diff.edits.push(whole("removed", was, comparison));
    }
  }
  const paired = new Set<Board | Part>([...alignment.boards.values(), ...alignment.parts.values()]);
  for (const board of allBoards(after)) {
    if (!paired.has(board)) {
      diff.subgraphs.push({ before: null, after: board.id });
      diff.edits.push(whole("added", board, comparison));
    }
    for (const now of board.parts.values()) {
      if (paired.has(now)) continue;
      diff.nodes.push({ before: null, after: placeOf(now) });
      diff.edits.push(whole("added", now, comparison));
    }
  }
  dropEchoes(diff.edits, changes);
  return diff;
}

function whole(type: "added" | "removed", piece: Part | Board, { names, before, after }: Comparison): Edit {
  const own = type === "added" ? names.after : names.before;
  const isBoard = "canvas" in piece;
  const place = isBoard ? { subgraph: piece.id, node: null } : placeOf(piece);
  const content = isBoard
    ? { ...piece.canvas, nodes: {}, layout: { ...piece.canvas.layout, nodes: {} } }
    : compact({ node: piece.node, layout: piece.look });
  const isEchoed = !isBoard && (piece.inside !== undefined || piece.items.some(({ runs }) => runs));
  return compact({
    type,
    ...(type === "added"
      ? { before: null, after: place, to: asJson(content) }
      : { before: place, after: null, from: asJson(content) }),
    title: own.title(piece),
    summary: `${own.label(piece)} ${type}`,
    apart: (!isEchoed && before.isDrawn === after.isDrawn) || undefined,
  });
}

function addBoardEdits(was: Board, now: Board, comparison: Comparison, lists: Lists): void {
  const { names } = comparison;
  function add(list: keyof Lists, { did, ...edit }: Said): void {
    const place = { before: { subgraph: was.id, node: null }, after: { subgraph: now.id, node: null } };
    lists[list].push(
      compact({ ...edit, ...place, title: names.after.title(now), summary: `${names.before.label(was)} ${did}` }),
    );
  }
  const [one, other] = [subgraphOf(was), subgraphOf(now)];
  if (one && other) {
    const keptWires = one.outputs.every(({ link }, at) => {
      const fresh = other.outputs[at]?.link;
      return sameWire(link && wireOf(was, link), fresh && wireOf(now, fresh), sourceMatcher(comparison));
    });
    for (const input of ["inputs", "outputs"] as const) {
      const [from, to] = [one[input], other[input]];
      const keptSockets =
        from.length === to.length && from.every((socket, at) => agreeIn(socket, to[at], ["name", "type", "label"]));
      if (keptSockets && (input === "inputs" || keptWires)) continue;
      const did = keptSockets ? "has a rewired output" : describeSockets(input, from, to);
      add("edits", {
        type: "sockets",
        input,
        from: asJson(from),
        to: asJson(to),
        did,
        apart: !keptSockets || undefined,
      });
    }
    if (one.name !== other.name)
      add("layout", { type: "name", from: one.name, to: other.name, did: `renamed to ${quote(other.name)}` });
  }
  for (const [type, fields] of entriesOf(FURNITURE)) {
    const [from, to] = [pickFields(was.canvas.layout, fields), pickFields(now.canvas.layout, fields)];
    if (!sameJson(from, to)) add("layout", { type, from, to, did: `has other ${FURNITURE_WORDS[type]}` });
  }
  const [from, to] = [pickFields(was.canvas, ["carried"]), pickFields(now.canvas, ["carried"])];
  if (!sameJson(from, to))
    add("layout", { type: "details", from, to, did: "has another view or other editor settings" });
}

function describeSockets(side: string, from: { name: string }[], to: { name: string }[]): string {
  const [old, fresh] = [new Set(from.map(({ name }) => name)), new Set(to.map(({ name }) => name))];
  const gained = [...fresh].filter((name) => !old.has(name));
  const lost = [...old].filter((name) => !fresh.has(name));
  const parts = [gained.length > 0 && `gained ${gained.join(", ")}`, lost.length > 0 && `lost ${lost.join(", ")}`];
  return `· ${side} ${parts.filter(Boolean).join(" and ") || "reordered, renamed or retyped"}`;
}

/** A primitive or a promoted widget does not run itself, but its edit may be among the changes, at the input that it feeds. */
function dropEchoes(edits: Edit[], changes: Change[]): void {
  const held = edits.filter(({ type, apart }) => type === "value" && apart);
  if (held.length === 0) return;
  const keyOf = ({ from, to }: { from?: Json; to?: Json }) => stringifyJson([from, to]);
  const said = new Set(changes.filter(({ type }) => type === "value").map(keyOf));
  for (const edit of held) if (said.has(keyOf(edit))) delete edit.apart;
}
