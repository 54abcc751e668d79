import type { Catalog, Finding, Graph, Limits, Prompt, PromptNode, Variable } from "@gesso/graph-core";
import { compile, getOwn, isLink } from "@gesso/graph-core";
import type { Template, TemplateState } from "@gesso/templates";
import { isSameData } from "../storage/document.ts";

/** A draft with the prompt that it would run. `findings` has an error only if there is no prompt. */
export type Frozen = TemplateState & { findings: Finding[] };

/**
 * Compiles a draft. Its base's prompt may be a picture's own, or an older compiler's, and differ from what the graph
 * gives: whatever the edits did not reach stays as it was frozen.
 */
export function freezeDraft(
  template: Template,
  base: TemplateState | undefined,
  { catalog, limits }: { catalog: Catalog; limits: Limits },
): Frozen {
  const { prompt, variables, findings } = compile(template.graph, catalog, limits);
  const fresh = { template, prompt, variables, findings };
  if (!base) return fresh;
  const warnings = findings.filter(({ severity }) => severity !== "error");
  const kept = {
    template,
    prompt: base.prompt,
    variables: base.variables,
    findings: base.prompt ? warnings : findings,
  };
  if (!prompt) return isSameData(meaningOf(template.graph), meaningOf(base.template.graph)) ? kept : fresh;
  const drawn = compile(base.template.graph, catalog, limits);
  if (!base.prompt || !drawn.prompt) return fresh;
  if (isSameData([prompt, variables], [drawn.prompt, drawn.variables])) return kept;
  // Other nodes or wires than the canvas shows cannot be edited on it, so they last only until what runs is edited.
  const isAsDrawn = isSameData(wiringOf(base.prompt), wiringOf(drawn.prompt));
  if (!isAsDrawn)
    return isSameData([valuesOf(prompt), variables], [valuesOf(drawn.prompt), drawn.variables]) ? kept : fresh;

  const [frozen, before] = [base.prompt, drawn.prompt];
  const nodes = Object.entries(prompt).map(([id, node]) => [id, patch(getOwn(frozen, id), getOwn(before, id), node)]);
  const patched = carry(byTarget(base.variables), byTarget(drawn.variables), byTarget(variables));
  return { template, prompt: Object.fromEntries(nodes), variables: Object.values(patched).flat(), findings };
}

function patch(frozen: PromptNode | undefined, before: PromptNode | undefined, after: PromptNode): PromptNode {
  if (!frozen || !before || before.class_type !== after.class_type) return after;
  const node = { ...frozen, inputs: carry(frozen.inputs, before.inputs, after.inputs) };
  return isSameData(before._meta, after._meta) ? node : { ...node, _meta: after._meta };
}

/** `frozen`, with each entry that differs between `before` and `after` as `after` has it. */
function carry<T>(frozen: Record<string, T>, before: Record<string, T>, after: Record<string, T>): Record<string, T> {
  const entries = Object.keys({ ...frozen, ...after }).flatMap((key) => {
    const value = getOwn(isSameData({ is: getOwn(before, key) }, { is: getOwn(after, key) }) ? frozen : after, key);
    return value === undefined ? [] : [[key, value] as const];
  });
  return Object.fromEntries(entries);
}

function byTarget(variables: Variable[]): Record<string, Variable[]> {
  const groups: Record<string, Variable[]> = {};
  for (const variable of variables) {
    const key = JSON.stringify([variable.node, variable.input]);
    groups[key] = [...(groups[key] ?? []), variable];
  }
  return groups;
}

function meaningOf({ nodes, subgraphs }: Graph) {
  return [nodes, mapValues(subgraphs, ({ nodes, inputs, outputs }) => [nodes, inputs, outputs])];
}

function wiringOf(prompt: Prompt) {
  const wires = ({ inputs }: PromptNode) => Object.entries(inputs).filter(([, value]) => isLink(value));
  return mapValues(prompt, (node) => [node.class_type, Object.fromEntries(wires(node))]);
}

function valuesOf(prompt: Prompt) {
  return mapValues(prompt, ({ class_type, inputs }) => [class_type, inputs]);
}

function mapValues<T>(record: Record<string, T>, map: (value: T) => unknown) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}
