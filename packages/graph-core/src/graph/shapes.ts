import { type Catalog, findClass, type InputSpec } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import type { Json, JsonObject } from "../json/json.ts";
import { getOwn, setOwn } from "../json/records.ts";
import type { BrowserNode } from "../packs/pack.ts";
import { browserNode, packOf } from "../packs/packs.ts";
import { type GraphNode, type Input, type Socket, SUBGRAPH_INPUTS, type Subgraph } from "./graph.ts";
import { byId } from "./ids.ts";

/** `node` is of a class in the catalog, and `browser` is any other node that never reaches a prompt. */
export type NodeKind = "node" | "unresolved" | "subgraph" | BrowserNode["kind"];

/** What one node has, whatever its kind. */
export interface Shape {
  kind: NodeKind;
  title: string;
  /** In ComfyUI's slot order. Those that its class does not declare come last, marked `undeclared`. */
  inputs: InputSpec[];
  outputs: Socket[];
}

/** The widget inside a subgraph that one of its inputs shows on each instance. */
export interface Promotion {
  node: GraphNode;
  spec: InputSpec;
}

/** Far past any depth that compiles. It keeps a subgraph that contains itself from overflowing the stack. */
const DEEPEST = 200;

/** Works out and remembers the shapes of one graph's nodes. The graph must not change meanwhile. */
export class Shapes {
  private readonly subgraphs: Record<string, Subgraph>;
  private readonly catalog: Catalog;
  private readonly shapes = new Map<GraphNode, Shape>();
  private readonly promoted = new Map<Subgraph, (Promotion | undefined)[]>();
  private depth = 0;

  constructor(subgraphs: Record<string, Subgraph>, catalog: Catalog) {
    this.subgraphs = subgraphs;
    this.catalog = catalog;
  }

  of(node: GraphNode): Shape {
    const known = this.shapes.get(node);
    if (known) return known;
    const shape = withUndeclared(this.declared(node), node);
    this.shapes.set(node, shape);
    return shape;
  }

  /** For each input of a subgraph, the first widget that it feeds. */
  promotions(subgraph: Subgraph): (Promotion | undefined)[] {
    const known = this.promoted.get(subgraph);
    if (known || this.depth > DEEPEST) return known ?? [];
    const found: (Promotion | undefined)[] = subgraph.inputs.map(() => undefined);
    this.promoted.set(subgraph, found);
    this.depth++;
    for (const [, node] of byId(subgraph.nodes)) {
      if (!Object.values(node.inputs).some(({ link }) => link?.node === SUBGRAPH_INPUTS)) continue;
      for (const spec of this.of(node).inputs) {
        const link = getOwn(node.inputs, spec.name)?.link;
        if (spec.widget && link?.node === SUBGRAPH_INPUTS && link.output < found.length)
          found[link.output] ??= { node, spec };
      }
    }
    this.depth--;
    return found;
  }

  private declared(node: GraphNode): Shape {
    const subgraph = getOwn(this.subgraphs, node.class);
    if (subgraph) {
      const promotions = this.promotions(subgraph);
      const inputs = subgraph.inputs.map(({ name, type }, at) => promotedSpec(name, type, promotions[at]?.spec));
      return { kind: "subgraph", title: subgraph.name, inputs, outputs: subgraph.outputs };
    }
    const { inputs = [], outputs = [] } = node.signature ?? {};
    const browser = browserNode(node.class);
    if (browser)
      return { kind: browser.kind, title: node.class, inputs: [...inputs, ...browserWidget(node, browser)], outputs };
    const nodeClass = node.unresolved ? undefined : findClass(this.catalog, node.class);
    if (!nodeClass) return { kind: "unresolved", title: node.class, inputs, outputs };
    const specs = nodeClass.inputs.some(isDynamic) ? inputSpecs(nodeClass, presentValues(node)) : nodeClass.inputs;
    return {
      kind: "node",
      title: nodeClass.title,
      inputs: socketsFirst(specs),
      outputs: packOf(node.class).outputs?.(node) ?? withFurther(nodeClass.outputs, outputs),
    };
  }
}

/** Inputs in the order of ComfyUI's slots. */
export function socketsFirst(specs: InputSpec[]): InputSpec[] {
  const isInOrder = specs.every((spec, at) => at === 0 || spec.widget || !specs[at - 1]?.widget);
  return isInOrder ? specs : [...specs.filter((spec) => !spec.widget), ...specs.filter((spec) => spec.widget)];
}

/** A pack's browser code may give a node more outputs than its class declares. */
function withFurther(declared: Socket[], saved: Socket[]): Socket[] {
  return saved.length > declared.length ? [...declared, ...saved.slice(declared.length)] : declared;
}

function isDynamic({ branches, grow, children, formats }: InputSpec): boolean {
  return Boolean(branches ?? grow ?? children ?? formats);
}

/** A node's inputs as `inputSpecs` wants them: one that only has a wire counts as present. */
export function presentValues(node: GraphNode): JsonObject {
  const values: JsonObject = {};
  for (const [name, { value }] of Object.entries(node.inputs)) setOwn(values, name, value ?? null);
  return values;
}

function promotedSpec(name: string, type: string, inner: InputSpec | undefined): InputSpec {
  if (!inner) return { name, type };
  const { options, min, max, step, multiline, model, upload } = inner;
  return {
    name,
    type,
    widget: true,
    widgetType: inner.widgetType ?? inner.type,
    options,
    min,
    max,
    step,
    multiline,
    model,
    upload,
  };
}

function browserWidget(node: GraphNode, { kind, value: name }: BrowserNode): InputSpec[] {
  if (!name) return [];
  const type = kind === "primitive" ? (node.signature?.outputs[0]?.type ?? "*") : "STRING";
  return [{ name, type, widget: true, multiline: kind === "note" || (kind === "primitive" && type === "STRING") }];
}

function withUndeclared(shape: Shape, node: GraphNode): Shape {
  let found = 0;
  for (const { name } of shape.inputs) if (Object.hasOwn(node.inputs, name)) found++;
  if (found === Object.keys(node.inputs).length) return shape;
  const declared = new Set(shape.inputs.map((spec) => spec.name));
  const others = byId(node.inputs).filter(([name]) => !declared.has(name));
  return others.length === 0 ? shape : { ...shape, inputs: [...shape.inputs, ...others.map(undeclaredSpec)] };
}

function undeclaredSpec([name, { value, link, type }]: [string, Input]): InputSpec {
  if (value === undefined || (link && !type)) return { name, type: type ?? "*", undeclared: true };
  return {
    name,
    type: type ?? typeOfValue(value),
    widget: true,
    undeclared: true,
    multiline: typeof value === "string" && value.length > 60,
  };
}

/** The socket type that a value looks like. */
export function typeOfValue(value: Json): string {
  if (typeof value === "string") return "STRING";
  if (typeof value === "boolean") return "BOOLEAN";
  if (typeof value === "object") return "*";
  return typeof value === "bigint" || Number.isInteger(value) ? "INT" : "FLOAT";
}
