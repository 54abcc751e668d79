import type { Json, PromptNode, Target } from "@gesso/graph-core";
import { getOwn, inputSpecs, isLink, parseJson, WorkflowError } from "@gesso/graph-core";
import { valueAt } from "../params/assign.ts";
import { checkValue } from "../params/check-value.ts";
import { expose } from "../params/expose.ts";
import type { Param } from "../params/param.ts";
import { takesFile } from "../params/param.ts";
import type { Wiring } from "../wiring.ts";
import { classOf, specOf } from "../wiring.ts";
import { externalInput } from "./external-inputs.ts";

/** Like `expose`, with the type, limits and options that a node keeps among its values and not in its signature. */
export function exposeAsDeclared(wiring: Wiring, name: string, inputs: Target[]): Param {
  const exposed = expose(wiring, name, inputs);
  const declared = [...inputs, ...exposed.targets].map((target) => declaredBy(wiring, target, exposed)).find(Boolean);
  const [first] = exposed.targets;
  if (!declared || !first) return exposed;
  const { label, targets, min, max, step, multiline } = exposed;
  const type = declared.type ?? exposed.type;
  const isNumber = type === "int" || type === "float" || type === "seed";
  const limits = isNumber ? { min, max, step } : type === "text" ? { multiline } : {};
  const param: Param = { name, type, label, ...withoutUndefined({ ...limits, ...declared }), targets };
  // A seed outside its range means "draw one", which a seed with no default does.
  const checked = checkValue(param, valueAt(wiring.prompt, first));
  return "value" in checked && !takesFile(param) ? { ...param, default: checked.value } : param;
}

/** The options that an author typed into a Custom Combo. */
export function customOptions({ inputs }: PromptNode): string[] {
  const options: string[] = [];
  for (let option = inputs.option1; typeof option === "string" && option; ) {
    option = inputs[`option${options.push(option) + 1}`];
  }
  return options;
}

function declaredBy(wiring: Wiring, target: Target, exposed: Param): Partial<Param> | undefined {
  const node = getOwn(wiring.prompt, target.node);
  if (!node) return undefined;
  if (node.class_type === "CustomCombo" && target.input === "choice") return choiceOf(customOptions(node));
  if (specOf(wiring, target)?.branches)
    return choiceOf((exposed.options ?? []).filter((option) => canSwitch(wiring, target, option)));
  const external = externalInput(node.class_type);
  if (external?.input !== target.input) return undefined;
  if (external.type === "choice") return choiceOf(listedOptions(node.inputs.options)) ?? { type: "text" };
  const [min, max] = [node.inputs.min_value, node.inputs.max_value]
    .filter((bound) => typeof bound === "number")
    .sort((a, b) => a - b);
  return { type: external.type, ...(max !== undefined && { min, max }) };
}

function choiceOf(options: NonNullable<Param["options"]>): Partial<Param> | undefined {
  return options.length > 0 ? { type: "choice", options: [...new Set(options)] } : undefined;
}

function listedOptions(text: Json | undefined): string[] {
  try {
    const list = typeof text === "string" ? parseJson(text) : undefined;
    return Array.isArray(list) ? list.filter((option) => typeof option !== "object").map(String) : [];
  } catch (error) {
    if (error instanceof WorkflowError) return [];
    throw error;
  }
}

/** Each option of a dynamic combo brings its own inputs, and a run has only those that the workflow was saved with. */
function canSwitch(wiring: Wiring, { node, input }: Target, option: Json): boolean {
  const saved = wiring.prompt[node]?.inputs ?? {};
  const nodeClass = classOf(wiring, node);
  if (!nodeClass || saved[input] === option) return true;
  const brought = inputSpecs(nodeClass, { ...saved, [input]: option }).filter(({ name }) =>
    name.startsWith(`${input}.`),
  );
  const isTaken = (name: string) => brought.some((spec) => spec.name === name);
  const losesWire = Object.keys(saved).some(
    (name) => name.startsWith(`${input}.`) && isLink(saved[name]) && !isTaken(name),
  );
  return (
    !losesWire &&
    brought.every(({ name, optional, options, min = -Infinity, max = Infinity }) => {
      const value = getOwn(saved, name);
      if (value === undefined || isLink(value)) return value !== undefined || optional;
      return options?.length ? options.includes(value) : typeof value !== "number" || (value >= min && value <= max);
    })
  );
}

function withoutUndefined(fields: Partial<Param>): Partial<Param> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
