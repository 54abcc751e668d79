import type { Catalog, Target } from "@gesso/graph-core";
import {
  compileAnyway,
  countsRuns,
  DEFAULT_LIMITS,
  findClass,
  getOwn,
  isControl,
  isLink,
  nodeLabel,
  resolveVariables,
} from "@gesso/graph-core";
import { type Assignment, valueAt } from "../params/assign.ts";
import { type Inputs, takesFile } from "../params/param.ts";
import type { Template } from "../template.ts";
import { targetKey, upstreamOf } from "../wiring.ts";
import { withParams } from "../with-params.ts";
import { nameOutput } from "./name-output.ts";
import { type Place, Places } from "./places.ts";
import { writeWidgets } from "./write-widgets.ts";

/** A draft, ready to be tried. */
export interface PreparedRun {
  template: Template;
  inputs: Inputs;
  /** The partner nodes that would run, and so cost money. */
  paid: string[];
  /** What the widgets that count up or down hold for the next run. */
  next: Assignment[];
}

/**
 * Makes a draft run as its canvas shows it, with `given` laid over. Mappings of muted or deleted nodes are left out,
 * a required parameter that is not given leaves its widgets as they are, and every output node has a name.
 * A widget that was just `typed` in runs as it stands, even if it is set to randomize.
 */
export function prepareRun(draft: Template, form: Inputs, catalog: Catalog, typed: Place[] = []): PreparedRun {
  const places = new Places(draft.graph, catalog);
  const pinned = new Set(typed.flatMap((widget) => places.fedBy(widget).map(targetKey)));
  const isPinned = (target: Target) => pinned.has(targetKey(target));
  const compiled = compileAnyway(draft.graph, catalog, DEFAULT_LIMITS);
  const { prompt } = compiled;
  const seeds = draft.params.flatMap(({ name, type, targets }) => {
    const target = type === "seed" ? targets.find(isPinned) : undefined;
    const value = target && valueAt(prompt, target);
    const isCounted = compiled.variables.some(
      (each) => countsRuns(each) && target && targetKey(each) === targetKey(target),
    );
    // A negative seed asks for a draw.
    return (typeof value === "number" || typeof value === "bigint") && value >= 0 && !isCounted
      ? [[name, value] as const]
      : [];
  });
  const given: Inputs = { ...Object.fromEntries(seeds), ...form };
  const setByForm = new Set(
    draft.params.flatMap(({ name, targets }) => (Object.hasOwn(given, name) ? targets.map(targetKey) : [])),
  );
  const counters = compiled.variables.filter((variable) => countsRuns(variable) && !setByForm.has(targetKey(variable)));
  const counted = new Set(counters.map(targetKey));
  const params = draft.params.flatMap((param) => {
    const targets = param.targets.filter((at) => valueAt(prompt, at) !== undefined && !isLink(valueAt(prompt, at)));
    const isDrawn = param.type === "seed" && !targets.some((target) => counted.has(targetKey(target)));
    const hasValue = isDrawn || takesFile(param) || (getOwn(given, param.name) ?? param.default) !== undefined;
    return targets.length > 0 && hasValue ? { ...param, targets } : [];
  });

  const runs = (node: string) => Object.hasOwn(prompt, node);
  const outputs = draft.outputs.filter(({ node }) => runs(node));
  for (const node of places.outputNodes().filter(runs))
    if (!outputs.some((output) => output.node === node))
      outputs.push({ ...nameOutput(node, outputs, places), optional: true });

  const stepped = resolveVariables(prompt, counters, { seed: 0, time: new Date(0), turn: 1 });
  const standing = [...counters, ...compiled.variables.filter(isControl).filter(isPinned)];
  const graph = writeWidgets(draft.graph, standing, { control: "fixed", catalog });
  const all = draft.params.map(({ name }) => name);
  const running = upstreamOf(
    { ...compiled, catalog },
    outputs.map(({ node }) => node),
  );
  return {
    template: withParams({ ...draft, graph, outputs, presets: [], samples: [] }, params, all),
    inputs: Object.fromEntries(Object.entries(given).filter(([name]) => params.some((param) => param.name === name))),
    paid: running
      .filter((node) => findClass(catalog, prompt[node]?.class_type ?? "")?.paid)
      .map((node) => nodeLabel(prompt, node)),
    next: counters.map(({ node, input }) => ({ node, input, value: valueAt(stepped, { node, input }) ?? null })),
  };
}
