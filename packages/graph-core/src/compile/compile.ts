import type { Catalog } from "../catalog/catalog.ts";
import type { Finding } from "../finding.ts";
import type { Graph } from "../graph/graph.ts";
import type { Json } from "../json/json.ts";
import { getOwn, setOwn } from "../json/records.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import type { Prompt, Target } from "../prompt/prompt.ts";
import type { Variable } from "../variables/variable.ts";
import { checkNodes } from "./check-nodes.ts";
import { emitValues } from "./emit-values.ts";
import { type Trace, traceGraph } from "./trace-graph.ts";
import type { Feed } from "./trace-inputs.ts";

/** A Graph's prompt, and what is known about it. Plain data. */
export interface Compiled {
  /** Null exactly when `findings` has an error. */
  prompt: Prompt | null;
  /** By flat id. */
  sources: Record<string, Source>;
  variables: Variable[];
  /** Groups of inputs that one value feeds: a primitive, or a promoted widget. */
  shared: Target[][];
  findings: Finding[];
}

/** A node of a Graph: the subgraph instances that lead to it from the root, and its id there. */
export interface Source {
  path: string[];
  node: string;
}

/** Turns an editable graph into the prompt that ComfyUI runs. What it cannot compile, it refuses by name. */
export function compile(graph: Graph, catalog: Catalog, limits: Limits = DEFAULT_LIMITS): Compiled {
  const trace = traceGraph(graph, catalog, limits);
  checkNodes(trace, catalog);
  const { values, variables, shared } = emitValues(trace);
  const { active, findings } = trace;
  const sources = Object.fromEntries(active.map(({ flatId, scope, id }) => [flatId, { path: scope.path, node: id }]));
  const refused = findings.some((finding) => finding.severity === "error");
  return { prompt: refused ? null : emitPrompt(trace, values), sources, variables, shared, findings };
}

function emitPrompt({ active, feeds }: Trace, values: ReadonlyMap<Feed, Json>): Prompt {
  const prompt: Prompt = {};
  for (const { flatId, node, title } of active)
    setOwn(prompt, flatId, { class_type: node.class, inputs: {}, _meta: { title } });
  for (const feed of feeds) {
    const value = "output" in feed.from ? [feed.from.flatId, feed.from.output] : values.get(feed);
    const node = getOwn(prompt, feed.at.flatId);
    if (node && value !== undefined) setOwn(node.inputs, feed.spec.name, value);
  }
  return prompt;
}
