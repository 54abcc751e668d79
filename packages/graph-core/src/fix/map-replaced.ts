import type { NodeClass, Replacement } from "../catalog/catalog.ts";
import { isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { getOwn, setOwn } from "../json/records.ts";
import type { Target } from "../prompt/prompt.ts";
import { walkWidgetSlots } from "../widgets/widget-slots.ts";
import type { Fix } from "./fix.ts";

/** A retired node's inputs as its successor has them. `hold` makes an input of a value that the replacement sets. */
export function replacedInputs<T>(
  old: Record<string, T>,
  { inputs: mapping }: Replacement,
  hold: (value: Json) => T,
): Record<string, T> {
  if (!mapping) return old;
  const inputs: Record<string, T> = {};
  for (const entry of mapping) {
    const input = "from" in entry ? getOwn(old, entry.from) : hold(entry.value);
    if (input !== undefined) setOwn(inputs, entry.name, input);
  }
  return inputs;
}

/** The successor's name for an input, unless the replacement leaves that input out. */
export function replacedName(name: string, { inputs }: Replacement): string | undefined {
  return inputs ? inputs.find((entry) => "from" in entry && entry.from === name)?.name : name;
}

/** Something that points at an input, pointing at that input's new name if one of these fixes replaces its node. */
export function replacedTarget<T extends Target>(target: T, fixes: readonly Fix[]): T {
  const fix = fixes.find(({ kind, node }) => kind === "replace" && node === target.node);
  return fix?.kind === "replace" ? { ...target, input: replacedName(target.input, fix.to) ?? target.input } : target;
}

/** The successor's index for an output. */
export function replacedOutput(output: number, { outputs }: Replacement): number {
  return outputs?.find(({ from }) => from === output)?.to ?? output;
}

/** A retired node's saved widget values by their old names. If no order is published, it is that of the successor. */
export function nameOldValues(saved: Json | undefined, replacement: Replacement, successor: NodeClass): JsonObject {
  if (!Array.isArray(saved)) return isJsonObject(saved) ? saved : {};
  const names = replacement.widgets ?? orderInSuccessor(saved, replacement, successor);
  const named: JsonObject = {};
  for (const [at, value] of saved.entries()) if (names[at]) setOwn(named, names[at], value);
  return named;
}

function orderInSuccessor(saved: Json[], { inputs }: Replacement, successor: NodeClass): string[] {
  const names: string[] = [];
  walkWidgetSlots(successor.inputs, {
    value({ name }, isSaved) {
      const entry = inputs ? inputs.find((candidate) => candidate.name === name) : { name, from: name };
      if (entry && "value" in entry) return entry.value;
      return entry && isSaved ? saved[names.push(entry.from) - 1] : undefined;
    },
    control: () => names.push("control_after_generate"),
    filler: () => names.push(""),
  });
  return names;
}
