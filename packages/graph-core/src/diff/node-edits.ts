import type { Input } from "../graph/graph.ts";
import { sameJson } from "../json/json.ts";
import { compact, getOwn } from "../json/records.ts";
import { type Board, type Part, placeOf } from "../match/sheet.ts";
import { isPart, sameWire, wireOf } from "../match/wire.ts";
import { isBrowserState } from "../packs/packs.ts";
import { quote } from "../wording.ts";
import type { Comparison } from "./comparison.ts";
import type { Edit } from "./diff.ts";
import { agreeIn, asJson, DETAILS, entriesOf, LOOKS, pickFields } from "./fields.ts";
import { wordsOf } from "./find-changes.ts";
import { spellValues } from "./names.ts";

/** Where edits are gathered. */
export interface Lists {
  edits: Edit[];
  layout: Edit[];
}

/** What an edit says beyond its place. `did` follows the name of the node or canvas. */
export type Said = Pick<Edit, "type" | "input" | "from" | "to" | "words" | "apart"> & { did: string };

const LOOK_FIELDS = entriesOf(LOOKS);
const NOTHING: Input = {};

/** Whether a source in the earlier sheet is this one in the later. */
export function sourceMatcher({ alignment }: Comparison): (one: Part | Board, other: Part | Board) => boolean {
  return (one, other) => (isPart(one) ? alignment.parts.get(one) : alignment.boards.get(one)) === other;
}

/** Adds what differs between a node and its partner. */
export function addNodeEdits(was: Part, now: Part, comparison: Comparison, lists: Lists): void {
  const { names, alignment } = comparison;
  function add(list: keyof Lists, { did, ...edit }: Said): void {
    const place = { before: placeOf(was), after: placeOf(now), title: names.after.title(now) };
    lists[list].push(compact({ ...edit, ...place, summary: `${names.before.label(was)} ${did}` }));
  }
  const [one, other] = [was.node, now.node];
  // Comparing a UI file with an API file says nothing of what the API form cannot hold.
  const areAlike = comparison.before.isDrawn === comparison.after.isDrawn;
  if (alignment.boards.get(was.board) !== now.board) {
    const [way, board] =
      now.board.id === null ? ["out of", names.before.title(was.board)] : ["into", names.after.title(now.board)];
    add("edits", { type: "relocated", did: `moved ${way} subgraph ${quote(board)}`, apart: areAlike || undefined });
  }
  if (was.inside && alignment.boards.get(was.inside) !== now.inside)
    add("edits", { type: "class", from: one.class, to: other.class, did: "stands for another subgraph", apart: true });
  if (one.mode !== other.mode)
    add("edits", {
      type: "mode",
      from: one.mode,
      to: other.mode,
      did: other.mode ?? `is no longer ${one.mode}`,
      apart: runs(was) === runs(now) || undefined,
    });
  if (!agreeIn(one, other, ["unresolved"])) {
    const [from, to] = [asJson(one.unresolved), asJson(other.unresolved)];
    add("edits", { type: "saved", from, to, did: "has other values", apart: isOff(now) });
  }
  for (const name of Object.keys(one.inputs)) addInputEdits(name);
  for (const name of Object.keys(other.inputs)) if (!Object.hasOwn(one.inputs, name)) addInputEdits(name);

  for (const [type, fields] of LOOK_FIELDS) {
    if (agreeIn(was.look, now.look, fields)) continue;
    const [from, to] = [pickFields(was.look, fields), pickFields(now.look, fields)];
    add("layout", { type, from, to, did: describeLook(type, now, names.after.title(now)) });
  }
  if (!agreeIn(one, other, DETAILS))
    add("layout", {
      type: "details",
      from: pickFields(one, DETAILS),
      to: pickFields(other, DETAILS),
      did: "has other properties",
    });

  function addInputEdits(input: string): void {
    const [old, fresh] = [getOwn(one.inputs, input) ?? NOTHING, getOwn(other.inputs, input) ?? NOTHING];
    if (!sameJson(old.value, fresh.value)) {
      const [from, to] = [old.value, fresh.value];
      const isShown = !old.link && !fresh.link && from !== undefined && to !== undefined;
      const did = `· ${input} ${spellValues([from, to], input).join(" → ")}`;
      const apart = (isShown && !runs(now) && !isBrowserState(one.class, input)) || undefined;
      add("edits", { type: "value", input, from, to, did, words: wordsOf(from, to), apart });
    }
    const [wasWire, wire] = [old.link && wireOf(was.board, old.link), fresh.link && wireOf(now.board, fresh.link)];
    if (!sameWire(wasWire, wire, sourceMatcher(comparison))) {
      const did = `· ${input}: ${names.before.wire(wasWire)} → ${names.after.wire(wire)}`;
      add("edits", { type: "link", input, from: asJson(old.link), to: asJson(fresh.link), did, apart: isOff(now) });
    }
    if (old.control !== fresh.control) {
      const [from, to] = [old.control ?? "fixed", fresh.control ?? "fixed"];
      const did = `· ${input} after generate ${from} → ${to}`;
      const apart = (areAlike && from !== to) || undefined;
      add("edits", { type: "control", input, from: old.control, to: fresh.control, did, apart });
    }
    if (old.literal !== fresh.literal) {
      const did = `· ${input} is ${fresh.literal ? "now" : "no longer"} sent exactly as written`;
      add("edits", { type: "literal", input, from: old.literal, to: fresh.literal, did });
    }
    if (old.type !== fresh.type)
      add("layout", {
        type: "details",
        input,
        from: old.type,
        to: fresh.type,
        did: `· ${input} has another type of socket`,
      });
  }
}

function runs({ items }: Part): boolean {
  return items.some((item) => item.runs);
}

function isOff({ node, items }: Part): true | undefined {
  return Boolean(node.mode) || items.every(({ parent }) => parent?.part?.node.mode) || undefined;
}

function describeLook(type: keyof typeof LOOKS, { look }: Part, title: string): string {
  const collapsed = look?.collapsed ? "collapsed" : "expanded";
  const renamed = `renamed to ${quote(title)}`;
  const words = {
    position: "moved",
    size: "resized",
    title: renamed,
    color: "recoloured",
    labels: "has renamed sockets",
  };
  return type === "collapsed" ? collapsed : words[type];
}
