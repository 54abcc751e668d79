import { type Catalog, findClass, type NodeClass, type Replacement } from "../catalog/catalog.ts";
import { replacementOf } from "../catalog/retired.ts";
import { asArray, asId, asObject, asString, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { getOwn, omit, setOwn } from "../json/records.ts";
import { walkWidgetSlots, widgetDefault } from "../widgets/widget-slots.ts";
import { type Problem, quote, warning } from "../wording.ts";
import { nameOldValues, replacedInputs, replacedName, replacedOutput } from "./map-replaced.ts";

/** A canvas of an editor file, and what was done to it, by node id. */
export interface ReplacedCanvas {
  canvas: JsonObject;
  problems: [string, Problem][];
}

/** One node after its replacement. */
interface Replaced {
  node: JsonObject;
  /** The new index of each output. */
  moves: number[];
  /** The ids of the links into inputs that the successor lacks. */
  cut: string[];
  problem: Problem;
}

const SEARCH_NAME = "Node name for S&R";

/** The root or a subgraph of an editor file, with its nodes of retired classes replaced: all, or those of these ids. */
export function replaceSavedNodes(canvas: JsonObject, catalog: Catalog, only?: ReadonlySet<string>): ReplacedCanvas {
  const replaced = new Map<string | undefined, Replaced>();
  for (const saved of asArray(canvas.nodes)) {
    const node = asObject(saved);
    const replacement = replacementOf(asString(node.type) ?? "", catalog);
    const successor = replacement && findClass(catalog, replacement.class);
    const id = asId(node.id);
    if (successor && id !== undefined && (only?.has(id) ?? true))
      replaced.set(id, replaceNode(node, replacement, successor));
  }
  if (replaced.size === 0) return { canvas, problems: [] };

  const cut = new Set<string | undefined>([...replaced.values()].flatMap((done) => done.cut));
  const nodes = asArray(canvas.nodes).map((node) => replaced.get(asId(asObject(node).id))?.node ?? node);
  const links = asArray(canvas.links).flatMap((link): Json[] => {
    const { id, origin_id, origin_slot } = asObject(link);
    const [linkId, from, output] = Array.isArray(link) ? link : [id, origin_id, origin_slot];
    if (cut.has(asId(linkId))) return [];
    const moved = replaced.get(asId(from))?.moves[Number(output)];
    if (moved === undefined || moved === Number(output)) return [link];
    return [Array.isArray(link) ? link.with(2, moved) : { ...asObject(link), origin_slot: moved }];
  });
  return {
    canvas: {
      ...canvas,
      nodes: cut.size > 0 ? nodes.map((node) => withoutLinks(node, cut)) : nodes,
      ...(Array.isArray(canvas.links) && { links }),
    },
    problems: [...replaced].map(([id = "", { problem }]) => [id, problem]),
  };
}

function replaceNode(saved: JsonObject, replacement: Replacement, successor: NodeClass): Replaced {
  const node: JsonObject = { ...saved, type: replacement.class };
  const properties = asObject(saved.properties);
  if (properties[SEARCH_NAME] === saved.type) node.properties = { ...properties, [SEARCH_NAME]: replacement.class };

  const sockets = asArray(saved.inputs).map(asObject);
  const hasNoPlace = (name: string) => replacedName(name, replacement) === undefined;
  const unwired = sockets.filter(({ name, link }) => asId(link) !== undefined && hasNoPlace(asString(name) ?? ""));
  if (sockets.length > 0) node.inputs = sockets.map((socket) => renameSocket(socket, replacement));

  const old = nameOldValues(saved.widgets_values ?? saved.widgets_values_named, replacement, successor);
  const { list, named, defaulted } = writeValues(old, replacement, successor);
  const rewritten = Boolean(replacement.inputs ?? replacement.widgets);
  if (rewritten && (list.length > 0 || saved.widgets_values)) node.widgets_values = list;
  if (rewritten && saved.widgets_values_named) node.widgets_values_named = named;

  const outputs = asArray(saved.outputs).map(asObject);
  const moves = outputs.map(({ name }, at) => {
    const sameName = successor.outputs[at]?.name === name ? at : successor.outputs.findIndex((to) => to.name === name);
    return replacement.outputs || sameName < 0 ? replacedOutput(at, replacement) : sameName;
  });
  if (moves.some((to, from) => to !== from)) {
    node.outputs = successor.outputs.map(({ name, type }, to) => {
      const links = outputs.flatMap((output, from) => (moves[from] === to ? asArray(output.links) : []));
      return { name, type, links };
    });
  }

  const dropped = new Set([...unwired.map(({ name }) => String(name)), ...Object.keys(old).filter(hasNoPlace)]);
  dropped.delete("control_after_generate");
  const from = asString(saved.type) ?? "";
  const message = [
    `the class ${quote(from)} is retired, and is read as ${quote(replacement.class)}.`,
    ...(dropped.size > 0 ? [`That has no ${[...dropped].join(", ")}.`] : []),
    ...(rewritten && defaulted.length > 0 ? [`It takes its default for ${defaulted.join(", ")}.`] : []),
  ].join(" ");
  const problem: Problem = {
    ...warning("retired_node", message),
    suggestion: { class: replacement.class },
    change: { kind: "replace", from, to: replacement },
  };
  return { node, moves, cut: unwired.flatMap(({ link }) => asId(link) ?? []), problem };
}

/** A socket keeps its place even if it is left unwired, since links count on the places of those after it. */
function renameSocket(socket: JsonObject, replacement: Replacement): JsonObject {
  const name = replacedName(asString(socket.name) ?? "", replacement);
  if (name === undefined) return { ...socket, link: null };
  if (name === socket.name) return socket;
  const widget = isJsonObject(socket.widget) && { widget: { ...socket.widget, name } };
  return { ...omit(socket, ["localized_name"]), name, ...widget };
}

function writeValues(old: JsonObject, replacement: Replacement, successor: NodeClass) {
  const given = replacedInputs(old, replacement, (value) => value);
  const list: Json[] = [];
  const named: JsonObject = {};
  const defaulted: string[] = [];
  walkWidgetSlots(successor.inputs, {
    value(spec, isSaved) {
      const value = getOwn(given, spec.name) ?? widgetDefault(spec) ?? null;
      if (!isSaved) return value;
      if (!Object.hasOwn(given, spec.name) && !spec.optional) defaulted.push(spec.name);
      list.push(value);
      setOwn(named, spec.name, value);
      return value;
    },
    control: () => list.push(old.control_after_generate ?? "fixed"),
    filler: (usual) => list.push(usual),
  });
  return { list, named, defaulted };
}

function withoutLinks(node: Json, cut: ReadonlySet<string | undefined>): Json {
  if (!isJsonObject(node) || !Array.isArray(node.outputs)) return node;
  const outputs = node.outputs.map((output) =>
    isJsonObject(output) && Array.isArray(output.links)
      ? { ...output, links: output.links.filter((id) => !cut.has(asId(id))) }
      : output,
  );
  return { ...node, outputs };
}
