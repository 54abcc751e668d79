import type { AppMode, Finding } from "@gesso/graph-core";
import { getOwn } from "@gesso/graph-core";
import { nameSchema } from "../params/param.ts";
import type { Output } from "../template.ts";
import type { Wiring } from "../wiring.ts";
import { createNamer, findingAbout, nameFrom } from "./declaration.ts";

/** Of all a workflow's outputs, those that its app shows, in that order, under the names that ComfyDeploy's nodes give. */
export function declaredOutputs(
  { prompt }: Wiring,
  appOutputs: AppMode["outputs"],
  all: Output[],
): { outputs: Output[]; findings: Finding[] } {
  const byNode = new Map(all.map((output) => [output.node, output]));
  const findings: Finding[] = [];
  const shown = appOutputs.flatMap(({ node, title, runs, problem = "it is not an output node" }) => {
    const outputs = runs.flatMap((id) => byNode.get(id) ?? []);
    const text = `this App mode output is left out, because ${problem}. Choose the app's outputs again in ComfyUI.`;
    if (outputs.length === 0) findings.push(findingAbout({ by: "App mode", node, title }, "output_not_placed", text));
    return outputs;
  });
  const ownName = ({ node }: Output) => {
    const { class_type = "", inputs = {} } = getOwn(prompt, node) ?? {};
    const id = class_type.startsWith("ComfyDeployOutput") ? inputs.output_id : undefined;
    if (typeof id !== "string") return undefined;
    return nameSchema.safeParse(id).success ? id : nameFrom(id);
  };
  const chosen = shown.length > 0 ? [...new Set([...shown, ...all.filter(ownName)])] : all;
  const uniqueName = createNamer();
  // The author's names are given out first, so that none of them is the one that gets a number.
  const names = new Map(chosen.filter(ownName).map((output) => [output, uniqueName(ownName(output) ?? "")]));
  const outputs = chosen.map((output) => ({
    ...output,
    name: names.get(output) ?? uniqueName(output.name.replace(/_\d+$/, "")),
  }));
  return { outputs, findings };
}
