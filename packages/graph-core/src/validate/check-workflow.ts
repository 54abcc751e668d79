import type { Catalog, NodeClass } from "../catalog/catalog.ts";
import { type Compiled, compile } from "../compile/compile.ts";
import type { Finding } from "../finding.ts";
import type { Canvas, Graph, GraphNode } from "../graph/graph.ts";
import { getOwn, setOwn } from "../json/records.ts";
import type { Limits } from "../limits.ts";
import type { Prompt } from "../prompt/prompt.ts";
import { findingAt } from "../wording.ts";
import { checkSeparators } from "./check-separators.ts";
import { missingClass } from "./missing-class.ts";
import { validate } from "./validate.ts";

/** What a workflow is checked against. */
export interface CheckOptions {
  catalog: Catalog;
  /** Where `catalog` is merged, and so lists no files: each backend's own, which say how models are spelled. */
  backends?: Catalog[];
  limits?: Limits;
}

const MISFIT = /^(value_|invalid_input_type|coerced_value)/;

/** All that the compiler and the validator say of a workflow. Nodes that cannot be compiled do not hide faults in the rest. */
export function checkWorkflow(
  { graph, compiled }: { graph: Graph; compiled: Compiled },
  options: CheckOptions,
): Finding[] {
  const { catalog, backends = [] } = options;
  const nodeAt = (id: string | null) => graphNode(graph, compiled, id ?? "");
  const refused = new Set(compiled.findings.filter(({ severity }) => severity === "error").map(({ node }) => node));
  const prompt = compiled.prompt ?? promptAround([...refused].map(nodeAt), graph, options) ?? {};
  const checked = compiled.prompt || Object.keys(prompt).length > 0 ? validate(prompt, catalog) : [];
  const others = [...checked, ...checkSeparators(prompt, backends)].filter(({ node }) => !refused.has(node));
  const explain = missingClass(catalog);
  return [...withoutDoubtfulFills(compiled.findings, prompt, catalog), ...others].map((finding) => {
    const { code, node: id } = finding;
    const node = code === "missing_node_type" && nodeAt(id);
    const ran = getOwn(prompt, id ?? "");
    if (!node || id === null || refused.has(id) || ran?.class_type !== node.class) return finding;
    // Only the graph knows the pack that a node was saved with.
    return findingAt({ node: id, title: ran._meta?.title || node.class || "Node" }, explain(node));
  });
}

/** A short list whose values do not suit their widgets has shifted, and defaults at its end would only hide that. */
function withoutDoubtfulFills(findings: Finding[], prompt: Prompt, catalog: Catalog): Finding[] {
  if (!findings.some(({ fix }) => fix?.kind === "fill")) return findings;
  const misfits = validate(prompt, { ...catalog, listsFiles: false }).filter(({ code }) => MISFIT.test(code));
  const shifted = new Set(misfits.map(({ node }) => node));
  return findings.map((finding) => {
    const { fix, ...unfixed } = finding;
    return fix?.kind === "fill" && shifted.has(finding.node) ? unfixed : finding;
  });
}

function graphNode(graph: Graph, { sources }: Compiled, id: string): GraphNode | undefined {
  const source = getOwn(sources, id);
  const inside = (canvas: Canvas | undefined, instance: string) =>
    getOwn(graph.subgraphs, getOwn(canvas?.nodes ?? {}, instance)?.class ?? "");
  return source && getOwn(source.path.reduce(inside, graph)?.nodes ?? {}, source.node);
}

/** The prompt that there would be if the unresolved nodes had sockets alone. It is for checking, and must never run. */
function promptAround(
  nodes: (GraphNode | undefined)[],
  graph: Graph,
  { catalog, limits }: CheckOptions,
): Prompt | null {
  if (!nodes.every((node) => node?.unresolved)) return null;
  const classes = { ...catalog.classes };
  for (const { class: name, signature } of nodes.filter((node) => node !== undefined)) {
    const standIn: NodeClass = { title: name, category: "", inputs: [], outputs: signature?.outputs ?? [] };
    setOwn(classes, name, standIn);
  }
  return compile(graph, { ...catalog, classes }, limits).prompt;
}
