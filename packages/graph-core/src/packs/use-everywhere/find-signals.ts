import type { InputSpec } from "../../catalog/catalog.ts";
import { type Canvas, type GraphNode, type Link, SUBGRAPH_INPUTS, type Subgraph } from "../../graph/graph.ts";
import type { Shapes } from "../../graph/shapes.ts";
import { asObject } from "../../json/json.ts";
import { getOwn } from "../../json/records.ts";
import type { WorkBudget } from "../../work-budget.ts";
import type { Signal } from "./read-rules.ts";
import { settingsOf } from "./settings.ts";
import { useEverywhere } from "./use-everywhere.ts";

/** The canvas that a broadcast stays on. */
export interface Stage {
  canvas: Canvas | Subgraph;
  shapes: Shapes;
  budget: WorkBudget;
}

/** A Signal and its source. One whose source is switched off has no link, but still counts as repeating a type. */
export type Sourced = Signal & { link?: Link };

/** What a node broadcasts: its inputs if it is one of the pack's own, and otherwise its outputs. */
export function findSignals(id: string, node: GraphNode, stage: Stage): Sourced[] {
  const sendsInputs = useEverywhere.owns(node.class) && node.class !== "Seed Everywhere";
  const signals = sendsInputs ? fromInputs(id, node, stage) : fromOutputs(id, node, stage);
  const counts = new Map<string, number>();
  for (const { type } of signals) counts.set(type, (counts.get(type) ?? 0) + 1);
  return signals.map((signal) => ({ ...signal, repeated: counts.get(signal.type) !== 1 }));
}

function fromOutputs(id: string, node: GraphNode, { canvas, shapes }: Stage): Omit<Sourced, "repeated">[] {
  const labels = getOwn(canvas.layout.nodes, id)?.outputLabels ?? {};
  const silent = asObject(settingsOf(node).output_not_broadcasting);
  return shapes
    .of(node)
    .outputs.flatMap(({ name, type }, output) =>
      getOwn(silent, name) ? [] : [{ type, label: getOwn(labels, name) ?? name, link: { node: id, output } }],
    );
}

function fromInputs(id: string, node: GraphNode, stage: Stage): Omit<Sourced, "repeated">[] {
  const { canvas, shapes } = stage;
  const labels = getOwn(canvas.layout.nodes, id)?.inputLabels ?? {};
  return shapes.of(node).inputs.flatMap(({ name }, slot) => {
    const { link: wire, type: saved } = getOwn(node.inputs, name) ?? {};
    if (!wire) return [];
    const source = getOwn(canvas.nodes, wire.node);
    const boundary = wire.node === SUBGRAPH_INPUTS && "inputs" in canvas ? canvas.inputs : [];
    const given = (source ? shapes.of(source).outputs : boundary)[wire.output]?.type ?? "*";
    const type = given === "*" ? (saved ?? given) : given;
    const fixed = node.class === "Prompts Everywhere" ? ["positive", "negative"][slot] : undefined;
    return [{ type, label: fixed ?? getOwn(labels, name) ?? name, link: liveSource(wire, type, stage) }];
  });
}

/** No real chain of bypassed nodes is this long, and a loop of them ends here. */
const LONGEST_CHAIN = 100;

/** The pack steps over bypassed nodes by a rule of its own, which wants the exact type. */
function liveSource(wire: Link, type: string, { canvas, shapes }: Stage): Link | undefined {
  let link: Link | undefined = wire;
  for (let steps = 0; link && steps < LONGEST_CHAIN; steps++) {
    const source: GraphNode | undefined = getOwn(canvas.nodes, link.node);
    if (source?.mode !== "bypassed") return source?.mode ? undefined : link;
    const { inputs } = shapes.of(source);
    const opposite: InputSpec | undefined = inputs[link.output];
    const passed: InputSpec | undefined =
      opposite?.type === type ? opposite : inputs.find((input) => input.type === type);
    link = passed && getOwn(source.inputs, passed.name)?.link;
  }
  return undefined;
}
