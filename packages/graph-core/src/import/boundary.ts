import { type GraphNode, type Socket, SUBGRAPH_INPUTS, type Subgraph } from "../graph/graph.ts";
import { uniqueNames } from "../graph/ids.ts";
import type { Shapes } from "../graph/shapes.ts";
import type { Json } from "../json/json.ts";
import { getOwn, setOwn } from "../json/records.ts";
import type { Target } from "../prompt/prompt.ts";

interface Surroundings {
  shapes: Shapes;
  boundaryOf(instance: GraphNode): Boundary | undefined;
}

/** A subgraph input that shows as a widget, with the inner widget behind it and the value that an instance starts with. */
interface PromotedWidget {
  name: string;
  type: string;
  target: Target;
  value: Json | undefined;
}

/** The inputs of a subgraph that is being read, to which promoted widgets can be added. */
export class Boundary {
  readonly subgraph: Subgraph;
  private readonly feeds: Target[][];
  private readonly around: Surroundings;
  /** The inputs that took the place of primitives, by the primitive's id. */
  private readonly primitives = new Map<string, string>();
  private readonly primitiveValues = new Map<number, Json | undefined>();
  private readonly uniqueName: (name: string) => string;
  private found: Map<string, PromotedWidget> | undefined;

  constructor(subgraph: Subgraph, listed: Target[][], around: Surroundings) {
    this.subgraph = subgraph;
    this.around = around;
    this.uniqueName = uniqueNames(subgraph.inputs.map((input) => input.name));
    // The file's lists give the order, but the wires themselves are the truth.
    this.feeds = listed.map((targets, at) => targets.filter((target) => this.sourceOf(target) === at));
    for (const [node, { inputs }] of Object.entries(subgraph.nodes)) {
      for (const input of Object.keys(inputs)) this.feeds[this.sourceOf({ node, input }) ?? -1]?.push({ node, input });
    }
  }

  /** In the order of the subgraph's inputs. */
  widgets(): PromotedWidget[] {
    return [...this.byTarget().values()];
  }

  /** The name of the input that already shows this inner widget. */
  inputFeeding(target: Target): string | undefined {
    return this.primitives.get(target.node) ?? this.byTarget().get(targetKey(target))?.name;
  }

  /** Adds an input for an inner widget and returns its name, unless there is no such widget. */
  promote(
    id: string,
    savedName: string,
    hints: { deepId?: string; titleOf(id: string): string | undefined },
  ): string | undefined {
    const node = getOwn(this.subgraph.nodes, id);
    if (!node) return undefined;
    if (node.class === "PrimitiveNode") return this.replacePrimitive(id, node, hints.titleOf(id) ?? savedName);
    if (node.unresolved && !this.widgetAt({ node: id, input: savedName })) {
      node.signature?.inputs.push({ name: savedName, type: "*", widget: true });
    }
    const target = { node: id, input: this.widgetName(node, savedName, hints.deepId) };
    const widget = this.widgetAt(target);
    return (
      widget &&
      (this.inputFeeding(target) ?? this.addInput({ name: withoutIds(savedName), type: widget.type }, [target]))
    );
  }

  /** Older files name a widget of a nested instance by the widget behind it, as in `12: seed`. */
  private widgetName(node: GraphNode, savedName: string, deepId: string | undefined): string {
    const nested = this.around.boundaryOf(node)?.widgets();
    if (!nested || (deepId === undefined && nested.some(({ name }) => name === savedName))) return savedName;
    const plain = withoutIds(savedName);
    const id = /(\d+)\s*:\s*$/.exec(savedName.slice(0, savedName.length - plain.length))?.[1] ?? deepId;
    const behind = nested.find(({ target }) => target.input === plain && (id === undefined || target.node === id));
    return behind?.name ?? plain;
  }

  private replacePrimitive(id: string, primitive: GraphNode, title: string): string | undefined {
    const targets = Object.entries(this.subgraph.nodes).flatMap(([node, { inputs }]) =>
      Object.entries(inputs).flatMap(([input, { link }]) => (link?.node === id ? [{ node, input }] : [])),
    );
    if (targets.length === 0) return undefined;
    this.primitiveValues.set(this.subgraph.inputs.length, primitive.inputs.value?.value);
    const name = this.addInput({ name: title, type: primitive.signature?.outputs[0]?.type ?? "*" }, targets);
    this.primitives.set(id, name);
    return name;
  }

  private addInput(wanted: Socket, targets: Target[]): string {
    const { inputs, nodes } = this.subgraph;
    const name = this.uniqueName(wanted.name);
    const link = { node: SUBGRAPH_INPUTS, output: inputs.length };
    inputs.push({ name, type: wanted.type });
    this.feeds.push(targets);
    if (targets.some((target) => this.sourceOf(target) !== undefined)) this.found = undefined;
    for (const { node, input } of targets) {
      const held = getOwn(nodes, node)?.inputs ?? {};
      setOwn(held, input, { ...getOwn(held, input), link });
    }
    this.note(link.output);
    return name;
  }

  /** Worked out on first use, when the subgraphs inside this one are complete. */
  private byTarget(): Map<string, PromotedWidget> {
    if (this.found) return this.found;
    this.found = new Map();
    for (const at of this.subgraph.inputs.keys()) this.note(at);
    return this.found;
  }

  private note(at: number): void {
    const socket = this.subgraph.inputs[at];
    const target = this.feeds[at]?.find((fed) => this.sourceOf(fed) === at && this.widgetAt(fed));
    if (!socket || !target) return;
    const value = this.primitiveValues.get(at) ?? this.widgetAt(target)?.value;
    this.found?.set(targetKey(target), { name: socket.name, type: socket.type, target, value });
  }

  private sourceOf({ node, input }: Target): number | undefined {
    const link = getOwn(getOwn(this.subgraph.nodes, node)?.inputs ?? {}, input)?.link;
    return link?.node === SUBGRAPH_INPUTS ? link.output : undefined;
  }

  private widgetAt({ node: id, input }: Target): { type: string; value: Json | undefined } | undefined {
    const node = getOwn(this.subgraph.nodes, id);
    if (!node) return undefined;
    const own = getOwn(node.inputs, input)?.value;
    const nested = this.around.boundaryOf(node);
    if (nested) {
      const widget = nested.widgets().find(({ name }) => name === input);
      return widget && { type: widget.type, value: own ?? widget.value };
    }
    const specs = node.unresolved ? (node.signature?.inputs ?? []) : this.around.shapes.of(node).inputs;
    const spec = specs.find(({ name, widget }) => widget && name === input);
    return spec && { type: spec.type, value: own };
  }
}

function withoutIds(name: string): string {
  return name.replace(/^(\s*\d+\s*:)+\s*/, "");
}

function targetKey({ node, input }: Target): string {
  return JSON.stringify([node, input]);
}
