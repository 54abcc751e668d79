import { type Catalog, findClass, type Replacement } from "../catalog/catalog.ts";
import type { Canvas, Graph, GraphNode, Input, Link, Subgraph } from "../graph/graph.ts";
import { resolveNode } from "../graph/resolve-nodes.ts";
import { compact, getOwn, mapValues, setOwn } from "../json/records.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import type { Fix } from "./fix.ts";
import { type Edit, locateFixes } from "./locate-fixes.ts";
import { nameOldValues, replacedInputs, replacedName, replacedOutput } from "./map-replaced.ts";

/** The graph with these fixes applied where its values are kept. Nodes that they leave alone keep their identity. */
export function fixGraph(
  graph: Graph,
  fixes: readonly Fix[],
  catalog: Catalog,
  limits: Limits = DEFAULT_LIMITS,
): Graph {
  // The other fixes name inputs as the successors do.
  const phases = [fixes.filter(({ kind }) => kind === "replace"), fixes.filter(({ kind }) => kind !== "replace")];
  return phases.reduce((fixed, phase) => (phase.length > 0 ? applyAll(fixed, phase, catalog, limits) : fixed), graph);
}

function applyAll(graph: Graph, fixes: Fix[], catalog: Catalog, limits: Limits): Graph {
  const edits = locateFixes(graph, fixes, catalog, limits);
  const subgraphs = mapValues(graph.subgraphs, (subgraph, id) => fixCanvas(subgraph, edits.get(id), catalog));
  return { ...fixCanvas(graph, edits.get(null), catalog), subgraphs };
}

function fixCanvas<T extends Canvas | Subgraph>(canvas: T, edits: Edit[] | undefined, catalog: Catalog): T {
  if (!edits) return canvas;
  const nodes = { ...canvas.nodes };
  const replaced = new Map<string, Replacement>();
  for (const { id, fix } of edits) {
    const node = getOwn(nodes, id);
    if (!node) continue;
    const fixed = fix.kind === "replace" ? replace(node, fix, catalog) : setValues(node, fix, catalog);
    if (fix.kind === "replace" && fixed !== node) replaced.set(id, fix.to);
    setOwn(nodes, id, fixed);
  }
  return replaced.size === 0 ? { ...canvas, nodes } : followWires({ ...canvas, nodes }, replaced);
}

function setValues(saved: GraphNode, fix: Exclude<Fix, { kind: "replace" }>, catalog: Catalog): GraphNode {
  const node = resolveNode(saved, catalog);
  const [values, old] = fix.kind === "fill" ? [Object.entries(fix.values)] : [[[fix.input, fix.to] as const], fix.from];
  const due = values.filter(([name]) => getOwn(node.inputs, name)?.value === old);
  if (due.length === 0) return saved;
  const inputs = { ...node.inputs };
  for (const [name, value] of due) setOwn(inputs, name, { ...getOwn(inputs, name), value });
  return { ...node, inputs };
}

function replace(node: GraphNode, { from, to }: Extract<Fix, { kind: "replace" }>, catalog: Catalog): GraphNode {
  const successor = findClass(catalog, to.class);
  if (node.class !== from || !successor) return node;
  const old = { ...node.inputs };
  for (const [name, value] of Object.entries(nameOldValues(node.unresolved?.values, to, successor)))
    if (name !== "control_after_generate") setOwn(old, name, { ...getOwn(old, name), value });
  const inputs = replacedInputs<Input>(old, to, (value) => ({ value }));
  return compact({ ...node, class: to.class, inputs, signature: undefined, unresolved: undefined });
}

function followWires<T extends Canvas | Subgraph>(canvas: T, replaced: ReadonlyMap<string, Replacement>): T {
  function follow<End extends { link?: Link }>(end: End): End {
    const replacement = end.link && replaced.get(end.link.node);
    if (!end.link || !replacement) return end;
    const output = replacedOutput(end.link.output, replacement);
    return output === end.link.output ? end : { ...end, link: { ...end.link, output } };
  }
  const nodes = mapValues(canvas.nodes, (node) =>
    Object.values(node.inputs).some((input) => follow(input) !== input)
      ? { ...node, inputs: mapValues(node.inputs, follow) }
      : node,
  );
  const reroutes = mapValues(canvas.layout.reroutes ?? {}, (dot) => {
    const feeds = dot.feeds?.flatMap(({ node, input: name }) => {
      const replacement = replaced.get(node);
      const input = replacement ? replacedName(name, replacement) : name;
      return input === undefined ? [] : { node, input };
    });
    return compact({ ...dot, feeds });
  });
  return {
    ...canvas,
    nodes,
    ...(canvas.layout.reroutes && { layout: { ...canvas.layout, reroutes } }),
    ...("outputs" in canvas && { outputs: canvas.outputs.map(follow) }),
  };
}
