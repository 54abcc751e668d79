import type { Catalog } from "../catalog/catalog.ts";
import type { FlatNode } from "../compile/expand-subgraphs.ts";
import { traceGraph } from "../compile/trace-graph.ts";
import type { Graph } from "../graph/graph.ts";
import { asArray, asId, asObject, asString, type Json } from "../json/json.ts";
import { compact, getOwn } from "../json/records.ts";
import { DEFAULT_LIMITS } from "../limits.ts";
import type { Target } from "../prompt/prompt.ts";
import { quote } from "../wording.ts";
import { WidgetFinder } from "./widget-finder.ts";

/** What an author chose to show in ComfyUI's App mode, in their order. */
export interface AppMode {
  inputs: AppInput[];
  outputs: AppOutput[];
}

/** One widget of an app. */
export interface AppInput {
  /** The node that shows it, by flat id. It may be a subgraph instance or a primitive, which no prompt has. */
  node: string;
  title: string;
  /** Whether the author wrote that title. */
  isTitled: boolean;
  widget: string;
  /** What the author renamed the widget to. */
  label?: string;
  help?: string;
  /** The inputs of the prompt that it sets. */
  targets: Target[];
  /** Why it sets none, to follow the widget's name in a sentence. */
  problem?: string;
}

/** One node whose results an app shows. */
export interface AppOutput {
  node: string;
  title: string;
  /** The nodes of the prompt that it stands for: itself, or a subgraph instance's contents. */
  runs: string[];
  /** Why there are none. */
  problem?: string;
}

/** Follows each entry of a graph's `extra.linearData` to the prompt. */
export function readAppMode(graph: Graph, catalog: Catalog): AppMode {
  const saved = asObject(asObject(graph.carried?.extra).linearData);
  const [inputs, outputs] = [asArray(saved.inputs), asArray(saved.outputs)];
  if (inputs.length + outputs.length === 0) return { inputs: [], outputs: [] };
  const finder = new WidgetFinder(traceGraph(graph, catalog, DEFAULT_LIMITS));
  const outputIds = new Set(outputs.map((id) => asId(id) ?? quote(id)));
  return {
    inputs: inputs.map((entry) => readInput(entry, finder)),
    outputs: [...outputIds].map((id) => readOutput(id, finder)),
  };
}

function readInput(entry: Json, finder: WidgetFinder): AppInput {
  const [savedId, savedName, settings] = asArray(entry);
  const { id, name } = splitWidgetId(asId(savedId) ?? "?", asString(savedName) ?? quote(entry));
  const nodes = finder.nodes(id);
  const [first] = nodes;
  const lost = { node: first?.flatId ?? id, title: first?.title ?? "Node", isTitled: false, widget: name, targets: [] };
  if (!first) return { ...lost, problem: "its node is no longer in the workflow" };
  if (nodes.length > 1) return { ...lost, problem: `it is in a subgraph that is used ${nodes.length} times` };
  const { at, widget } = finder.shownAs(first, name);
  const targets = finder.targets(at, widget);
  const label = labelOf(at, widget) ?? labelOf(first, name);
  return compact({
    node: at.flatId,
    title: at.title,
    isTitled: at.title !== at.shape.title,
    widget,
    label: label?.trim() || undefined,
    help: asString(asObject(settings).description)?.trim() || undefined,
    targets,
    problem: targets.length > 0 ? undefined : whyUnused(at, widget),
  });
}

function labelOf({ id, scope, inside }: FlatNode, widget: string): string | undefined {
  const renamed = getOwn(getOwn(scope.canvas.layout.nodes, id)?.inputLabels ?? {}, widget);
  const sockets = inside && "inputs" in inside.canvas ? inside.canvas.inputs : [];
  return renamed ?? sockets.find(({ name }) => name === widget)?.label;
}

/** An entry names a node by its id, by `subgraph:id`, or by its widget's own id, `graph:node:widget`. */
export function splitWidgetId(saved: string, name: string): { id: string; name: string } {
  const parts = saved.split(":");
  const [, node = "", widget = ""] = parts;
  if (parts.length === 3 && !parts.every((part) => /^\d+$/.test(part)))
    return { id: decode(node), name: decode(widget) };
  return { id: parts.length === 2 && /^[\da-f-]{36}:/i.test(saved) ? node : saved, name };
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function whyUnused({ node, shape }: FlatNode, widget: string): string {
  if (node.mode) return `its node is ${node.mode}`;
  const isKnown = shape.inputs.some(({ name }) => name === widget);
  return isKnown ? "it feeds no node that runs" : "its node has no such input, so only the browser uses it";
}

function readOutput(id: string, finder: WidgetFinder): AppOutput {
  const nodes = finder.nodes(id);
  const [first] = nodes;
  if (!first) return { node: id, title: "Node", runs: [], problem: "it is no longer in the workflow" };
  const runs = nodes.flatMap((at) => finder.running(at));
  const problem = runs.length > 0 ? undefined : `it ${first.node.mode ? `is ${first.node.mode}` : "does not run"}`;
  return compact({ node: first.flatId, title: first.title, runs, problem });
}
