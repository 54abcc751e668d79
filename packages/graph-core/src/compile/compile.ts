import type { Catalog } from "../catalog/catalog.ts";
import type { Finding } from "../finding.ts";
import type { Graph } from "../graph/graph.ts";
import type { Json, JsonObject } from "../json/json.ts";
import { setOwn } from "../json/records.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import { packOf } from "../packs/packs.ts";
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
  const compiled = compileAnyway(graph, catalog, limits);
  return compiled.findings.some((finding) => finding.severity === "error") ? { ...compiled, prompt: null } : compiled;
}

/** The same, with as much of a prompt as there is when there are errors. That one is for comparing, never for running. */
export function compileAnyway(graph: Graph, catalog: Catalog, limits: Limits): Compiled & { prompt: Prompt } {
  const trace = traceGraph(graph, catalog, limits);
  checkNodes(trace, catalog);
  const { values, variables, shared } = emitValues(trace);
  const { active, findings } = trace;
  const sources: Compiled["sources"] = {};
  for (const { flatId, scope, id } of active) setOwn(sources, flatId, { path: scope.path, node: id });
  return { prompt: emitPrompt(trace, values), sources, variables, shared, findings };
}

/** The feeds come node by node, in the order of `active`. */
function emitPrompt({ active, feeds }: Trace, values: ReadonlyMap<Feed, Json>): Prompt {
  const prompt: Prompt = {};
  let next = 0;
  for (const at of active) {
    const { class: className } = at.node;
    const inputs: JsonObject = { ...packOf(className).buttons?.(className) };
    for (let feed = feeds[next]; feed?.at === at; feed = feeds[++next]) {
      const { from } = feed;
      setOwn(
        inputs,
        feed.spec.name,
        "held" in from ? (values.get(feed) ?? from.held.value) : [from.flatId, from.output],
      );
    }
    setOwn(prompt, at.flatId, { class_type: className, inputs, _meta: { title: at.title } });
  }
  return prompt;
}
