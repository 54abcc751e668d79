import { type Catalog, findClass, type InputSpec } from "../catalog/catalog.ts";
import type { Json } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { nodeLabel, type Prompt } from "../prompt/prompt.ts";
import { error, type Problem, quote, warning } from "../wording.ts";

/** What is wrong with an input that holds a list, which the server always takes for a link. */
export function checkLink(
  link: Json[],
  spec: InputSpec,
  scope: { prompt: Prompt; catalog: Catalog },
): Problem | undefined {
  const [id, slot] = link;
  if (link.length !== 2 || typeof id !== "string" || typeof slot !== "number" || !Number.isInteger(slot)) {
    return error(
      "bad_linked_input",
      `${quote(link)} is not a link. Write ["node id", output number], or {"__value__": [...]} for a list.`,
    );
  }
  const source = getOwn(scope.prompt, id);
  if (!source)
    return error("bad_linked_input", `is wired to node #${id}, which is not in the workflow. Connect it again.`);
  const outputs = findClass(scope.catalog, source.class_type)?.outputs;
  if (!outputs) return undefined;
  const output = outputs.at(slot);
  const label = nodeLabel(scope.prompt, id);
  if (!output) {
    return error(
      "bad_linked_input",
      `is wired to output ${slot} of ${label}, which has ${outputs.length}, counted from 0. Connect it again.`,
    );
  }
  if (!typesOverlap(output.type, spec.type)) {
    const message = `takes ${spec.type}, but ${label} gives ${output.type}. Connect an output of the right type.`;
    return (spec.matchType || spec.branches ? warning : error)("return_type_mismatch", message);
  }
  if (slot >= 0) return undefined;
  return warning(
    "bad_linked_input",
    `is wired to output ${slot} of ${label}, which counts from the end. Use ${outputs.length + slot}.`,
  );
}

function typesOverlap(given: string, taken: string): boolean {
  if (given === taken) return true;
  const [gives, takes] = [split(given), split(taken)];
  return gives.includes("*") || takes.includes("*") || gives.some((type) => takes.includes(type));
}

function split(union: string): string[] {
  return union.split(",").map((type) => type.trim());
}
