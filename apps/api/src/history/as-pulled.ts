import type { Catalog, Finding, Limits, Prompt } from "@gesso/graph-core";
import { compile, exportWorkflow, getOwn, isLink, sameJson, withTextsResolved, withValues } from "@gesso/graph-core";
import { matchPrompts } from "@gesso/graph-core/compare";
import type { Source } from "@gesso/templates";
import { assign, loadSource, valueAt } from "@gesso/templates";
import type { Import } from "../registry/read-import.ts";
import type { StoredRevision } from "../registry/revision-store.ts";
import { isSameData } from "../storage/document.ts";
import { editGraph } from "./edit-graph.ts";
import { findLosses } from "./find-losses.ts";

/**
 * What a file holds, less the marks that its form left on it, and what that form loses. One whose graph is untouched
 * keeps its base's graph and frozen prompt, which may have come from inside a picture.
 */
export function asPulled(read: Import, base: StoredRevision, limits: Limits): { source: Source; losses: Finding[] } {
  const { source, form, stamp, catalog } = read;
  const { prompt, variables, template } = base;
  if (form === "api") {
    const edited = stamp && prompt ? withEdits(read, { ...base, prompt }, limits) : undefined;
    return { source: edited ?? source, losses: findLosses(base, edited ?? source, !edited) };
  }
  const isUntouched =
    prompt &&
    (form === "template"
      ? isSameData(template.graph, source.graph)
      : form === "ui" && stamp && isSameData(reopened(base, catalog, limits), source.graph));
  if (!isUntouched) return { source, losses: [] };
  const compiled = { ...source.compiled, prompt, variables };
  return { source: { ...source, graph: template.graph, compiled }, losses: [] };
}

function reopened({ template }: StoredRevision, catalog: Catalog, limits: Limits) {
  return loadSource(exportWorkflow(template.graph, catalog), catalog, limits).graph;
}

/** The base's graph with the edits of a pulled prompt, if that compiles to the prompt. It keeps layout, notes and wildcards. */
function withEdits(read: Import, base: StoredRevision & { prompt: Prompt }, limits: Limits): Source | undefined {
  const { catalog, stamp, source } = read;
  const edited = source.compiled.prompt;
  if (!edited) return undefined;
  const draw = stamp?.draw && { seed: stamp.draw.seed, time: new Date(stamp.draw.time) };
  const pulled = draw ? withTextsResolved(base.prompt, base.variables, draw) : base.prompt;
  const isRewired = !isSameData(outline(edited), outline(base.prompt));
  if (isRewired && [...matchPrompts(pulled, edited).ids].some(([from, to]) => from !== to)) return undefined;

  const typed = Object.entries(edited)
    .filter(([node, { class_type }]) => getOwn(pulled, node)?.class_type === class_type)
    .flatMap(([node, { inputs }]) => Object.entries(inputs).map(([input, value]) => ({ node, input, value })))
    .filter(({ value }) => !isLink(value));
  const isOld = (at: (typeof typed)[number]) =>
    [pulled, base.prompt].some((old) => sameJson(valueAt(old, at), at.value));
  const values = typed.filter((at) => !isOld(at));
  const unresolved = typed.filter(isOld).map((at) => ({ ...at, value: valueAt(base.prompt, at) ?? at.value }));
  const prompt = isRewired ? assign(edited, unresolved) : assign(base.prompt, values);
  const { graph: drawn } = base.template;
  const wired = isRewired ? editGraph(drawn, { before: base.prompt, after: prompt, drawn: source.graph }) : drawn;
  const graph = values.length > 0 ? withValues(wired, values, catalog, limits) : wired;
  const compiled = compile(graph, catalog, limits);
  if (graph === drawn) return { graph, compiled: { ...compiled, prompt: base.prompt, variables: base.variables } };
  return compiled.prompt && runsAlike(compiled.prompt, prompt)
    ? { graph, compiled: { ...compiled, prompt } }
    : undefined;
}

function outline(prompt: Prompt) {
  return mapNodes(prompt, ({ class_type, inputs, _meta }) => {
    const wires = Object.entries(inputs).map(([name, value]) => [name, isLink(value) ? value : null]);
    return [class_type, _meta?.title ?? null, Object.fromEntries(wires)];
  });
}

type Frozen = Pick<StoredRevision, "prompt" | "variables">;

/** Whether what was frozen runs as the compiled graph would. A graph that cannot be compiled says nothing against it. */
export function isAsCompiled({ prompt, variables }: Frozen, compiled: Frozen): boolean {
  if (!prompt || !compiled.prompt) return true;
  return runsAlike(prompt, compiled.prompt) && isSameData(variables, compiled.variables);
}

/** Whether two prompts differ in titles at most. */
function runsAlike(a: Prompt, b: Prompt): boolean {
  const runs = (prompt: Prompt) => mapNodes(prompt, ({ class_type, inputs }) => [class_type, inputs]);
  return isSameData(runs(a), runs(b));
}

function mapNodes(prompt: Prompt, map: (node: Prompt[string]) => unknown) {
  return Object.fromEntries(Object.entries(prompt).map(([id, node]) => [id, map(node)]));
}
