import type { Catalog, Finding, Prompt } from "@gesso/graph-core";
import { nodeLabel, stringifyJson } from "@gesso/graph-core";
import { valueAt } from "./params/assign.ts";
import type { Template } from "./template.ts";
import { inputsOf, specOf, targetKey, upstreamOf } from "./wiring.ts";

/** Warns of each input file that is no parameter: the workflow holds only its name, so every backend must have it. */
export function findFixedFiles({ params, outputs }: Template, prompt: Prompt, catalog: Catalog): Finding[] {
  const wiring = { prompt, catalog, variables: [], shared: [] };
  const exposed = new Set(params.flatMap(({ targets }) => targets.map(targetKey)));
  return upstreamOf(
    wiring,
    outputs.map(({ node }) => node),
  )
    .flatMap((node) => inputsOf(wiring, node))
    .filter(
      (target) =>
        specOf(wiring, target)?.upload &&
        typeof valueAt(prompt, target) === "string" &&
        !exposed.has(targetKey(target)),
    )
    .map(({ node, input }) => {
      const file = stringifyJson(valueAt(prompt, { node, input }));
      const message = `${nodeLabel(prompt, node)} · ${input}: ${file} is not inside the workflow. Put it in each backend's input folder, or make it a parameter.`;
      return { severity: "warning", code: "fixed_file", node, input, message };
    });
}
