import { getOwn, type Json, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS } from "@gesso/graph-core";
import type { Change, Edit, Span } from "@gesso/graph-core/compare";
import { controlRow, showValue } from "../graph/view-node.ts";
import type { Entry, Site } from "./entry.ts";
import { promotedSite, switchedInstance } from "./find-sites.ts";
import type { Pairing } from "./pairing.ts";

/** A text this short, on one line, reads better whole than word by word. */
const SHORT = 24;

/** A difference in what runs, as an entry. What a subgraph takes from outside is placed on its instance, where the artist set it. */
export function changeEntry(pairing: Pairing, change: Change): Entry {
  const { type, node, input, title, summary, mode, outputs, reachesMore } = change;
  const before = change.before ?? (change.after && pairing.partner("after", change.after)) ?? null;
  const after = change.after ?? (change.before && pairing.partner("before", change.before)) ?? null;
  const laterId = input === null ? node : (getOwn(pairing.comparison.diff.renumbered, node) ?? node);
  const base = { key: [type, node, input ?? []].flat().join("."), type, flatIds: [laterId], title, summary };
  const reach = { outputs: outputs.map((output) => ({ ...output, node: pairing.laterId(output) })), reachesMore };
  if (input === null) {
    const sign = type === "added" ? "added" : "removed";
    if (!before || !after) return { ...base, before, after, reach, sign, text: capital(sign), tab: capital(sign) };
    const off = mode ?? "switched off";
    const tab = sign === "added" ? "Switched on" : capital(off);
    const cause = switchedInstance(pairing, sign === "added" ? "after" : "before", node);
    return {
      ...base,
      before,
      after,
      ...cause,
      reach,
      sign: "changed",
      text: sign === "added" ? `No longer ${off}` : tab,
      tab,
    };
  }

  const own = { before: before && { ...before, input }, after: after && { ...after, input } };
  const outer = {
    before: own.before && promotedSite(pairing, "before", own.before, node),
    after: own.after && promotedSite(pairing, "after", own.after, laterId),
  };
  // An input that was wired to the subgraph's own, or from it to another, was rewired inside.
  const isInside = type === "link" && (outer.before === own.before) !== (outer.after === own.after);
  const sites = isInside ? own : outer;
  const value = type === "value" ? shownValue(sites.after?.input ?? input, change) : undefined;
  return {
    ...base,
    ...sites,
    reach,
    sign: "changed",
    text: detailOf(change),
    value,
    wire: wireOf(change, sites.after?.input),
  };
}

/** Something that was done on a canvas, as an entry. */
export function editEntry(edit: Edit): Entry {
  const { type, title, summary, input, to } = edit;
  const spot = edit.after ?? edit.before;
  const key = ["edit", type, spot?.subgraph?.slice(0, 8), spot?.node, input].filter(Boolean).join(".");
  const sign = type === "added" || type === "removed" ? type : "changed";
  const row = type === "control" && input !== undefined ? controlRow(input) : input;
  const site = (at: Site | null): Site | null => {
    if (!at || type !== "sockets") return at && { ...at, input: row };
    return { ...at, node: input === "inputs" ? SUBGRAPH_INPUTS : SUBGRAPH_OUTPUTS };
  };
  const entry = { key, type, sign, title, summary, before: site(edit.before), after: site(edit.after) } as const;
  if (sign !== "changed") return { ...entry, text: capital(sign), tab: capital(sign) };
  const tab =
    type === "mode"
      ? typeof to === "string"
        ? capital(to)
        : "Switched on"
      : type === "relocated"
        ? "Moved"
        : undefined;
  const label = type === "control" ? `${input} after each run` : input;
  const value =
    (type === "value" || type === "control") && label !== undefined
      ? shownValue(label, type === "control" ? { from: edit.from ?? "fixed", to: to ?? "fixed" } : edit)
      : undefined;
  return { ...entry, text: detailOf(edit), tab, value, wire: wireOf(edit) };
}

/** Two values as texts, with their word diff if they are prose. */
export function shownValue(
  label: string,
  { from, to, words }: { from?: Json; to?: Json; words?: Span[] },
): Entry["value"] {
  const show = (value: Json | undefined) => (value === null || value === undefined ? undefined : showValue(value));
  const [old, now] = [show(from), show(to)];
  const isProse = [old, now].some((text = "") => text.includes("\n") || (text.length > SHORT && text.includes(" ")));
  // Rounding for show must not make two numbers look the same.
  const exact = old === now && typeof from === "number" ? { from: String(from), to: String(to) } : {};
  return { label, from: old, to: now, ...exact, words: isProse ? words : undefined };
}

/** A rewiring's two sources, as its summary names them. */
function wireOf(change: Change | Edit, shownAs?: string): Entry["wire"] {
  const { type, input: label, from, to } = change;
  if (type !== "link" || !label) return undefined;
  const [old, now, ...more] = detailOf(change)
    .slice(label.length + 1)
    .split(" → ");
  if (now === undefined || more.length > 0) return undefined;
  const isNothing = (side: Json | undefined) => side === null || side === undefined;
  return { label: shownAs ?? label, from: isNothing(from) ? undefined : old, to: isNothing(to) ? undefined : now };
}

/** A summary without the name of its node. */
function detailOf({ summary }: Change | Edit): string {
  const [, isOfInput, rest = ""] = /^(?:Subgraph ".*?"|.*? \(#[^)]*\))( ·)? (.*)$/s.exec(summary) ?? [];
  return (isOfInput ? rest : capital(rest)) || summary;
}

function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
