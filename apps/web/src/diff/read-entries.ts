import { getOwn, type Json, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS } from "@gesso/graph-core";
import type { Change, Edit, Place, Span } from "@gesso/graph-core/compare";
import { locate, openScope } from "../graph/scope.ts";
import { controlRow, showValue } from "../graph/view-node.ts";
import type { Era } from "./comparison.ts";
import type { Entry, Site } from "./entry.ts";
import type { Pairing } from "./pairing.ts";

/** A text this short, on one line, reads better whole than word by word. */
const SHORT = 24;

/** A difference in what runs, as an entry. A promoted widget's is placed on the instance, where the artist set it. */
export function changeEntry(pairing: Pairing, change: Change): Entry {
  const { type, node, input, title, summary, mode, outputs, reachesMore } = change;
  const before = change.before ?? (change.after && pairing.partner("after", change.after)) ?? null;
  const after = change.after ?? (change.before && pairing.partner("before", change.before)) ?? null;
  const base = { key: [type, node, input ?? []].flat().join("."), type, flatId: node, title, summary };
  const reach = { outputs, reachesMore };
  if (input === null) {
    const sign = type === "added" ? "added" : "removed";
    if (!before || !after) return { ...base, before, after, reach, sign, text: capital(sign), tab: capital(sign) };
    const off = mode ?? "switched off";
    const tab = sign === "added" ? "Switched on" : capital(off);
    return { ...base, before, after, reach, sign: "changed", text: sign === "added" ? `No longer ${off}` : tab, tab };
  }
  const laterId = getOwn(pairing.comparison.diff.renumbered, node) ?? node;
  const site = (era: Era, place: Place | null, flatId: string) =>
    place && (type === "value" ? promotedSite(pairing, era, { ...place, input }, flatId) : { ...place, input });
  const sites = { before: site("before", before, node), after: site("after", after, laterId) };
  const value = type === "value" ? valueOf(sites.after?.input ?? input, change) : undefined;
  return { ...base, ...sites, reach, sign: "changed", text: detailOf(change), value };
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
  const value = (type === "value" || type === "control") && label !== undefined ? valueOf(label, edit) : undefined;
  return { ...entry, text: detailOf(edit), tab, value };
}

function valueOf(label: string, { from, to, words }: { from?: Json; to?: Json; words?: Span[] }): Entry["value"] {
  const show = (value: Json | undefined) => (value === null || value === undefined ? undefined : showValue(value));
  const [old, now] = [show(from), show(to)];
  const isProse = [old, now].some((text = "") => text.includes("\n") || (text.length > SHORT && text.includes(" ")));
  // Rounding for show must not make two numbers look the same.
  const exact = old === now && typeof from === "number" ? { from: String(from), to: String(to) } : {};
  return { label, from: old, to: now, ...exact, words: isProse ? words : undefined };
}

/** Climbs out of each subgraph that takes the input from its instance's widget. */
function promotedSite(pairing: Pairing, era: Era, start: Place & { input: string }, flatId: string): Site {
  const graph = pairing.comparison[era];
  const path = [...(locate(graph, {}, flatId)?.path ?? [])];
  let site = start;
  for (let instance = path.pop(); instance !== undefined; instance = path.pop()) {
    const canvas = pairing.canvas(era, site.subgraph);
    const link = getOwn(getOwn(canvas?.nodes ?? {}, site.node)?.inputs ?? {}, site.input)?.link;
    const socket = link?.node === SUBGRAPH_INPUTS ? canvas?.inputs?.[link.output] : undefined;
    if (!socket) break;
    const outer =
      path.length === 0 ? undefined : getOwn(openScope(graph, path.slice(0, -1)).canvas.nodes, path.at(-1) ?? "");
    site = { subgraph: outer?.class ?? null, node: instance, input: socket.name };
  }
  return site;
}

/** A summary without the name of its node. */
function detailOf({ summary, title }: Change | Edit): string {
  if (!summary.startsWith(title)) return summary;
  const [, isOfInput, rest = ""] = /^(?: \(#[^)]*\))?(?:( ·)|:)? (.*)$/s.exec(summary.slice(title.length)) ?? [];
  return (isOfInput ? rest : capital(rest)) || summary;
}

function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
