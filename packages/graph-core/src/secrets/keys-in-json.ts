import { asArray, asObject, asString, isJsonObject, type Json } from "../json/json.ts";
import type { Sighting } from "./key-shapes.ts";
import { keysInText } from "./keys-in-text.ts";
import { type KeyName, keyName } from "./looks-like-key.ts";

/** A key, and the fields that lead to it. */
export interface PlacedSighting extends Sighting {
  path: (string | number)[];
}

/** Fields that hold the value of whatever they are in. */
const HOLDERS = new Set(["value", "__value__", "default"]);

/** The keys in any JSON: in its texts, in the names of its fields, and under names such as `api_key`. */
export function keysInJson(json: Json | undefined, named?: KeyName): PlacedSighting[] {
  const found: PlacedSighting[] = [];
  const path: PlacedSighting["path"] = [];
  const look = (text: string, name?: KeyName) => {
    for (const sighting of keysInText(text, name)) found.push({ ...sighting, path: [...path] });
  };
  function visit(value: Json | undefined, name: KeyName | undefined): void {
    if (typeof value === "string") look(value, name);
    if (typeof value !== "object" || value === null) return;
    const own = isJsonObject(value) ? (name ?? keyName(asString(value.name) ?? "")) : undefined;
    for (const [field, inner] of isJsonObject(value) ? Object.entries(value) : value.entries()) {
      if (typeof field === "string") look(field);
      if (typeof inner !== "string" && typeof inner !== "object") continue;
      path.push(field);
      if (typeof field === "string") visit(inner, HOLDERS.has(field) ? own : keyName(field));
      // A pair that ends in a number is a wire, whose node may have any id.
      else visit(inner, typeof asArray(value)[1] === "number" && asArray(value).length === 2 ? undefined : name);
      path.pop();
    }
  }
  visit(json, named);
  return found;
}

/** The keys among the defaults and presets of a template's parameters, where it is the target that is named as a credential. */
export function keysInParams(document: Json): PlacedSighting[] {
  const { params, presets } = asObject(document);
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
    ];
  });
}
