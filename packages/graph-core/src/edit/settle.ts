import { subgraphOrder } from "../graph/check-nesting.ts";
import type { Graph } from "../graph/graph.ts";
import { append, getOwn, omit, unlessEmpty } from "../json/records.ts";
import { walkUpstream } from "../validate/walk-upstream.ts";
import { closeUp } from "./close-up.ts";
import { changeDots, dotsInUse, removeDots } from "./dots.ts";
import type { Draft } from "./draft.ts";
import { followAppMode } from "./follow-app-mode.ts";
import { completeInstance, renumberProxies } from "./instances.ts";
import { IDLE_PRIMITIVE } from "./new-node.ts";
import type { Sheet } from "./sheet.ts";
import { carriedType, isConduit, namesakes } from "./wire-types.ts";

/** Brings everything that follows from wires up to date. It runs once, after the last edit of a batch. */
export function settle(draft: Draft): void {
  const isRewired = draft.allSheets().some((sheet) => sheet.rewired.size > 0);
  if (isRewired) {
    pruneDefinitions(draft);
    for (const id of [...subgraphOrder(draft.graph).reached, undefined]) settleSheet(draft.sheet(id));
    followAppMode(draft);
  }
}

function settleSheet(sheet: Sheet): void {
  const { original } = sheet.draft;
  for (const id of sheet.ids()) {
    const inside = sheet.inside(id);
    if (!inside?.rewired.size) continue;
    const before = sheet.node(id);
    completeInstance(sheet, id);
    renumberProxies(sheet, id, (inner) => (inside.has(inner) ? inner : undefined));
    if (sheet.node(id) !== before) sheet.rewired.add(id);
  }
  if (sheet.rewired.size === 0) return;
  const vacated = new Map<string, string[]>();
  for (const { node, input } of sheet.vacated) append(vacated, node, input);
  for (const [id, inputs] of vacated) closeUp(sheet, id, inputs);
  retypeConduits(sheet);
  for (const id of sheet.rewired) if (sheet.kind(id) === "primitive") releaseIfIdle(sheet, id);
  const before = sheet.id === undefined ? original : getOwn(original.subgraphs, sheet.id);
  changeDots(sheet, (dot) => ({ ...dot, feeds: dot.feeds?.filter((fed) => sheet.input(fed)?.link) }));
  const used = dotsInUse(sheet.canvas.layout.reroutes);
  // A file's own dots that no wire ran through are left alone.
  const [old, wereUsed] = [before?.layout.reroutes ?? {}, dotsInUse(before?.layout.reroutes)];
  const isSpent = (id: string) => !used.has(id) && (wereUsed.has(id) || !Object.hasOwn(old, id));
  removeDots(sheet, Object.keys(sheet.canvas.layout.reroutes ?? {}).filter(isSpent));
}

/** Reroute, Set and Get nodes show the type that runs through them. */
function retypeConduits(sheet: Sheet): void {
  const neighbours = (id: string) => [
    ...Object.values(sheet.node(id).inputs).flatMap(({ link }) => link?.node ?? []),
    ...sheet.wiresFrom(id).map(({ to }) => to.node),
    ...(sheet.kind(id) === "set" ? namesakes(sheet, id, "get") : []),
  ];
  const only = (ids: string[]) => ids.filter((id) => isConduit(sheet, id));
  const { reached } = walkUpstream(only([...sheet.rewired]), (id) => only(neighbours(id)));
  const types = [...reached].map((node) => ({ id: node, type: carriedType(sheet, { node, output: 0 }) }));
  for (const { id, type } of types) {
    const node = sheet.node(id);
    const [output, ...others] = node.signature?.outputs ?? [];
    if (!node.signature || !output || output.type === type) continue;
    const name = sheet.kind(id) === "reroute" ? output.name : type;
    sheet.put(id, { ...node, signature: { ...node.signature, outputs: [{ ...output, name, type }, ...others] } });
  }
}

/** As in ComfyUI, a primitive that loses its last wire is free to take another kind of widget. */
function releaseIfIdle(sheet: Sheet, id: string): void {
  if (sheet.wiresFrom(id).length > 0) return;
  const { carried = {}, ...node } = sheet.node(id);
  const rest = unlessEmpty(omit(carried, ["extraValues"]));
  sheet.put(id, { ...node, inputs: {}, signature: IDLE_PRIMITIVE, ...(rest && { carried: rest }) });
}

/** The definitions that the root leads to. */
export function definitionsInUse({ nodes, subgraphs }: Graph): Set<string> {
  const among = (held: Graph["nodes"]) =>
    Object.values(held).flatMap((node) => (Object.hasOwn(subgraphs, node.class) ? node.class : []));
  return walkUpstream(among(nodes), (id) => among(getOwn(subgraphs, id)?.nodes ?? {})).reached;
}

function pruneDefinitions(draft: Draft): void {
  const [used, wereUsed] = [definitionsInUse(draft.graph), definitionsInUse(draft.original)];
  const ids = Object.keys(draft.graph.subgraphs);
  if (ids.every((id) => used.has(id) || (!wereUsed.has(id) && Object.hasOwn(draft.original.subgraphs, id)))) return;
  for (const id of ids) if (!used.has(id)) draft.define(id, undefined);
}
