import type { Catalog } from "../catalog/catalog.ts";
import { type Compiled, compile } from "../compile/compile.ts";
import { keepHints } from "../dependencies/keep-hints.ts";
import { findHalves } from "../document/find-halves.ts";
import { type Finding, WorkflowError } from "../finding.ts";
import type { Canvas, Graph } from "../graph/graph.ts";
import { Shapes } from "../graph/shapes.ts";
import type { Json, JsonObject } from "../json/json.ts";
import { getOwn, mapValues } from "../json/records.ts";
import { DEFAULT_LIMITS, type Limits, tooManyNodes } from "../limits.ts";
import type { Prompt } from "../prompt/prompt.ts";
import { findingAt } from "../wording.ts";
import { adoptPrompt } from "./adopt-prompt.ts";
import { graphFromPrompt } from "./graph-from-prompt.ts";
import { readPrompt } from "./read-prompt.ts";
import { type ReadUi, readUi } from "./read-ui.ts";

/** A workflow in both of its forms. */
export interface Loaded {
  graph: Graph;
  compiled: Compiled;
  /** Whether `compiled.prompt` is the file's own, and not compiled from the graph. */
  ownPrompt: boolean;
}

/** Loads UI JSON, API JSON or `{workflow, prompt}`. A file's own prompt is the truth about what runs. */
export function loadWorkflow(document: Json, catalog: Catalog, limits: Limits = DEFAULT_LIMITS): Loaded {
  const { workflow, prompt, damaged } = findHalves(document, limits, catalog);
  const loaded = prompt ? loadBoth({ workflow, prompt }, catalog, limits) : loadUi(workflow ?? {}, catalog, limits);
  if (damaged) loaded.compiled.findings.push(aboutFile("damaged_metadata", `${damaged} The other half was used.`));
  return loaded;
}

function loadBoth(file: { workflow?: JsonObject; prompt: JsonObject }, catalog: Catalog, limits: Limits): Loaded {
  if (Object.keys(file.prompt).length > limits.nodes) throw tooManyNodes(limits);
  const prompt = readPrompt(file.prompt, catalog);
  if (!file.workflow) return loadPrompt(prompt, catalog, limits);
  let saved: Graph | undefined;
  let reason: string | undefined;
  try {
    const { graph, compiled } = loadUi(file.workflow, catalog, limits);
    if (compiled.prompt) return { graph, compiled: adoptPrompt(prompt, compiled), ownPrompt: true };
    saved = graph;
    reason = compiled.findings.find((finding) => finding.severity === "error")?.message;
  } catch (cause) {
    if (!(cause instanceof WorkflowError)) throw cause;
    reason = cause.message;
  }
  const loaded = loadPrompt(prompt, catalog, limits);
  const message = `The file's own graph cannot be compiled, so one was drawn from the prompt that ran. ${reason}`;
  loaded.compiled.findings.push(aboutFile("graph_from_prompt", message));
  return saved ? { ...loaded, graph: keepHints(loaded.graph, saved) } : loaded;
}

function aboutFile(code: string, message: string): Finding {
  return { severity: "warning", code, node: null, input: null, message };
}

function loadPrompt(prompt: Prompt, catalog: Catalog, limits: Limits): Loaded {
  const graph = graphFromPrompt(prompt, catalog);
  const { variables } = compile(graph, catalog, limits);
  const sources = mapValues(prompt, (_, node) => ({ path: [], node }));
  return { graph, compiled: { prompt, sources, variables, shared: [], findings: [] }, ownPrompt: true };
}

function loadUi(workflow: JsonObject, catalog: Catalog, limits: Limits): Loaded {
  const read = readUi(workflow, catalog, limits);
  const compiled = compile(read.graph, catalog, limits);
  return {
    ownPrompt: false,
    graph: read.graph,
    compiled: { ...compiled, findings: [...compiled.findings, ...placeProblems(read, catalog)] },
  };
}

/** Gives each problem of a node that is switched on a flat id: that of its subgraph's first instance. */
function placeProblems({ graph, problems }: ReadUi, catalog: Catalog): Finding[] {
  if ([...problems.values()].every((list) => list.length === 0)) return [];
  const shapes = new Shapes(graph.subgraphs, catalog);
  const prefixes = new Map<Canvas, string>([[graph, ""]]);
  const findings: Finding[] = [];
  for (const [canvas, prefix] of prefixes) {
    for (const [id, node] of Object.entries(canvas.nodes)) {
      const subgraph = !node.mode && getOwn(graph.subgraphs, node.class);
      if (subgraph && !prefixes.has(subgraph)) prefixes.set(subgraph, `${prefix}${id}:`);
    }
    for (const [id, problem] of problems.get(canvas) ?? []) {
      const node = getOwn(canvas.nodes, id);
      if (!node || node.mode) continue;
      findings.push(
        findingAt(
          { node: prefix + id, title: getOwn(canvas.layout.nodes, id)?.title ?? shapes.of(node).title },
          problem,
        ),
      );
    }
  }
  return findings;
}
