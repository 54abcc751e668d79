import type { Target } from "@gesso/graph-core";
import { nodeLabel, WorkflowError } from "@gesso/graph-core";
import { exposeAsDeclared } from "../declared/expose-as-declared.ts";
import type { Wiring } from "../wiring.ts";
import { inputsOf } from "../wiring.ts";
import { valueAt } from "./assign.ts";
import { canExpose } from "./expose.ts";
import type { Param } from "./param.ts";
import { nameSchema } from "./param.ts";

/** Makes parameters from `NAME=NODE.INPUT` texts. A name that comes twice gets both targets. */
export function parseMappings(wiring: Wiring, mappings: string[]): Param[] {
  const targets = new Map<string, Target[]>();
  for (const mapping of mappings) {
    const [, name = "", place = ""] = /^([^=]+)=(.+\..+)$/s.exec(mapping) ?? [];
    if (!place) throw refuse(`"${mapping}" is not a mapping. Write NAME=NODE.INPUT, as in prompt=6.text.`);
    const named = nameSchema.safeParse(name);
    if (!named.success) throw refuse(`"${name}" cannot name a parameter: ${named.error.issues[0]?.message}.`);
    targets.set(name, [...(targets.get(name) ?? []), findTarget(wiring, name, place)]);
  }
  return [...targets].map(([name, inputs]) => exposeAsDeclared(wiring, name, inputs));
}

// Both ids and input names may hold dots, so the prompt decides where the id ends.
function findTarget(wiring: Wiring, name: string, place: string): Target {
  const splits = Object.keys(wiring.prompt)
    .filter((node) => place.startsWith(`${node}.`))
    .map((node) => ({ node, input: place.slice(node.length + 1) }));
  const found = splits.find((target) => valueAt(wiring.prompt, target) !== undefined);
  if (found) return found;
  const [near] = splits;
  if (!near) {
    const node = place.slice(0, place.indexOf("."));
    throw refuse(
      `Parameter ${name}: no node #${node} runs in this workflow. \`gesso convert FILE\` shows its node ids.`,
    );
  }
  const offered = inputsOf(wiring, near.node).filter((target) => canExpose(wiring, target));
  const choices = offered.map((target) => target.input).join(", ") || "none that can be set";
  throw refuse(
    `Parameter ${name}: ${nodeLabel(wiring.prompt, near.node)} has no input "${near.input}". It has ${choices}.`,
  );
}

function refuse(message: string): WorkflowError {
  return new WorkflowError("bad_param", message);
}
