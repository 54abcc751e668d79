import { type Link, SUBGRAPH_INPUTS } from "../graph/graph.ts";
import { append, getOwn } from "../json/records.ts";
import { error, quote } from "../wording.ts";
import { bypassInput } from "./bypass-input.ts";
import type { FlatNode, Report, Scope } from "./expand-subgraphs.ts";

/** Where a wire really comes from. */
export type WireEnd =
  | { kind: "output"; flatId: string; output: number }
  | { kind: "promoted"; at: FlatNode; input: string }
  /** Nothing comes down it. `at` is the node that is the reason, if one is. */
  | { kind: "cut"; at?: FlatNode };

/** One stretch of a wire, and the type that its consumer wants. */
interface Stretch {
  kind: "stretch";
  scope: Scope;
  link: Link;
  type: string;
}

/** Follows wires back through reroutes, Get and Set, bypassed nodes and subgraph boundaries. */
export class Wires {
  private readonly report: Report;
  private readonly ends = new Map<string, WireEnd>();
  private readonly setters = new Map<Scope, Map<string, FlatNode[]>>();

  constructor(report: Report) {
    this.report = report;
  }

  follow(consumer: FlatNode, input: string, type: string): WireEnd {
    const trail = new Set<string>();
    let step = into(consumer, input, type) ?? { kind: "cut" };
    while (step.kind === "stretch") {
      const key: string = `${step.scope.number} ${step.link.output} ${step.type.length} ${step.type}${step.link.node}`;
      if (trail.has(key)) {
        this.report(
          consumer,
          error("dependency_cycle", "its wire runs in a circle and has no source. Connect it again."),
          input,
        );
        step = { kind: "cut" };
      } else {
        trail.add(key);
        step = this.ends.get(key) ?? this.back(step);
      }
    }
    for (const key of trail) this.ends.set(key, step);
    return step;
  }

  private back({ scope, link, type }: Stretch): Stretch | WireEnd {
    const { instance } = scope;
    if (instance && link.node === SUBGRAPH_INPUTS) {
      const spec = instance.shape.inputs[link.output];
      if (!spec) return { kind: "cut" };
      const holdsValue = spec.widget && getOwn(instance.node.inputs, spec.name)?.value !== undefined;
      return (
        into(instance, spec.name, spec.type) ??
        (holdsValue ? { kind: "promoted", at: instance, input: spec.name } : { kind: "cut" })
      );
    }
    const at = scope.nodes.get(link.node);
    if (!at) return { kind: "output", flatId: [...scope.path, link.node].join(":"), output: link.output };
    return this.through(at, link.output, type) ?? { kind: "cut", at };
  }

  private through(at: FlatNode, output: number, type: string): Stretch | WireEnd | undefined {
    if (at.node.mode === "muted") return undefined;
    if (at.node.mode === "bypassed") {
      const passed = bypassInput(at.shape, output, type);
      return passed && into(at, passed.name, passed.type);
    }
    switch (at.shape.kind) {
      case "node":
      case "unresolved":
        return { kind: "output", flatId: at.flatId, output };
      case "subgraph": {
        const link = at.inside && "outputs" in at.inside.canvas ? at.inside.canvas.outputs[output]?.link : undefined;
        return link && at.inside && { kind: "stretch", scope: at.inside, link, type };
      }
      case "reroute":
      case "set":
        return intoOnlyWire(at, type);
      case "get": {
        const setter = this.setterOf(at);
        return setter && intoOnlyWire(setter, type);
      }
      default:
        return undefined;
    }
  }

  private setterOf(getter: FlatNode): FlatNode | undefined {
    const name = nameOf(getter);
    let found: FlatNode[] | undefined;
    for (let scope: Scope | undefined = getter.scope; scope && !found; scope = scope.instance?.scope) {
      found = this.settersIn(scope).get(name);
    }
    if (found?.length === 1) return found[0];
    const problem = found
      ? error("duplicate_setter", `${found.length} Set nodes are named ${name}. Rename all but one.`)
      : error("missing_setter", `no Set node is named ${name}. Add one, or choose another name.`);
    this.report(getter, problem);
    return undefined;
  }

  private settersIn(scope: Scope): Map<string, FlatNode[]> {
    let setters = this.setters.get(scope);
    if (!setters) {
      setters = new Map();
      for (const flat of scope.nodes.values()) if (flat.shape.kind === "set") append(setters, nameOf(flat), flat);
      this.setters.set(scope, setters);
    }
    return setters;
  }
}

function nameOf({ node }: FlatNode): string {
  const name = node.inputs.name?.value ?? "";
  return typeof name === "string" ? JSON.stringify(name) : quote(name);
}

function into({ node, scope }: FlatNode, input: string, type: string): Stretch | WireEnd | undefined {
  const link = getOwn(node.inputs, input)?.link;
  return link && { kind: "stretch", scope, link, type };
}

function intoOnlyWire(at: FlatNode, type: string): Stretch | WireEnd | undefined {
  const wired = at.shape.inputs.find(({ name }) => getOwn(at.node.inputs, name)?.link);
  return wired && into(at, wired.name, type);
}
