import type { Catalog, Dependencies, Limits, Prompt } from "@gesso/graph-core";
import { findDependencies } from "@gesso/graph-core";
import { assign, valueAt } from "./params/assign.ts";
import { isRequired } from "./params/param.ts";
import type { Template } from "./template.ts";

/** What a run with the defaults needs. A default stands in for the saved value, and the caller brings what has none. */
export function templateDependencies(
  { template: { graph, params }, prompt }: { template: Template; prompt: Prompt | null },
  catalog: Catalog,
  limits?: Limits,
): Dependencies {
  const defaults = params.flatMap(({ default: value, targets }) =>
    value === undefined || !prompt
      ? []
      : targets.filter((target) => valueAt(prompt, target) !== undefined).map((target) => ({ ...target, value })),
  );
  const supplied = params.filter(isRequired).flatMap(({ targets }) => targets);
  return findDependencies(graph, catalog, { prompt: prompt && assign(prompt, defaults), supplied, limits });
}
