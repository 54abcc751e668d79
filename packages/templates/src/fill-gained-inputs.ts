import type { Catalog, Finding } from "@gesso/graph-core";
import { compile, isLink, nodeLabel, stringifyJson, validate } from "@gesso/graph-core";
import type { Source } from "./load-source.ts";
import { assign, valueAt } from "./params/assign.ts";

/**
 * An old picture's prompt may lack an input that its node has gained since, and no backend would take it.
 * This adds what ComfyUI gives that input on opening the picture, with a warning.
 */
export function fillGainedInputs(source: Source, catalog: Catalog): Source {
  const { prompt, findings } = source.compiled;
  const missing = prompt ? validate(prompt, catalog).filter(({ code }) => code === "required_input_missing") : [];
  const opened = missing.length > 0 ? compile(source.graph, catalog).prompt : null;
  if (!prompt || !opened) return source;
  const values = missing.flatMap(({ node, input }) => {
    if (node === null || input === null || opened[node]?.class_type !== prompt[node]?.class_type) return [];
    const value = valueAt(opened, { node, input });
    return value === undefined || isLink(value) ? [] : { node, input, value };
  });
  const warnings = values.map(({ node, input, value }): Finding => {
    const message = `${nodeLabel(prompt, node)} · ${input}: is newer than this file. It was set to ${stringifyJson(value)}, as ComfyUI would.`;
    return { severity: "warning", code: "default_filled", node, input, message };
  });
  return {
    ...source,
    compiled: { ...source.compiled, prompt: assign(prompt, values), findings: [...findings, ...warnings] },
  };
}
