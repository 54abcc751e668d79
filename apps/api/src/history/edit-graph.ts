import type { Graph, GraphNode, Input, Json, Link, Prompt } from "@gesso/graph-core";
import { getOwn, isLink, sameJson, setOwn } from "@gesso/graph-core";

/** A prompt before and after an edit, and the graph that the edited one makes by itself. */
export interface PromptEdit {
  before: Prompt;
  after: Prompt;
  drawn: Graph;
}

const GAP = 80;

/**
 * A copy of a graph with the nodes, wires and titles that were edited in its prompt, as far as they are on the root
 * canvas. Values that stay values are left alone. Compile the result to see whether that was all.
 */
export function editGraph(original: Graph, { before, after, drawn }: PromptEdit): Graph {
  const graph = structuredClone(original);
  const isKept = (id: string) => getOwn(before, id)?.class_type === getOwn(after, id)?.class_type;
  const added = Object.keys(after).filter((id) => !isKept(id));
  for (const id of Object.keys(before)) if (!Object.hasOwn(after, id)) renumber(graph, id, undefined);
  const numbers = [...Object.keys(graph.nodes), ...Object.keys(after)].map(Number).filter(Number.isSafeInteger);
  let free = Math.max(0, ...numbers) + 1;
  // A prompt does not show that a note, or a node that is switched off, has the id which looks free.
  for (const id of added) if (!Object.hasOwn(before, id) && getOwn(graph.nodes, id)) renumber(graph, id, `${free++}`);
  addNodes(graph, drawn, added);

  for (const [id, { inputs, _meta }] of Object.entries(after)) {
    const [node, fresh, box] = [getOwn(graph.nodes, id), getOwn(drawn.nodes, id), getOwn(graph.layout.nodes, id)];
    if (!node || !fresh) continue;
    const old = isKept(id) ? getOwn(before, id) : undefined;
    if (old && box && _meta?.title !== undefined && _meta.title !== old._meta?.title) box.title = _meta.title;
    for (const name of new Set([...Object.keys(old?.inputs ?? {}), ...Object.keys(inputs)])) {
      const [was, now] = [getOwn(old?.inputs ?? {}, name), getOwn(inputs, name)];
      if (sameJson(was, now) || [was, now].every((value) => value !== undefined && !isLink(value))) continue;
      const { link: _, ...held }: Input = getOwn(node.inputs, name) ?? {};
      const input = getOwn(fresh.inputs, name);
      const link = input?.link && (getOwn(graph.nodes, input.link.node) ? input.link : wireLike(original, before, now));
      if (input) setOwn(node.inputs, name, { ...held, ...input, ...(link && { link }) });
      else delete node.inputs[name];
      unbend(graph, id, name);
    }
  }
  return graph;
}

/** New nodes go in a row below all others. One that replaces another under its id takes its spot. */
function addNodes({ nodes, layout }: Graph, drawn: Graph, ids: string[]): void {
  const boxes = [...Object.values(layout.nodes), ...layout.groups];
  let x = boxes.reduce((left, box) => Math.min(left, box.x), boxes[0]?.x ?? 0);
  const y = boxes.reduce((bottom, box) => Math.max(bottom, box.y + box.height), boxes[0]?.y ?? 0) + GAP;
  for (const id of ids) {
    const [node, box, old] = [getOwn(drawn.nodes, id), getOwn(drawn.layout.nodes, id), getOwn(layout.nodes, id)];
    if (!node || !box) continue;
    setOwn<GraphNode>(nodes, id, structuredClone(node));
    setOwn(layout.nodes, id, { ...box, x: old?.x ?? x, y: old?.y ?? y });
    if (!old) x += box.width + GAP;
  }
}

/** Gives a node another id, or with none removes it and its wires. */
function renumber(graph: Graph, id: string, to: string | undefined): void {
  for (const records of [graph.nodes, graph.layout.nodes] as Record<string, unknown>[]) {
    if (to && Object.hasOwn(records, id)) setOwn(records, to, getOwn(records, id));
    delete records[id];
  }
  for (const [reader, { inputs }] of Object.entries(graph.nodes))
    for (const [name, input] of Object.entries(inputs)) {
      if (input.link?.node !== id) continue;
      if (to) input.link.node = to;
      else {
        delete input.link;
        if (input.value === undefined) delete inputs[name];
        unbend(graph, reader, name);
      }
    }
  for (const dot of Object.values(graph.layout.reroutes ?? {}))
    dot.feeds &&= dot.feeds.flatMap((feed) => (feed.node !== id ? feed : to ? { ...feed, node: to } : []));
}

function unbend({ layout }: Graph, id: string, name: string): void {
  for (const dot of Object.values(layout.reroutes ?? {}))
    dot.feeds &&= dot.feeds.filter(({ node, input }) => node !== id || input !== name);
}

/** A wire on the root canvas that already brings this output of a node inside a subgraph. */
function wireLike(graph: Graph, prompt: Prompt, source: Json | undefined): Link | undefined {
  for (const [id, { inputs }] of Object.entries(graph.nodes))
    for (const [name, { link }] of Object.entries(inputs))
      if (link && sameJson(getOwn(getOwn(prompt, id)?.inputs ?? {}, name), source)) return link;
  return undefined;
}
