import type { Catalog, Finding, Prompt, Variable } from "@gesso/graph-core";
import { stringifyJson, WorkflowError } from "@gesso/graph-core";
import { titleFromName } from "./address.ts";
import { carryOutputs } from "./carry/carry-outputs.ts";
import type { Change, LostParam } from "./carry/carry-params.ts";
import { carryParams } from "./carry/carry-params.ts";
import { keepEdits } from "./carry/keep-edits.ts";
import { createNodeMatcher } from "./carry/node-matcher.ts";
import { graphAsRun } from "./graph-as-run.ts";
import type { Source } from "./load-source.ts";
import type { Param } from "./params/param.ts";
import { parseMappings } from "./params/parse-mappings.ts";
import { suggest } from "./suggest/suggest.ts";
import type { Template } from "./template.ts";
import type { Wiring } from "./wiring.ts";
import { targetKey } from "./wiring.ts";

/** The template that a file replaces. */
export interface Parent {
  template: Template;
  /** The newest prompt in its history, which is the one that its mappings were last checked against. */
  frozen: { prompt: Prompt; variables: Variable[] } | null;
}

/** What a file would become. */
export interface Draft {
  template: Template;
  /** The parent's parameters that could not be carried over. */
  lost: LostParam[];
  /** Further parameters that could be added to `template.params`. */
  suggestions: Param[];
  /** What the file declares for App mode or ComfyDeploy, and could not be suggested as it is. */
  findings: Finding[];
}

/** How to make a template of a file. */
export interface DraftOptions {
  id: string;
  catalog: Catalog;
  parent?: Parent;
  /** `NAME=NODE.INPUT` texts, each adding a parameter or moving one. */
  mappings?: string[];
}

/** Makes a template of a file. A template file speaks for itself; a bare workflow inherits the rest from its parent. */
export function draftTemplate(source: Source, { id, catalog, parent, mappings = [] }: DraftOptions): Draft {
  const blank = {
    format: 1 as const,
    title: titleFromName(id),
    description: "",
    params: [],
    outputs: [],
    presets: [],
    samples: [],
  };
  const template: Template = {
    ...(source.template ?? parent?.template ?? blank),
    id,
    graph: graphAsRun(source, catalog),
  };
  const { prompt } = source.compiled;
  if (!prompt) {
    if (mappings.length === 0) return { template, lost: [], suggestions: [], findings: [] };
    const message =
      "Parameters cannot be mapped while the workflow has unresolved nodes. Connect a backend that has them.";
    throw new WorkflowError("bad_param", message);
  }

  const wiring: Wiring = { ...source.compiled, prompt, catalog };
  const change = parent?.frozen && {
    before: { ...parent.frozen, shared: [], catalog },
    after: wiring,
    nodes: createNodeMatcher(parent.frozen.prompt, prompt),
  };
  const inherited = source.template ? undefined : change;
  const own =
    change && source.template ? followGraph(template.params, parent.template.params, change) : template.params;
  const { kept, lost } = inherited ? carryParams(own, inherited) : { kept: own, lost: [] };
  const mapped = parseMappings(wiring, mappings);
  const inPlace = template.params.flatMap((param) => {
    const moved = mapped.find(({ name }) => name === param.name);
    return moved
      ? keepEdits(param, inherited?.before ?? wiring, moved)
      : (kept.find(({ name }) => name === param.name) ?? []);
  });
  const params = [...inPlace, ...mapped.filter(({ name }) => !template.params.some((param) => param.name === name))];
  const suggested = suggest(source.graph, wiring);
  const carried = inherited ? carryOutputs(template.outputs, inherited, suggested.outputs) : template.outputs;
  const names = new Set(params.map((param) => param.name));
  const taken = new Set(params.flatMap((param) => param.targets.map(targetKey)));
  return {
    template: { ...template, params, outputs: carried.length > 0 ? carried : suggested.outputs },
    lost: lost.filter(({ name }) => !names.has(name)),
    suggestions: suggested.params.filter(
      (param) => !names.has(param.name) && !param.targets.some((target) => taken.has(targetKey(target))),
    ),
    findings: source.template ? [] : suggested.findings,
  };
}

/** In a template file, a value that was edited in the graph alone would otherwise stay hidden under its old default. */
function followGraph(params: Param[], inParent: Param[], change: Change): Param[] {
  const { kept } = carryParams(inParent, change);
  const mapping = (param: Param | undefined) => stringifyJson([param?.default, param?.targets], { sortKeys: true });
  return params.map((param) => {
    const [before, after] = [inParent, kept].map((list) => list.find(({ name }) => name === param.name));
    return after && mapping(param) === mapping(before) ? { ...param, default: after.default } : param;
  });
}
