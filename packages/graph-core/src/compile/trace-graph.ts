import type { Catalog } from "../catalog/catalog.ts";
import type { Finding } from "../finding.ts";
import { checkNesting } from "../graph/check-nesting.ts";
import type { Graph } from "../graph/graph.ts";
import { resolveNodes } from "../graph/resolve-nodes.ts";
import { Shapes } from "../graph/shapes.ts";
import type { Limits } from "../limits.ts";
import { error, findingAt } from "../wording.ts";
import { WorkBudget } from "../work-budget.ts";
import { expandSubgraphs, type FlatNode, type Report } from "./expand-subgraphs.ts";
import { type Feed, isActive, traceInputs } from "./trace-inputs.ts";

/** A graph laid flat, with the source of every input that goes into its prompt. */
export interface Trace {
  nodes: FlatNode[];
  active: FlatNode[];
  feeds: Feed[];
  findings: Finding[];
  /** Adds to `findings`, once for each message. */
  report: Report;
  budget: WorkBudget;
}

/** The part of compiling that writing values back shares. */
export function traceGraph(saved: Graph, catalog: Catalog, limits: Limits): Trace {
  const findings: Finding[] = [];
  const said = new Set<string>();
  const report: Report = (at, problem, input) => {
    const finding = findingAt({ node: at.flatId, title: at.title, input }, problem);
    if (!said.has(finding.message)) findings.push(finding);
    said.add(finding.message);
  };
  const budget = new WorkBudget();
  const refusal = checkNesting(saved, limits);
  if (refusal) {
    findings.push({ ...error(refusal.code, refusal.message), node: null, input: null });
    return { nodes: [], active: [], feeds: [], findings, report, budget };
  }
  const graph = resolveNodes(saved, catalog);
  const nodes = expandSubgraphs(graph, { shapes: new Shapes(graph.subgraphs, catalog), budget, report });
  const active = nodes.filter(isActive);
  return { nodes, active, feeds: traceInputs(active, report), findings, report, budget };
}
