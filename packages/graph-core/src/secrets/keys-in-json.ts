import { asArray, asObject, asString, isJsonObject, type Json } from "../json/json.ts";
import { isLink } from "../prompt/prompt.ts";
import type { Sighting } from "./key-shapes.ts";
import { keysInText, SHORTEST_SECRET } from "./keys-in-text.ts";
import { type KeyName, keyName } from "./looks-like-key.ts";

/** A key, and the fields that lead to it. */
export interface PlacedSighting extends Sighting {
  path: (string | number)[];
}

/** Fields that hold the value of whatever they are in. */
const HOLDERS = new Set(["value", "__value__", "default"]);

/** The keys in any JSON: in its texts, in the names of its fields, and under names such as `api_key`. */
export function keysInJson(json: Json | undefined, named?: KeyName): PlacedSighting[] {
  if (typeof json === "string" ? json.length < SHORTEST_SECRET : typeof json !== "object") return [];
  if (typeof json === "string") return keysInText(json, named).map((sighting) => ({ ...sighting, path: [] }));
  const found: PlacedSighting[] = [];
  const path: PlacedSighting["path"] = [];
  const look = (text: string, name?: KeyName) => {
    for (const sighting of keysInText(text, name)) found.push({ ...sighting, path: [...path] });
  };
  // A file has the same few fields many times over.
  const fields = new Map<string, KeyName | undefined>();
  function nameOf(field: string): KeyName | undefined {
    if (!fields.has(field)) {
      look(field);
      fields.set(field, keyName(field));
    }
    return fields.get(field);
  }
  function enter(field: string | number, value: Json | undefined, name: KeyName | undefined): void {
    if (typeof value === "string" ? value.length < SHORTEST_SECRET : typeof value !== "object") return;
    path.push(field);
    visit(value, name);
    path.pop();
  }
  function visit(value: Json | undefined, name: KeyName | undefined): void {
    if (typeof value === "string") look(value, name);
    else if (Array.isArray(value)) {
      // A wire's node may have any id.
      const within = name && isLink(value) ? undefined : name;
      for (let at = 0; at < value.length; at++) enter(at, value[at], within);
    } else if (isJsonObject(value)) {
      const own = name ?? (typeof value.name === "string" ? nameOf(value.name) : undefined);
      for (const field in value) enter(field, value[field], HOLDERS.has(field) ? own : nameOf(field));
    }
  }
  visit(json, named);
  return found;
}

/** The keys among the defaults and presets of a template's parameters, where it is the target that is named as a credential. */
export function keysInParams(document: Json): PlacedSighting[] {
  const { params, presets, samples } = asObject(document);
  return asArray(params).flatMap((param, at) => {
    const { name, targets, default: value } = asObject(param);
    const named = asArray(targets)
      .map((target) => keyName(asString(asObject(target).input) ?? ""))
      .find(Boolean);
    if (!named || typeof name !== "string") return [];
    const within = (inner: Json | undefined, path: PlacedSighting["path"]) =>
      keysInJson(inner, named).map((sighting) => ({ ...sighting, path }));
    return [
      ...within(value, ["params", at, "default"]),
      ...asArray(presets).flatMap((preset, index) =>
        within(asObject(asObject(preset).values)[name], ["presets", index, "values", name]),
      ),
      ...asArray(samples).flatMap((sample, index) =>
        within(asObject(asObject(sample).inputs)[name], ["samples", index, "inputs", name]),
      ),
    ];
  });
}
