import type { InputSpec } from "../catalog/catalog.ts";
import { type Json, type JsonObject, sameJson } from "../json/json.ts";
import { setOwn } from "../json/records.ts";
import type { Change } from "./fix.ts";

/** The default that a class itself gives a widget: the one declared, or a list's first option. Never a file. */
export function certainDefault(spec: InputSpec): Json | undefined {
  if (!spec.widget || spec.model || spec.upload || spec.remote || spec.defaultOmitted) return undefined;
  const { default: value, options, min = -Infinity, max = Infinity } = spec;
  if (options && !spec.multiselect)
    return value === undefined ? options[0] : options.find((option) => sameJson(option, value));
  return typeof value === "number" && (value < min || value > max) ? undefined : value;
}

/** The change that gives all these inputs their defaults, if each has one. */
export function fillDefaults(specs: InputSpec[]): Change | undefined {
  const values: JsonObject = {};
  for (const spec of specs) {
    const value = certainDefault(spec);
    if (value === undefined) return undefined;
    setOwn(values, spec.name, value);
  }
  return { kind: "fill", values };
}
