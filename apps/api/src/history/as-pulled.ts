import type { Catalog, Limits, Prompt } from "@gesso/graph-core";
import { compile, exportWorkflow, isLink, sameJson, withTextsResolved, withValues } from "@gesso/graph-core";
import type { Source } from "@gesso/templates";
import { assign, loadSource, valueAt } from "@gesso/templates";
import type { Import } from "../registry/read-import.ts";
import type { StoredRevision } from "../registry/revision-store.ts";
import { isSameData } from "../storage/document.ts";

/**
 * What a file holds, less the marks that its form left on it. One whose graph is untouched keeps its base's graph and
 * frozen prompt, which may have come from inside a picture.
 */
export function asPulled(read: Import, base: StoredRevision, limits: Limits): Source {
  const { source, form, stamp, catalog } = read;
  if (!base.prompt) return source;
  const { prompt, variables, template } = base;
  if (form === "api") return (stamp && withEditedValues(read, { ...base, prompt }, limits)) || source;
  const isUntouched =
    form === "template"
      ? isSameData(template.graph, source.graph)
      : form === "ui" && stamp && isSameData(reopened(base, catalog, limits), source.graph);
  return isUntouched
    ? { ...source, graph: template.graph, compiled: { ...source.compiled, prompt, variables } }
    : source;
}

function reopened({ template }: StoredRevision, catalog: Catalog, limits: Limits) {
  return loadSource(exportWorkflow(template.graph, catalog), catalog, limits).graph;
}

/** A pulled prompt in which only values were edited keeps all that it could not carry: layout, notes and wildcards. */
function withEditedValues(read: Import, base: StoredRevision & { prompt: Prompt }, limits: Limits): Source | undefined {
  const { catalog, stamp, source } = read;
  const edited = source.compiled.prompt;
  if (!edited || !isSameData(outline(edited), outline(base.prompt))) return undefined;
  const draw = stamp?.draw && { seed: stamp.draw.seed, time: new Date(stamp.draw.time) };
  const pulled = draw ? withTextsResolved(base.prompt, base.variables, draw) : base.prompt;
  const values = Object.entries(edited).flatMap(([node, { inputs }]) =>
    Object.entries(inputs).flatMap(([input, value]) =>
      [pulled, base.prompt].some((old) => sameJson(valueAt(old, { node, input }), value)) ? [] : { node, input, value },
    ),
  );
  const graph = values.length > 0 ? withValues(base.template.graph, values, catalog, limits) : base.template.graph;
  const compiled = compile(graph, catalog, limits);
  if (values.length === 0) return { graph, compiled: { ...compiled, prompt: base.prompt, variables: base.variables } };
  const prompt = assign(base.prompt, values);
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

/** Whether two prompts differ in titles at most. */
export function runsAlike(a: Prompt, b: Prompt): boolean {
  const runs = (prompt: Prompt) => mapNodes(prompt, ({ class_type, inputs }) => [class_type, inputs]);
  return isSameData(runs(a), runs(b));
}

function mapNodes(prompt: Prompt, map: (node: Prompt[string]) => unknown) {
  return Object.fromEntries(Object.entries(prompt).map(([id, node]) => [id, map(node)]));
}
