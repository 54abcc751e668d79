import { type Catalog, findClass } from "../catalog/catalog.ts";
import type { Canvas, Graph, GraphNode } from "../graph/graph.ts";
import { getOwn, omit } from "../json/records.ts";
import type { Place } from "../wording.ts";
import type { Sighting } from "./key-shapes.ts";
import { keySources } from "./key-sources.ts";
import { keysInJson } from "./keys-in-json.ts";
import { keysInText } from "./keys-in-text.ts";
import { type KeyName, keyLabel, keyName } from "./looks-like-key.ts";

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
  // A graph has the same few classes, titles and inputs many times over.
  const [nameOf, labelOf] = [remembering(keyName), remembering(keyLabel)];
  const found: NodeSighting[] = [];
  for (const [canvas, prefix] of prefixesOf(graph)) {
    for (const [id, node] of Object.entries(canvas.nodes)) {
      const own = getOwn(canvas.layout.nodes, id)?.title;
      const title =
        own ?? getOwn(graph.subgraphs, node.class)?.name ?? findClass(catalog, node.class)?.title ?? node.class;
      const note = (sightings: Sighting[], { input, part }: { input?: string; part?: string }) => {
        for (const sighting of sightings) found.push({ ...sighting, part, place: { node: prefix + id, title, input } });
      };
      const whole = sources.nodes.get(node) ?? labelOf(title) ?? labelOf(node.class);
      const fed = sources.inputs.get(node);
      for (const input in node.inputs)
        note(keysInJson(node.inputs[input]?.value, nameOf(input) ?? fed?.get(input) ?? whole), { input });
      for (const values of [node.unresolved?.values, node.carried?.extraValues])
        if (values !== undefined) note(keysInJson(values, whole ?? hintOf(node)), { part: "a saved value" });
      if (node.carried) note(keysInJson(omit(node.carried, ["extraValues"])), { part: "a property" });
      if (own) note(keysInText(own), { part: "its title" });
    }
  }
  return found;
}

function remembering(judge: typeof keyName): typeof keyName {
  const known = new Map<string, KeyName | undefined>();
  return (name) => (known.has(name) ? known : known.set(name, judge(name))).get(name);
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
