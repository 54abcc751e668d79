import type { FlatNode } from "../compile/expand-subgraphs.ts";
import type { Trace } from "../compile/trace-graph.ts";
import { holderKey, isActive, isValueFeed } from "../compile/trace-inputs.ts";
import { Wires } from "../compile/wires.ts";
import { SUBGRAPH_INPUTS } from "../graph/graph.ts";
import { sameJson } from "../json/json.ts";
import { append, getOwn } from "../json/records.ts";
import type { Target } from "../prompt/prompt.ts";

/** Finds what a widget on a canvas sets in the prompt. */
export class WidgetFinder {
  private readonly byFlatId = new Map<string, FlatNode>();
  private readonly byOwnId = new Map<string, FlatNode[]>();
  /** The inputs of the prompt, under the widget that holds their value. */
  private readonly held = new Map<string, Target[]>();
  private readonly fed = new Set<string>();

  constructor({ nodes, feeds }: Trace) {
    for (const at of nodes) {
      this.byFlatId.set(at.flatId, at);
      append(this.byOwnId, at.id, at);
    }
    const wires = new Wires(() => {});
    for (const feed of feeds) {
      const { at, spec } = feed;
      this.fed.add(holderKey({ at, input: spec.name }));
      if (!isValueFeed(feed)) continue;
      // A primitive's value does not cross a reroute or a subgraph's edge, but a parameter can set the far end itself.
      const end = wires.follow(at, spec.name, spec.type);
      const primitive = end.kind === "cut" && end.at?.shape.kind === "primitive" ? end.at : undefined;
      const holder = primitive ? { at: primitive, input: "value" } : feed.from;
      append(this.held, holderKey(holder), { node: at.flatId, input: spec.name });
    }
  }

  /** The node of that flat id. Older files name a node inside a subgraph by its own id, which each instance has. */
  nodes(id: string): FlatNode[] {
    const at = this.byFlatId.get(id);
    return at ? [at] : (this.byOwnId.get(id) ?? []);
  }

  /** Where people see a widget: a promoted one is on the outermost instance that shows it. */
  shownAs(at: FlatNode, saved: string): { at: FlatNode; widget: string } {
    if (at.shape.kind === "primitive") return this.promotedPrimitive(at) ?? { at, widget: "value" };
    // Older files put the ids of inner nodes before a promoted widget's name, as in `12: seed`.
    const widget = at.shape.inputs.some(({ name }) => name === saved) ? saved : saved.replace(/^(\d+: ?)+/, "");
    const link = getOwn(at.node.inputs, widget)?.link;
    const { instance } = at.scope;
    const outer = link?.node === SUBGRAPH_INPUTS ? instance?.shape.inputs[link.output] : undefined;
    return instance && outer ? this.shownAs(instance, outer.name) : { at, widget };
  }

  /** Promoting a primitive unwires it, and gives its subgraph an input that is named after it. */
  private promotedPrimitive(at: FlatNode): { at: FlatNode; widget: string } | undefined {
    const { instance } = at.scope;
    if (!instance || this.held.has(holderKey({ at, input: "value" }))) return undefined;
    const stem = at.title === at.shape.title ? "value" : at.title;
    const named = instance.shape.inputs.filter(({ name }) => name === stem || name.replace(/_\d+$/, "") === stem);
    const [only, ...others] = named.filter(
      ({ name }) =>
        named.length === 1 || sameJson(getOwn(instance.node.inputs, name)?.value, at.node.inputs.value?.value),
    );
    return only && others.length === 0 ? this.shownAs(instance, only.name) : undefined;
  }

  /** The inputs that get a widget's value. If a wire has taken its place, those that get the wire. */
  targets(at: FlatNode, widget: string): Target[] {
    const key = holderKey({ at, input: widget });
    const held = this.held.get(key);
    if (held) return held;
    if (this.fed.has(key)) return [{ node: at.flatId, input: widget }];
    const slot = at.shape.inputs.findIndex(({ name }) => name === widget);
    return [...(at.inside?.nodes.values() ?? [])].flatMap((inner) =>
      Object.entries(inner.node.inputs).flatMap(([name, { link }]) =>
        link?.node === SUBGRAPH_INPUTS && link.output === slot ? this.targets(inner, name) : [],
      ),
    );
  }

  /** The flat ids under which a node, or all that is inside it, is in the prompt. */
  running(at: FlatNode): string[] {
    return isActive(at) ? [at.flatId] : [...(at.inside?.nodes.values() ?? [])].flatMap((inner) => this.running(inner));
  }
}
