import { type Canvas, type GraphNode, type Link, SUBGRAPH_INPUTS, type Subgraph } from "../graph/graph.ts";
import { byId } from "../graph/ids.ts";
import type { Shapes } from "../graph/shapes.ts";
import { asNumber, asObject, type JsonObject } from "../json/json.ts";
import { append, getOwn, mapValues, setOwn } from "../json/records.ts";
import { error, type Problem, warning } from "../wording.ts";
import { useEverywhere } from "./use-everywhere.ts";

interface Receiver {
  id: string;
  title: string;
  label: string;
}

interface Broadcast {
  link: Link;
  priority: number;
  accepts(receiver: Receiver): boolean;
}

interface Context {
  canvas: Canvas | Subgraph;
  shapes: Shapes;
  report(id: string, problem: Problem): void;
}

/** A canvas's nodes with the wires that Use Everywhere would add when the workflow is queued. */
export function broadcastLinks(context: Context): Canvas["nodes"] {
  const { canvas, shapes, report } = context;
  const byType = new Map<string, Broadcast[]>();
  for (const [id, node] of byId(canvas.nodes)) {
    if (node.mode || !(useEverywhere.owns(node.class) || properties(node).ue_convert)) continue;
    for (const [type, broadcast] of broadcastsOf(id, node, context)) append(byType, type, broadcast);
  }
  if (byType.size === 0) return canvas.nodes;
  for (const broadcasts of byType.values()) broadcasts.sort((a, b) => b.priority - a.priority);
  return mapValues(canvas.nodes, (node, id) => {
    if (node.mode || useEverywhere.owns(node.class) || properties(node).rejects_ue_links) return node;
    const layout = getOwn(canvas.layout.nodes, id);
    const shape = shapes.of(node);
    const inputs = { ...node.inputs };
    for (const { name, type, widget } of shape.inputs) {
      const input = getOwn(inputs, name);
      const flagged = getOwn(
        asObject(settings(node)[widget ? "widget_ue_connectable" : "input_ue_unconnectable"]),
        name,
      );
      const wired = input?.link && getOwn(canvas.nodes, input.link.node)?.mode !== "muted";
      // A widget must opt in, and a socket may opt out.
      if (wired || Boolean(flagged) !== Boolean(widget)) continue;
      const receiver = {
        id,
        title: layout?.title ?? shape.title,
        label: getOwn(layout?.inputLabels ?? {}, name) ?? name,
      };
      const [best, next] = bestTwo(byType.get(type) ?? [], receiver);
      if (best && best.priority !== next?.priority) setOwn(inputs, name, { ...input, link: best.link });
      else if (best)
        report(
          id,
          warning(
            "ambiguous_broadcast",
            `several Use Everywhere nodes match "${name}", so none is used. Wire it directly.`,
          ),
        );
    }
    return { ...node, inputs };
  });
}

function bestTwo(byPriority: Broadcast[], receiver: Receiver): Broadcast[] {
  const found: Broadcast[] = [];
  for (const broadcast of byPriority) {
    if (broadcast.link.node !== receiver.id && broadcast.accepts(receiver)) found.push(broadcast);
    if (found.length === 2) break;
  }
  return found;
}

const properties = (node: GraphNode) => asObject(node.carried?.properties);
const settings = (node: GraphNode) => ({ ...properties(node), ...asObject(properties(node).ue_properties) });

function broadcastsOf(id: string, node: GraphNode, context: Context): [string, Broadcast][] {
  const rules = settings(node);
  const sources = sourcesOf(id, node, context);
  const [title, input] = [pattern(rules, "title"), pattern(rules, "input")];
  const repeats = (type: string) => sources.filter((source) => source.type === type).length > 1;
  const unsupported =
    /\?|Seed|Prompts/.test(useEverywhere.owns(node.class) ? node.class : "") ||
    UNSUPPORTED.some((rule) => rules[rule] && rules[rule] !== ".*") ||
    (rules.repeated_type_rule && sources.some(({ type }) => repeats(type)));
  if (unsupported || title === null || input === null) {
    const message =
      "uses a Use Everywhere rule that Gesso cannot work out. Convert its broadcasts to real links in ComfyUI, or import a picture that the workflow made.";
    context.report(id, error("unsupported_broadcast", message));
    return [];
  }
  const priority = asNumber(rules.priority) || (title || input ? 30 : 10);
  return sources.map(({ type, link, label }) => {
    const named = repeats(type);
    const accepts = (to: Receiver) =>
      (!named || to.label === label) && (title?.(to.title) ?? true) && (input?.(to.label) ?? true);
    return [type, { link, priority, accepts }];
  });
}

const UNSUPPORTED = [
  "group_restricted",
  "color_restricted",
  "group_regex",
  "seed_inputs",
  "prompt_regexes",
  "string_to_combo",
  "send_to_any",
  "apply_to_unrepeated",
];

function sourcesOf(id: string, node: GraphNode, { canvas, shapes }: Context) {
  const layout = getOwn(canvas.layout.nodes, id);
  if (!useEverywhere.owns(node.class)) {
    const silent = asObject(settings(node).output_not_broadcasting);
    return shapes.of(node).outputs.flatMap(({ name, type }, output) => {
      const label = getOwn(layout?.outputLabels ?? {}, name) ?? name;
      return getOwn(silent, name) ? [] : [{ type, label, link: { node: id, output } }];
    });
  }
  return byId(node.inputs).flatMap(([name, { link, type: saved }]) => {
    const source = link && getOwn(canvas.nodes, link.node);
    if (!link || source?.mode === "muted") return [];
    const boundary = link.node === SUBGRAPH_INPUTS && "inputs" in canvas ? canvas.inputs : [];
    const type = (source ? shapes.of(source).outputs : boundary)[link.output]?.type ?? saved ?? "*";
    return [{ type, link, label: getOwn(layout?.inputLabels ?? {}, name) ?? name }];
  });
}

/** A test for names; undefined if there is no pattern; null for one that is broken or could take exponential time. */
function pattern(rules: JsonObject, kind: string): ((name: string) => boolean) | null | undefined {
  const source = rules[`${kind}_regex`];
  if (typeof source !== "string" || source === "" || source === ".*") return undefined;
  if (
    source.length > 200 ||
    /\)[*+{]|\\[1-9k]/.test(source) ||
    source.split(/[*+{]/).length > 3 ||
    source.split(/[(?]/).length > 7
  )
    return null;
  try {
    const regex = new RegExp(source);
    return (name) => regex.test(name.slice(0, 200)) !== Boolean(rules[`${kind}_regex_invert`]);
  } catch {
    return null;
  }
}
