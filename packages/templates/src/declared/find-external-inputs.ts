import type { PromptNode, Target } from "@gesso/graph-core";
import { getOwn, isLink } from "@gesso/graph-core";
import type { Wiring } from "../wiring.ts";
import type { Declaration } from "./declaration.ts";
import type { ExternalInput } from "./external-inputs.ts";
import { externalInput, isExternalInput } from "./external-inputs.ts";

/** ComfyDeploy's external inputs, by node id. Those of one `input_id` get one value, as they do there. */
export function findExternalInputs(wiring: Wiring): Declaration[] {
  const ids = Object.keys(wiring.prompt).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const consumed = new Set(
    Object.values(wiring.prompt).flatMap(({ inputs }) => Object.values(inputs).flatMap((v) => (isLink(v) ? v[0] : []))),
  );
  const found: Declaration[] = [];
  const byName = new Map<string, Declaration>();
  for (const id of ids) {
    const node = getOwn(wiring.prompt, id);
    if (!node || !isExternalInput(node.class_type)) continue;
    const declared = declare(wiring, id, node);
    if (!consumed.has(id)) declared.problem ??= "it is wired to nothing";
    const key = JSON.stringify([declared.name ?? id, externalInput(node.class_type)?.type]);
    const namesake = declared.problem ? undefined : byName.get(key);
    if (namesake) namesake.targets.push(...declared.targets);
    else found.push(declared);
    if (!namesake && !declared.problem) byName.set(key, declared);
  }
  return found;
}

function declare(wiring: Wiring, id: string, node: PromptNode): Declaration {
  const [name, label, help] = ["input_id", "display_name", "description"].map((input) => textOf(node, input));
  const place = { by: "ComfyDeploy" as const, node: id, title: node._meta?.title || node.class_type };
  const declared = { place, name, label, help, targets: [] };
  const external = externalInput(node.class_type);
  if (!external) return { ...declared, problem: "Gesso does not know how this class takes its value" };
  if (external.readsId && name !== undefined && !Number.isNaN(Number(name)))
    return { ...declared, problem: "its input_id is a number, which the node gives in place of any value" };
  const target = targetOf(wiring, id, node, external);
  if (getOwn(node.inputs, target.input) === undefined && target.node === id)
    return { ...declared, problem: `the file has no value for its ${target.input}` };
  return { ...declared, targets: [target] };
}

function targetOf({ prompt }: Wiring, id: string, node: PromptNode, external: ExternalInput): Target {
  const { input, overriddenBy, upload } = external;
  if (overriddenBy && textOf(node, overriddenBy)) return { node: id, input: overriddenBy };
  const fallback = node.inputs.default_value;
  // A Load Image that stands in for the picture is the plainest way in, and would otherwise want a file of its own.
  const standsIn = upload?.as === "picture" && !textOf(node, "default_value_url") && isLink(fallback);
  return standsIn && fallback[1] === 0 && getOwn(prompt, fallback[0])?.class_type === "LoadImage"
    ? { node: fallback[0], input: "image" }
    : { node: id, input };
}

function textOf({ inputs }: PromptNode, input: string): string | undefined {
  const value = getOwn(inputs, input);
  return (typeof value === "string" && value.trim()) || undefined;
}
