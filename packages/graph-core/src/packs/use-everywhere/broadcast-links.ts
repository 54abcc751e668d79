import { type Canvas, type GraphNode, type Link, SUBGRAPH_OUTPUTS, type Subgraph } from "../../graph/graph.ts";
import { asObject } from "../../json/json.ts";
import { getOwn, mapValues, setOwn } from "../../json/records.ts";
import { error, type Problem, warning } from "../../wording.ts";
import { packOf } from "../packs.ts";
import { findSignals, type Stage } from "./find-signals.ts";
import { type Receiver, type Rule, readRules } from "./read-rules.ts";
import { broadcasts, settingsOf } from "./settings.ts";
import { useEverywhere } from "./use-everywhere.ts";

type Broadcast = Rule & { link: Link };

/** A canvas with its broadcasts as wires, and what was doubtful about them, by node id. */
export interface Broadcasted {
  canvas: Canvas | Subgraph;
  problems: [string, Problem][];
}

/** Each unwired input is held against every broadcast, so their number is bounded. */
const MOST_BROADCASTS = 500;

/** Adds the wires that Use Everywhere would add, with its default options, when the workflow is queued. */
export function broadcastLinks(stage: Stage): Broadcasted {
  const { canvas } = stage;
  const problems: Broadcasted["problems"] = [];
  const all = findBroadcasts(stage, problems);
  if (all.length === 0) return { canvas, problems };

  function choose(to: Receiver): Link | undefined {
    const [best, next] = all.filter(({ link, accepts }) => link.node !== to.id && accepts(to));
    if (!best || best.priority !== next?.priority) return best?.link;
    const message = `several Use Everywhere nodes match "${to.label}", so none is used. Wire it directly.`;
    if (!getOwn(canvas.nodes, to.id)?.mode) problems.push([to.id, warning("ambiguous_broadcast", message)]);
    return undefined;
  }

  const nodes = mapValues(canvas.nodes, (node, id) => receive(id, node, { ...stage, choose }));
  if (!("outputs" in canvas)) return { canvas: { ...canvas, nodes }, problems };
  const outputs = canvas.outputs.map((output) => {
    const { name, label = name, type } = output;
    return { ...output, link: output.link ?? choose({ id: SUBGRAPH_OUTPUTS, title: "", label, type }) };
  });
  return { canvas: { ...canvas, nodes, outputs }, problems };
}

/** Strongest first. */
function findBroadcasts(stage: Stage, problems: Broadcasted["problems"]): Broadcast[] {
  const { nodes, layout } = stage.canvas;
  const all: Broadcast[] = [];
  for (const id in nodes) {
    const node = nodes[id];
    if (!node || node.mode || !broadcasts(node)) continue;
    const signals = findSignals(id, node, stage);
    const rules = readRules(id, node, { layout, signals });
    for (const [at, rule] of rules?.entries() ?? []) {
      const link = signals[at]?.link;
      if (link) all.push({ ...rule, link });
    }
    if (rules && all.length <= MOST_BROADCASTS) continue;
    const cause = rules
      ? `is past the limit of ${MOST_BROADCASTS} broadcasts`
      : "has a pattern that is too costly to run";
    const next = "Convert its broadcasts to real links in ComfyUI, or import a picture that the workflow made.";
    problems.push([id, error("unsupported_broadcast", `${cause}. ${next}`)]);
    return [];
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
