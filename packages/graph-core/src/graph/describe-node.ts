import type { Catalog, InputSpec } from "../catalog/catalog.ts";
import { WorkflowError } from "../finding.ts";
import { asArray, isJsonObject, type Json } from "../json/json.ts";
import { compact, getOwn } from "../json/records.ts";
import type { Canvas, Graph, GraphNode, Link, NodeLayout, SeedControl, Socket } from "./graph.ts";
import { resolveNode } from "./resolve-nodes.ts";
import { type NodeKind, Shapes } from "./shapes.ts";

/** What a canvas needs to draw a node. */
export interface NodeDescription {
  title: string;
  kind: NodeKind;
  /** Sockets, then widgets, each in ComfyUI's order. */
  inputs: InputDescription[];
  /** `Link.output` counts these. */
  outputs: Socket[];
}

/** One row of a node: a socket, or a widget, which can take a wire too. */
export interface InputDescription {
  name: string;
  label: string;
  type: string;
  widget: boolean;
  value?: Json;
  link?: Link;
  multiline?: boolean;
  optional?: boolean;
  control?: SeedControl;
}

/** Describes any node on a canvas: known, unresolved, browser-only or a subgraph instance. */
export function describeNode(canvas: Canvas, id: string, graph: Graph, catalog: Catalog): NodeDescription {
  const saved = getOwn(canvas.nodes, id);
  if (!saved) throw new WorkflowError("unknown_node", `There is no node #${id} on this canvas.`);
  const node = resolveNode(saved, catalog);
  const layout = getOwn(canvas.layout.nodes, id);
  const { kind, title, inputs, outputs } = new Shapes(graph.subgraphs, catalog).of(node);
  const boundary = getOwn(graph.subgraphs, node.class)?.inputs;
  const rows = inputs.map((spec, at) => describeInput(node, spec, { layout, label: boundary?.[at]?.label }));
  return {
    title: layout?.title ?? title,
    kind,
    inputs: [...rows.filter((row) => !row.widget), ...rows.filter((row) => row.widget), ...unnamedValues(node)],
    outputs: outputs.map(({ name, type, label }) =>
      compact({ name, type, label: getOwn(layout?.outputLabels ?? {}, name) ?? label }),
    ),
  };
}

function describeInput(
  node: GraphNode,
  spec: InputSpec,
  names: { layout?: NodeLayout; label?: string },
): InputDescription {
  const { name, type, multiline, optional } = spec;
  const { value, link, control } = getOwn(node.inputs, name) ?? {};
  const label = getOwn(names.layout?.inputLabels ?? {}, name) ?? names.label ?? name.replace(/^.*\.(?=.)|#\d+$/g, "");
  const widget = Boolean(spec.widget) && !node.unresolved;
  return compact({ name, label, type, widget, value, link, multiline: multiline || undefined, optional, control });
}

/** An unresolved node's saved values are shown in their order, since their names are unknown. */
export function unnamedValues({ unresolved }: GraphNode): InputDescription[] {
  const saved = unresolved?.values;
  const entries = isJsonObject(saved)
    ? Object.entries(saved)
    : asArray(saved).map((value, at) => [`value ${at + 1}`, value] as const);
  return entries.map(([label, value]) => ({ name: `saved ${label}`, label, type: "*", widget: true, value }));
}
