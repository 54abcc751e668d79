import { type Canvas, type GraphNode, type Link, SUBGRAPH_OUTPUTS, type Subgraph } from "../../graph/graph.ts";
import { asObject } from "../../json/json.ts";
import { getOwn, mapValues, setOwn } from "../../json/records.ts";
import { error, type Problem, warning } from "../../wording.ts";
import { packOf } from "../packs.ts";
import { findSignals, type Stage } from "./find-signals.ts";
import { type Receiver, type Rule, readRules } from "./read-rules.ts";
import { broadcasts, settingsOf } from "./settings.ts";
import { useEverywhere } from "./use-everywhere.ts";

type Broadcast = Rule & { link: Link; by: string };

/** A canvas with its broadcasts as wires, and what was doubtful about them, by node id. */
export interface Broadcasted {
  canvas: Canvas | Subgraph;
  problems: [string, Problem][];
}

/** What it takes to hold one input against one broadcast, against a step of a pattern. */
const MATCHING = 25;

const TOO_COSTLY = error(
  "unsupported_broadcast",
  "its Use Everywhere rules would take too long to work out. Convert its broadcasts to real links in ComfyUI, or import a picture that the workflow made.",
);

/** Adds the wires that Use Everywhere would add, with its default options, when the workflow is queued. */
export function broadcastLinks(stage: Stage): Broadcasted {
  const { canvas, budget } = stage;
  const problems: Broadcasted["problems"] = [];
  const all = findBroadcasts(stage);
  const [first] = all;
  if (!first) return { canvas, problems };
  let latest = first;

  function choose(to: Receiver): Link | undefined {
    if (!budget.spend(all.length * MATCHING)) return undefined;
    const [best, next] = all.filter((broadcast) => {
      if (!budget.isSpent) latest = broadcast;
      return broadcast.link.node !== to.id && broadcast.accepts(to);
    });
    if (!best || best.priority !== next?.priority) return best?.link;
    const message = `several Use Everywhere nodes match "${to.label}", so none is used. Wire it directly.`;
    if (!getOwn(canvas.nodes, to.id)?.mode) problems.push([to.id, warning("ambiguous_broadcast", message)]);
    return undefined;
  }

  const nodes = mapValues(canvas.nodes, (node, id) => receive(id, node, { ...stage, choose }));
  const outputs = ("outputs" in canvas ? canvas.outputs : []).map((output) => {
    const { name, label = name, type } = output;
    return { ...output, link: output.link ?? choose({ id: SUBGRAPH_OUTPUTS, title: "", label, type }) };
  });
  if (budget.isSpent) return { canvas, problems: [[latest.by, TOO_COSTLY]] };
  return { canvas: "outputs" in canvas ? { ...canvas, nodes, outputs } : { ...canvas, nodes }, problems };
}

/** Strongest first. */
function findBroadcasts(stage: Stage): Broadcast[] {
  const { nodes, layout } = stage.canvas;
  const all: Broadcast[] = [];
  for (const id in nodes) {
    const node = nodes[id];
    if (!node || node.mode || !broadcasts(node)) continue;
    const signals = findSignals(id, node, stage);
    for (const [at, rule] of readRules(id, node, { layout, signals, budget: stage.budget }).entries()) {
      const link = signals[at]?.link;
      if (link) all.push({ ...rule, link, by: id });
    }
  }
  return all.sort((a, b) => b.priority - a.priority);
}

/** A bypassed node receives too, and passes on what it gets. */
function receive(id: string, node: GraphNode, stage: Stage & { choose(to: Receiver): Link | undefined }): GraphNode {
  if (useEverywhere.owns(node.class) || asObject(node.carried?.properties).rejects_ue_links) return node;
  const layout = getOwn(stage.canvas.layout.nodes, id);
  const shape = stage.shapes.of(node);
  const settings = settingsOf(node);
  const inputs = { ...node.inputs };
  for (const { name, type, widget } of shape.inputs) {
    const input = getOwn(inputs, name);
    const flagged = getOwn(asObject(settings[widget ? "widget_ue_connectable" : "input_ue_unconnectable"]), name);
    // A widget must opt in, and a socket may opt out.
    if (input?.link || Boolean(flagged) !== Boolean(widget)) continue;
    if (packOf(node.class).shunsBroadcasts?.(node.class, name)) continue;
    const label = getOwn(layout?.inputLabels ?? {}, name) ?? name;
    const link = stage.choose({ id, title: layout?.title ?? shape.title, label, type });
    if (link) setOwn(inputs, name, { ...input, link });
  }
  return { ...node, inputs };
}
