import { WorkflowError } from "@gesso/graph-core";
import { nameSchema } from "../params/param.ts";
import type { Output } from "../template.ts";

/** Reads `NAME=NODE` texts, as nodes by name. Each node must be one of the workflow's `ends`. */
export function parsePlacings(texts: string[], ends: Output[]): Map<string, string> {
  const chosen = new Map<string, string>();
  const refuse = (message: string) => new WorkflowError("bad_output", message);
  for (const text of texts) {
    const [, name = "", node = ""] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (!nameSchema.safeParse(name).success)
      throw refuse(`"${text}" does not place an output. Write NAME=NODE, as in image=9.`);
    if (!ends.some((end) => end.node === node)) {
      const known = ends.map((end) => `#${end.node}`).join(", ") || "none";
      throw refuse(`Output ${name}: #${node} is not an output node that runs. This workflow has ${known}.`);
    }
    if (chosen.has(name) || [...chosen.values()].includes(node))
      throw refuse(`Output ${name}: give each name one node, and each node one name.`);
    chosen.set(name, node);
  }
  return chosen;
}

/** The outputs with the chosen names on their nodes, in place of whatever had those names or those nodes. */
export function placeOutputs(outputs: Output[], chosen: Map<string, string>, ends: Output[]): Output[] {
  const names = new Map([...chosen].map(([name, node]) => [node, name]));
  const renamed = outputs.flatMap((output) => {
    const name = names.get(output.node);
    return name === undefined ? (chosen.has(output.name) ? [] : output) : { ...output, name };
  });
  const added = ends.filter(({ node }) => names.has(node) && !outputs.some((output) => output.node === node));
  const placed = [...renamed, ...added.map((end) => ({ ...end, name: names.get(end.node) ?? end.name }))];
  return placed.map((output) =>
    withFinishingOf(
      outputs.find(({ name }) => name === output.name),
      output,
    ),
  );
}

/** A pipeline and gates go with their name to its new node. */
function withFinishingOf(earlier: Output | undefined, output: Output): Output {
  if (!earlier || earlier.node === output.node) return output;
  const { name, node, optional } = output;
  const { optional: _, ...finishing } = earlier;
  return { ...finishing, name, node, ...(optional !== undefined && { optional }) };
}
