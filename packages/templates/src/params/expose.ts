import type { InputSpec, Json, Target } from "@gesso/graph-core";
import { isControl, nodeLabel, WorkflowError } from "@gesso/graph-core";
import { titleFromName } from "../address.ts";
import type { Wiring } from "../wiring.ts";
import { classOf, originOf, specOf, targetKey } from "../wiring.ts";
import { valueAt } from "./assign.ts";
import { checkValue } from "./check-value.ts";
import type { Param, Value } from "./param.ts";
import { takesFile } from "./param.ts";

/** Makes a parameter that sets some inputs, typed and limited as they are, with the workflow's value as its default. */
export function expose(wiring: Wiring, name: string, inputs: Target[]): Param {
  const targets = withShared(
    wiring,
    inputs.map((input) => requireOrigin(wiring, input)),
  );
  const [first] = targets;
  const [asked] = inputs;
  if (!first || !asked) throw new Error("A parameter needs a target.");
  const specs = [...inputs, ...targets].flatMap((target) => specOf(wiring, target) ?? []);
  const value = valueAt(wiring.prompt, first);
  const type = typeOf(wiring, asked, { name, value });
  const param: Param = {
    name,
    type,
    label: name === "cfg" ? "CFG" : titleFromName(name),
    ...limitsOf(type, specs),
    targets,
  };
  // A picture is not inside the workflow, only its name on the artist's machine.
  if (takesFile(param) || (type === "seed" && isDrawn(wiring, first))) return param;
  const checked = checkValue(param, value);
  return "value" in checked ? { ...param, default: checked.value } : param;
}

/** Whether a parameter could set this input. */
export function canExpose(wiring: Wiring, target: Target): boolean {
  const origin = originOf(wiring, target);
  return origin !== undefined && isValue(valueAt(wiring.prompt, origin));
}

function requireOrigin(wiring: Wiring, target: Target): Target {
  const origin = originOf(wiring, target);
  if (origin && isValue(valueAt(wiring.prompt, origin))) return origin;
  const cause = origin ? "does not hold text, a number or a switch" : "is wired to another node, which computes it";
  const place = `${nodeLabel(wiring.prompt, target.node)} · ${target.input}`;
  throw new WorkflowError(
    "bad_param",
    `${place} ${cause}, so it cannot be a parameter. Choose an input that is typed in.`,
  );
}

function withShared({ shared }: Wiring, targets: Target[]): Target[] {
  const keys = new Set(targets.map(targetKey));
  const siblings = shared.filter((group) => group.some((target) => keys.has(targetKey(target)))).flat();
  return [
    ...new Map(
      [...targets, ...siblings].map(({ node, input }) => [targetKey({ node, input }), { node, input }]),
    ).values(),
  ];
}

function typeOf(
  wiring: Wiring,
  target: Target,
  { name, value }: { name: string; value: Json | undefined },
): Param["type"] {
  const spec = specOf(wiring, target);
  if (spec?.upload === "image") return classOf(wiring, target.node)?.outputs[0]?.type === "MASK" ? "mask" : "image";
  if (spec?.upload) return "file";
  if (spec?.model) return "model";
  if (spec?.options?.length) return "choice";
  if (spec?.type === "FLOAT") return "float";
  if (spec?.type === "BOOLEAN" || typeof value === "boolean") return "bool";
  if (spec?.type !== "INT" && typeof value === "string") return "text";
  if (spec?.type !== "INT" && typeof value === "number" && !Number.isInteger(value)) return "float";
  if (/seed/i.test(target.input) || /seed/i.test(name)) return "seed";
  // With no signature, 7 may be a float that happens to be whole.
  return spec || typeof value === "bigint" ? "int" : "float";
}

function limitsOf(type: Param["type"], specs: InputSpec[]): Partial<Param> {
  if (type === "text") return specs.some((spec) => spec.multiline) ? { multiline: true } : {};
  if (type === "choice") {
    const [first = [], ...rest] = specs.flatMap((spec) => (spec.options?.length ? [spec.options] : []));
    return { options: first.filter(isValue).filter((option) => rest.every((options) => options.includes(option))) };
  }
  if (type !== "int" && type !== "float" && type !== "seed") return {};
  const bounds = (side: "min" | "max") =>
    specs
      .flatMap((spec) => spec[side] ?? [])
      .filter((bound) => Number.isFinite(Number(bound)))
      .sort((a, b) => (a < b ? -1 : 1));
  const [min, max, step] = [bounds("min").at(-1), bounds("max")[0], specs.find((spec) => spec.step)?.step];
  return {
    ...(min !== undefined && { min }),
    ...(max !== undefined && { max }),
    ...(step && step > 0 && type !== "seed" && { step }),
  };
}

function isDrawn({ prompt, variables }: Wiring, target: Target): boolean {
  const varies = variables.some((variable) => isControl(variable) && targetKey(variable) === targetKey(target));
  return varies || Number(valueAt(prompt, target)) < 0;
}

function isValue(value: Json | undefined): value is Value {
  return value !== undefined && typeof value !== "object";
}
