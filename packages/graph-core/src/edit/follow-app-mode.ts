import { splitWidgetId } from "../app-mode/read-app-mode.ts";
import type { Graph } from "../graph/graph.ts";
import { asArray, asId, asObject, type Json } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import type { Draft } from "./draft.ts";
import { same } from "./same.ts";

/** Keeps the inputs and outputs of ComfyUI's App mode on their nodes, and drops those whose node has gone. */
export function followAppMode(draft: Draft): void {
  const extra = asObject(draft.graph.carried?.extra);
  const saved = asObject(extra.linearData);
  if (!extra.linearData) return;
  const ownId = (flatId: string) => flatId.slice(flatId.lastIndexOf(":") + 1);
  const moved = Object.entries(draft.trail.result().moved ?? {});

  /** The entry's own id if it still holds, another if the node has a new one, and none if it has gone. */
  function follow(entry: Json | undefined): Json | undefined {
    const { id } = splitWidgetId(asId(entry) ?? "", "");
    const own = hasNode(draft.original, id) ? id : ownId(id);
    const next = moved.find(([from]) => from === id)?.[1];
    if (next !== undefined && own !== id) return next;
    if (!hasNode(draft.original, own) || hasNode(draft.graph, own)) return entry;
    return moved.find(([from]) => ownId(from) === own)?.[1];
  }

  const inputs = asArray(saved.inputs).flatMap((entry) => {
    const [id, ...rest] = asArray(entry);
    const next = follow(id);
    return next === id ? [entry] : next === undefined ? [] : [[next, ...rest]];
  });
  const outputs = asArray(saved.outputs).flatMap((id) => {
    const next = follow(id);
    return next === undefined ? [] : [next];
  });
  if (same(inputs, asArray(saved.inputs)) && same(outputs, asArray(saved.outputs))) return;
  const root = draft.writable(undefined);
  root.carried = { ...root.carried, extra: { ...extra, linearData: { ...saved, inputs, outputs } } };
}

function hasNode(graph: Graph, id: string): boolean {
  return [graph, ...Object.values(graph.subgraphs)].some(({ nodes }) => getOwn(nodes, id));
}
