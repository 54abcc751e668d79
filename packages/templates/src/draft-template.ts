import type { Catalog, Prompt, Variable } from "@gesso/graph-core";
import { WorkflowError } from "@gesso/graph-core";
import { titleFromName } from "./address.ts";
import type { LostParam } from "./carry-over.ts";
import { carryOutputs, carryParams } from "./carry-over.ts";
import type { Source } from "./load-source.ts";
import type { Param } from "./params/param.ts";
import { parseMappings } from "./params/parse-mappings.ts";
import { suggestOutputs } from "./suggest/suggest-outputs.ts";
import { suggestParams } from "./suggest/suggest-params.ts";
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
  const blank = { format: 1 as const, title: titleFromName(id), description: "", params: [], outputs: [], presets: [] };
  const template: Template = { ...(source.template ?? parent?.template ?? blank), id, graph: source.graph };
  const { prompt } = source.compiled;
  if (!prompt) {
    if (mappings.length === 0) return { template, lost: [], suggestions: [] };
    const message =
      "Parameters cannot be mapped while the workflow has unresolved nodes. Connect a backend that has them.";
    throw new WorkflowError("bad_param", message);
  }

  const wiring: Wiring = { ...source.compiled, prompt, catalog };
  const before = !source.template && parent?.frozen ? { ...parent.frozen, shared: [], catalog } : undefined;
  const { kept, lost } = before ? carryParams(template.params, before, wiring) : { kept: template.params, lost: [] };
  const mapped = parseMappings(wiring, mappings);
  const params = mergeParams(template.params, { kept, mapped });
  const carried = before ? carryOutputs(template.outputs, before, wiring) : template.outputs;
  const names = new Set(params.map((param) => param.name));
  const taken = new Set(params.flatMap((param) => param.targets.map(targetKey)));
  return {
    template: { ...template, params, outputs: carried.length > 0 ? carried : suggestOutputs(wiring) },
    lost: lost.filter(({ name }) => !names.has(name)),
    suggestions: suggestParams(wiring).filter(
      (param) => !names.has(param.name) && !param.targets.some((target) => taken.has(targetKey(target))),
    ),
  };
}

/** A parameter that is mapped anew keeps its place in the form, its label and its help. */
function mergeParams(earlier: Param[], { kept, mapped }: { kept: Param[]; mapped: Param[] }): Param[] {
  const byName = (params: Param[], name: string) => params.find((param) => param.name === name);
  const inPlace = earlier.flatMap(({ name, label, help }) => {
    const moved = byName(mapped, name);
    return moved ? { ...moved, ...(label && { label }), ...(help && { help }) } : (byName(kept, name) ?? []);
  });
  return [...inPlace, ...mapped.filter(({ name }) => !byName(earlier, name))];
}
