import type { Catalog, Finding, Graph, Prompt, Variable } from "@gesso/graph-core";
import { WorkflowError } from "@gesso/graph-core";
import { matchPrompts } from "@gesso/graph-core/compare";
import { titleFromName } from "./address.ts";
import { carryOutputs } from "./carry/carry-outputs.ts";
import { carryParams } from "./carry/carry-params.ts";
import type { Change, Lost } from "./carry/change.ts";
import { followOutputs, followParams } from "./carry/follow-swapped-graph.ts";
import { keepEdits } from "./carry/keep-edits.ts";
import { parsePlacings, placeOutputs } from "./carry/place-outputs.ts";
import { graphAsRun } from "./graph-as-run.ts";
import type { Source } from "./load-source.ts";
import type { Param } from "./params/param.ts";
import { parseMappings } from "./params/parse-mappings.ts";
import { suggest } from "./suggest/suggest.ts";
import { suggestOutputs } from "./suggest/suggest-outputs.ts";
import type { Output, Template } from "./template.ts";
import type { Wiring } from "./wiring.ts";
import { targetKey } from "./wiring.ts";

/** The template that a file replaces. */
export interface Parent {
  template: Template;
  /** The newest prompt in its history, which is the one that its mappings were last checked against, and its graph. */
  frozen: { prompt: Prompt; variables: Variable[]; graph?: Graph } | null;
}

/** What a file would become. */
export interface Draft {
  template: Template;
  /** The parent's parameters that could not be carried over. */
  lost: Lost[];
  /** The parent's outputs whose node is only a guess. They are not in `template`. */
  lostOutputs: Lost[];
  /** The output nodes that no earlier name stayed with, if there are such outputs to place. */
  freeNodes: string[];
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
  /** `NAME=NODE` texts, each giving an output node a name. */
  outputs?: string[];
}

/** Makes a template of a file. A template file speaks for itself; a bare workflow inherits the rest from its parent. */
export function draftTemplate(source: Source, options: DraftOptions): Draft {
  const { id, catalog, parent, mappings = [], outputs: placings = [] } = options;
  const blank = { format: 1 as const, title: titleFromName(id), description: "" };
  const template: Template = {
    ...(source.template ?? parent?.template ?? { ...blank, params: [], outputs: [], presets: [], samples: [] }),
    id,
    graph: graphAsRun(source, catalog),
  };
  const { prompt } = source.compiled;
  if (!prompt) {
    if (mappings.length + placings.length === 0)
      return { template, lost: [], lostOutputs: [], freeNodes: [], suggestions: [], findings: [] };
    const message =
      "Parameters cannot be mapped while the workflow has unresolved nodes. Connect a backend that has them.";
    throw new WorkflowError("bad_param", message);
  }

  const wiring: Wiring = { ...source.compiled, prompt, catalog };
  const suggested = suggest(source.graph, wiring);
  const ends = placings.length > 0 ? suggestOutputs(wiring) : [];
  const chosen = parsePlacings(placings, ends);
  const carried = carry(template, { source, parent, wiring, suggested: suggested.outputs, chosen });
  const mapped = parseMappings(wiring, mappings);
  const inPlace = template.params.flatMap((param) => {
    const moved = mapped.find(({ name }) => name === param.name);
    return moved
      ? keepEdits(param, carried.writtenFor, moved)
      : (carried.params.kept.find(({ name }) => name === param.name) ?? []);
  });
  const params = [...inPlace, ...mapped.filter(({ name }) => !template.params.some((param) => param.name === name))];
  const { kept, lost } = carried.outputs;
  const outputs = placeOutputs(kept.length + lost.length > 0 ? kept : suggested.outputs, chosen, ends);
  const names = new Set(params.map((param) => param.name));
  const taken = new Set(params.flatMap((param) => param.targets.map(targetKey)));
  const named = kept.filter(({ name }) => template.outputs.some((output) => output.name === name));
  const free =
    lost.length > 0 ? suggestOutputs(wiring).filter((end) => !named.some(({ node }) => node === end.node)) : [];
  return {
    template: { ...template, params, outputs },
    lost: carried.params.lost.filter(({ name }) => !names.has(name)),
    lostOutputs: lost.filter(({ name }) => !chosen.has(name)),
    freeNodes: free.map(({ node }) => node),
    suggestions: suggested.params.filter(
      (param) => !names.has(param.name) && !param.targets.some((target) => taken.has(targetKey(target))),
    ),
    findings: source.template ? [] : suggested.findings,
  };
}

interface Carrying {
  source: Source;
  parent: Parent | undefined;
  wiring: Wiring;
  suggested: Output[];
  chosen: Map<string, string>;
}

/** `writtenFor` is the workflow whose ids the parameters had before. */
function carry({ graph, params, outputs }: Template, { source, parent, wiring, ...naming }: Carrying) {
  if (!parent?.frozen)
    return { params: { kept: params, lost: [] }, outputs: { kept: outputs, lost: [] }, writtenFor: wiring };
  const { prompt, variables, graph: earlier = parent.template.graph } = parent.frozen;
  const change: Change = {
    before: { prompt, variables, shared: [], catalog: wiring.catalog },
    after: wiring,
    match: matchPrompts({ graph: earlier, prompt }, { graph, prompt: wiring.prompt }),
  };
  return source.template
    ? {
        params: followParams(params, parent.template, change),
        outputs: followOutputs(outputs, parent.template, change),
        writtenFor: wiring,
      }
    : {
        params: carryParams(params, change),
        outputs: carryOutputs(outputs, change, naming),
        writtenFor: change.before,
      };
}
