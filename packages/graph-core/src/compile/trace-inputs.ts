import type { InputSpec } from "../catalog/catalog.ts";
import type { Input } from "../graph/graph.ts";
import { type Json, sameJson } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { packOf } from "../packs/packs.ts";
import { quote, warning } from "../wording.ts";
import type { FlatNode, Report } from "./expand-subgraphs.ts";
import { type WireEnd, Wires } from "./wires.ts";

/** A place in a graph that holds a value: a widget, a primitive, or a promoted widget on an instance. */
export interface Holder {
  at: FlatNode;
  input: string;
  held: Held;
}

type Held = Input & { value: Json };

/** One input of one node of the prompt, and what feeds it. */
export interface Feed {
  at: FlatNode;
  spec: InputSpec;
  from: Holder | Extract<WireEnd, { kind: "output" }>;
}

/** A Feed that is a value. */
export interface ValueFeed extends Feed {
  from: Holder;
}

/** Whether a value feeds the input, and not a wire. */
export function isValueFeed(feed: Feed): feed is ValueFeed {
  return "held" in feed.from;
}

/** Tells holders apart. */
export function holderKey({ at, input }: Pick<Holder, "at" | "input">): string {
  return JSON.stringify([at.flatId, input]);
}

/** Whether a node goes into the prompt. */
export function isActive({ node, shape }: FlatNode): boolean {
  return !node.mode && (shape.kind === "node" || shape.kind === "unresolved");
}

/** What feeds every input of these nodes. An input that nothing feeds is left out. */
export function traceInputs(active: FlatNode[], report: Report): Feed[] {
  const tools = { wires: new Wires(report), report };
  const feeds: Feed[] = [];
  for (const at of active) {
    for (const spec of at.shape.inputs) {
      const from = trace(at, spec, tools);
      if (from) feeds.push({ at, spec, from });
    }
  }
  return feeds;
}

function holder(at: FlatNode, input: string): Holder | undefined {
  const held = getOwn(at.node.inputs, input);
  return holdsValue(held) ? { at, input, held } : undefined;
}

function holdsValue(input: Input | undefined): input is Held {
  return input?.value !== undefined;
}

function trace(
  at: FlatNode,
  spec: InputSpec,
  { wires, report }: { wires: Wires; report: Report },
): Feed["from"] | undefined {
  const link = getOwn(at.node.inputs, spec.name)?.link;
  const own = holder(at, spec.name);
  if (!link) return own;
  const source = at.scope.nodes.get(link.node);
  // A primitive writes into the widgets that it is wired to directly, even when it is muted.
  if (source?.shape.kind === "primitive" && spec.widget) return holder(source, "value") ?? own;
  // Most wires come straight from a node that runs.
  if (source && isActive(source)) return { kind: "output", flatId: source.flatId, output: link.output };
  const adopted =
    spec.type === "*" && packOf(at.node.class).adoptsTypes ? source?.shape.outputs[link.output] : undefined;
  const end = wires.follow(at, spec.name, (adopted ?? spec).type);
  if (end.kind === "output") return end;
  if (end.kind === "promoted") return holder(end.at, end.input);
  const cut = end.at;
  const lost = cut?.shape.kind === "primitive" ? holder(cut, "value")?.held.value : undefined;
  if (cut && own && lost !== undefined && !sameJson(lost, own.held.value)) {
    const message = `ComfyUI sends its own value, ${quote(own.held.value)}, not the ${quote(lost)} of ${cut.title} (#${cut.flatId}), which does not cross a reroute or a subgraph. Wire it directly.`;
    report(at, warning("primitive_not_applied", message), spec.name);
  }
  if (cut?.node.mode && !own && !spec.optional && !spec.undeclared) {
    const message = `gets nothing, because ${cut.title} (#${cut.flatId}) is ${cut.node.mode}. Turn that node on, or wire this input to another.`;
    report(at, warning("input_cut", message), spec.name);
  }
  return own;
}

/** The inputs that hold a value, in groups that share one. */
export function groupByHolder(feeds: Feed[]): ValueFeed[][] {
  const groups: ValueFeed[][] = [];
  const shared = new Map<Held, Map<FlatNode, ValueFeed[]>>();
  for (const feed of feeds) {
    if (!isValueFeed(feed)) continue;
    const { at, held } = feed.from;
    const known = at === feed.at ? undefined : shared.get(held)?.get(at);
    const group = known ?? [];
    group.push(feed);
    if (known) continue;
    groups.push(group);
    if (at !== feed.at) shared.set(held, (shared.get(held) ?? new Map()).set(at, group));
  }
  return groups;
}
