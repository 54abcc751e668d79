import { type Catalog, sameJson, WorkflowError } from "@gesso/graph-core";
import { checkValue } from "../params/check-value.ts";
import { type Param, paramSchema, takesFile, type Value } from "../params/param.ts";
import type { Template } from "../template.ts";
import { fillSamples } from "./fill-samples.ts";
import { Places } from "./places.ts";
import { type Reading, readWidget } from "./read-widget.ts";
import { setWidgets } from "./set-widgets.ts";
import { writeWidgets } from "./write-widgets.ts";

/** New fields for a parameter. Undefined takes a field away, and numbers may come as text. */
export type ParamChange = Partial<Pick<Param, "type" | "label" | "help" | "multiline" | "options">> &
  Partial<Record<"default" | "min" | "max" | "step", Value>>;

/** The types that a parameter can have and still suit a widget. */
export function typesFor({ spec, value }: Pick<Reading, "spec" | "value">): Param["type"][] {
  if (spec.upload) return spec.upload === "image" ? ["image", "mask"] : ["file"];
  if (spec.model) return ["model", "choice"];
  if (spec.options?.length) return ["choice"];
  if (typeof value === "boolean") return ["bool"];
  if (typeof value === "string") return ["text", "choice"];
  return spec.type === "INT" ? ["int", "seed", "choice"] : ["float", "int", "choice"];
}

/** The template with a parameter changed, and its widgets with it. A refusal throws `WorkflowError`. */
export function changeParam(
  template: Template,
  { name, ...change }: ParamChange & { name: string },
  catalog: Catalog,
): Template {
  const old = template.params.find((param) => param.name === name);
  if (!old) return template;
  const places = new Places(template.graph, catalog);
  const readings = old.targets.flatMap((target) => readWidget(places, target) ?? []);
  const base = change.type && change.type !== old.type ? retyped(old, change.type, readings[0]) : old;
  const param = checked({ ...base, ...change }, readings);
  const changed = { ...template, params: template.params.map((each) => (each === old ? param : each)) };
  if (param.type === "seed" && (old.type !== "seed" || "default" in change)) {
    const control = param.default === undefined ? "randomize" : "fixed";
    changed.graph = writeWidgets(template.graph, param.targets, { value: param.default, control, catalog });
  }
  const { default: value, targets } = param;
  const writes = "default" in change && value !== undefined ? targets.map((target) => ({ ...target, value })) : [];
  const written = fillSamples(setWidgets(changed, writes, catalog), catalog);
  return written.graph === template.graph && sameJson(param, old) ? template : written;
}

function retyped({ name, label, help, targets, ...old }: Param, type: Param["type"], reading?: Reading): Param {
  const param: Param = { name, label, help, targets, type };
  const { spec, sent } = reading ?? {};
  const value = old.default ?? (typeof sent === "object" ? undefined : sent);
  if (takesFile(param)) return param;
  param.default = old.default === undefined && old.type !== "seed" ? undefined : value;
  if (type === "choice") return { ...param, options: value === undefined ? [] : [value] };
  if (type === "text") return { ...param, multiline: spec?.multiline || undefined };
  if (type === "model" || type === "bool") return param;
  const bound = (limit: Param["min"], round: (limit: number) => number) => {
    if (typeof limit !== "number" || type === "float") return Number.isFinite(Number(limit)) ? limit : undefined;
    return Number.isSafeInteger(round(limit)) ? round(limit) : undefined;
  };
  const step = type === "float" || (type === "int" && Number.isInteger(spec?.step)) ? spec?.step : undefined;
  return {
    ...param,
    min: bound(old.min ?? spec?.min, Math.ceil),
    max: bound(old.max ?? spec?.max, Math.floor),
    step: step || undefined,
  };
}

function refuse(message: string): never {
  throw new WorkflowError("bad_param", message);
}

function checked(
  draft: Omit<Param, keyof ParamChange> & ParamChange & Pick<Param, "type">,
  readings: Reading[],
): Param {
  const { name, type, targets } = draft;
  const read = (what: string, as: Partial<Param>, given: Value) => {
    const result = checkValue({ name, type, targets, ...as }, given);
    return "value" in result ? result.value : refuse(`${what} ${result.problem}.`);
  };
  const suitsWidgets = (what: string, given: Value) =>
    readings.flatMap(allowedBy).reduce((value, allowed) => read(what, allowed, value), given);
  const limit = (what: string, given: Value | undefined) => {
    // A limit that is already a number came from a class, and may be past what can be typed exactly.
    if (typeof given !== "string") return typeof given === "boolean" ? undefined : given;
    const value = read(what, {}, given);
    suitsWidgets(what, value);
    return typeof value === "number" || typeof value === "bigint" ? value : undefined;
  };
  const [min, max] = [limit("The minimum", draft.min), limit("The maximum", draft.max)];
  if (min !== undefined && max !== undefined && min > max) refuse(`The minimum, ${min}, is above the maximum, ${max}.`);
  const step = typeof draft.step === "string" ? read("The step", {}, draft.step) : draft.step;
  if (step !== undefined && !(Number(step) > 0)) refuse("The step must be above 0.");
  const options = draft.options && [...new Set(draft.options.map((option) => suitsWidgets("Each choice", option)))];
  if (type === "choice" && !options?.length) refuse("Keep at least one choice.");
  const value = draft.default === undefined ? undefined : read("The default", { min, max, options }, draft.default);
  if (value !== undefined) suitsWidgets("The default", value);
  const fields = { ...draft, min, max, step: step && Number(step), options, default: value };
  const parsed = paramSchema.safeParse(
    Object.fromEntries(Object.entries(fields).filter(([, field]) => field !== undefined)),
  );
  return parsed.success ? { ...parsed.data, targets } : refuse(`${parsed.error.issues[0]?.message}.`);
}

/** What a widget takes, as a parameter's fields. A list may differ from backend to backend, so it is not held to. */
function allowedBy({ spec, value }: Reading): Partial<Param>[] {
  const { min, max } = spec;
  if (spec.options?.length || typeof value === "object") return [];
  if (typeof value === "string" || typeof value === "boolean")
    return [{ type: typeof value === "string" ? "text" : "bool" }];
  return [{ type: spec.type === "INT" || typeof value === "bigint" ? "int" : "float", min, max }];
}
