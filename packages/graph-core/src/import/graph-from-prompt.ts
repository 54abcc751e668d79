import { type Catalog, findClass, type InputSpec } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import type { Graph, GraphNode, Input, NodeLayout } from "../graph/graph.ts";
import { Shapes } from "../graph/shapes.ts";
import { type Json, sameJson } from "../json/json.ts";
import { compact, getOwn, mapValues, setOwn } from "../json/records.ts";
import { arrange } from "../layout/arrange.ts";
import { isLink, type Prompt, type PromptNode, unwrapValue, wrapValue } from "../prompt/prompt.ts";
import { namesWidget } from "../variables/tokens.ts";
import { settledText } from "../variables/wildcards.ts";
import { packSignature } from "./pack-signature.ts";

/** No real node has more. A link past it still compiles, but gets no socket. */
const MOST_OUTPUTS = 256;

/** A graph that compiles back to this prompt, laid out from left to right. */
export function graphFromPrompt(prompt: Prompt, catalog: Catalog): Graph {
  const nodes = mapValues(prompt, (node) => readNode(node, catalog));
  addUnknownOutputs(nodes, catalog);
  const shapes = new Shapes({}, catalog);
  const titleOf = (id: string) => getOwn(prompt, id)?._meta?.title;
  const layouts: Record<string, NodeLayout> = {};
  for (const [id, box] of arrange(nodes, shapes, titleOf)) {
    const node = getOwn(nodes, id);
    setOwn(
      layouts,
      id,
      compact({ ...box, title: node && titleOf(id) !== shapes.of(node).title ? titleOf(id) : undefined }),
    );
  }
  return { nodes, subgraphs: {}, layout: { nodes: layouts, groups: [] } };
}

function readNode({ class_type, inputs }: PromptNode, catalog: Catalog): GraphNode {
  const nodeClass = findClass(catalog, class_type);
  const specs = new Map((nodeClass ? inputSpecs(nodeClass, inputs) : []).map((spec) => [spec.name, spec]));
  const node = { class: class_type, inputs: mapValues(inputs, (value, name) => readInput(value, specs.get(name))) };
  return compact({ ...node, signature: nodeClass ? packSignature(node, nodeClass) : { inputs: [], outputs: [] } });
}

function readInput(value: Json, spec: InputSpec | undefined): Input {
  if (isLink(value) && Number.isInteger(value[1])) return { link: { node: value[0], output: value[1] } };
  if (Array.isArray(value)) return { value, literal: true };
  if (typeof value === "string") {
    const wouldExpand = (!spec || spec.dynamicPrompts) && settledText(value) !== value;
    return wouldExpand || namesWidget(value) ? { value, literal: true } : { value };
  }
  const inner = unwrapValue(value);
  return { value: sameJson(wrapValue(inner, spec?.type), value) ? inner : value };
}

/** A prompt does not list outputs, so those of an unknown class are told by the wires that leave it. */
function addUnknownOutputs(nodes: Graph["nodes"], catalog: Catalog): void {
  const shapes = new Shapes({}, catalog);
  for (const node of Object.values(nodes)) {
    for (const { name, type } of shapes.of(node).inputs) {
      const link = getOwn(node.inputs, name)?.link;
      const source = link && getOwn(nodes, link.node);
      const outputs = source && !findClass(catalog, source.class) && source.signature?.outputs;
      if (!link || !outputs || link.output < 0 || link.output >= MOST_OUTPUTS) continue;
      while (outputs.length <= link.output) outputs.push({ name: `output ${outputs.length}`, type: "*" });
      if (type !== "*") outputs[link.output] = { name: `output ${link.output}`, type, label: type };
    }
  }
}
