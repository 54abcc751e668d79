import { type Catalog, findClass } from "../catalog/catalog.ts";
import type { Canvas, Graph, GraphNode } from "../graph/graph.ts";
import { getOwn } from "../json/records.ts";
import type { Place } from "../wording.ts";
import type { Sighting } from "./key-shapes.ts";
import { type KeySources, keySources } from "./key-sources.ts";
import { keysInJson } from "./keys-in-json.ts";
import { keysInText } from "./keys-in-text.ts";
import { type KeyName, keyName } from "./looks-like-key.ts";

/** A key on a node. `part` says where, if it is not in an input. */
export interface NodeSighting extends Sighting {
  place: Place;
  part?: string;
}

/** The classes that call a service, and so are likely to take a key. */
const CALLS_OUT =
  /API|Api(?![a-z])|(^|[^a-z])api(?![a-z])|LLM|GPT|OpenAI|Gemini|Claude|Anthropic|DeepSeek|Replicate|Civitai|Translat/;

/** The keys on every node of a graph: switched on or off, known or not, in a subgraph that is used or not. */
export function keysInGraph(graph: Graph, catalog: Catalog): NodeSighting[] {
  const sources = keySources(graph);
  return [...prefixesOf(graph)].flatMap(([canvas, prefix]) =>
    Object.entries(canvas.nodes).flatMap(([id, node]) => {
      const own = getOwn(canvas.layout.nodes, id)?.title;
      const title =
        own ?? getOwn(graph.subgraphs, node.class)?.name ?? findClass(catalog, node.class)?.title ?? node.class;
      const place = { node: prefix + id, title };
      return [
        ...keysOnNode(node, place, sources),
        ...keysInText(own ?? "").map((sighting) => ({ ...sighting, place, part: "its title" })),
      ];
    }),
  );
}

function keysOnNode(node: GraphNode, place: Place, sources: KeySources): NodeSighting[] {
  const whole = sources.nodes.get(node) ?? keyName(place.title) ?? keyName(node.class);
  const { extraValues, ...carried } = node.carried ?? {};
  const unnamed = whole ?? hintOf(node);
  return [
    ...Object.entries(node.inputs).flatMap(([input, { value }]) =>
      keysInJson(value, keyName(input) ?? sources.inputs.get(node)?.get(input) ?? whole).map((sighting) => ({
        ...sighting,
        place: { ...place, input },
      })),
    ),
    ...[...keysInJson(node.unresolved?.values, unnamed), ...keysInJson(extraValues, unnamed)].map((sighting) => ({
      ...sighting,
      place,
      part: "a saved value",
    })),
    ...keysInJson(carried).map((sighting) => ({ ...sighting, place, part: "a property" })),
  ];
}

/** Values without names may be a key if one of the node's sockets is named as one, or if it calls a service. */
function hintOf({ class: name, signature, inputs }: GraphNode): KeyName | undefined {
  const sockets = [...(signature?.inputs.map((socket) => socket.name) ?? []), ...Object.keys(inputs)];
  return sockets.some(keyName) || CALLS_OUT.test(name) ? "key" : undefined;
}

/** Each canvas with the start of its flat ids: that of its first instance, or the subgraph's own id if it has none. */
function prefixesOf(graph: Graph): Map<Canvas, string> {
  const prefixes = new Map<Canvas, string>([[graph, ""]]);
  for (const [canvas, prefix] of prefixes) {
    for (const [id, node] of Object.entries(canvas.nodes)) {
      const subgraph = getOwn(graph.subgraphs, node.class);
      if (subgraph && !prefixes.has(subgraph)) prefixes.set(subgraph, `${prefix}${id}:`);
    }
  }
  for (const [id, subgraph] of Object.entries(graph.subgraphs))
    if (!prefixes.has(subgraph)) prefixes.set(subgraph, `${id}:`);
  return prefixes;
}
