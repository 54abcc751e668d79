import { asArray, asObject, asString, type Json, type JsonObject } from "../json/json.ts";
import { compact, mapValues, setOwn } from "../json/records.ts";
import type { Replacement } from "./catalog.ts";

/** Reads `/node_replacements`. Entries that name no successor are skipped. */
export function readReplacements(json: Json | undefined): Record<string, Replacement[]> {
  const replacements: Record<string, Replacement[]> = {};
  for (const [retired, entries] of Object.entries(asObject(json))) {
    const read = asArray(entries).map(asObject).flatMap(readReplacement);
    if (read.length > 0) setOwn(replacements, retired, read);
  }
  return replacements;
}

/** Replacements as `/node_replacements` gives them. */
export function writeReplacements(replacements: Record<string, Replacement[]>): JsonObject {
  return mapValues(replacements, (entries, retired) => entries.map((entry) => writeReplacement(retired, entry)));
}

function readReplacement(entry: JsonObject): Replacement[] {
  const successor = asString(entry.new_node_id);
  const list = (json: Json | undefined) => (Array.isArray(json) ? json : undefined);
  if (!successor) return [];
  return [
    compact({
      class: successor,
      widgets: list(entry.old_widget_ids)?.map((name) => asString(name) ?? ""),
      inputs: list(entry.input_mapping)?.map(asObject).flatMap(readInput),
      outputs: list(entry.output_mapping)
        ?.map(asObject)
        .flatMap(({ old_idx: from, new_idx: to }) => (isIndex(from) && isIndex(to) ? [{ from, to }] : [])),
    }),
  ];
}

function readInput({ new_id: name, old_id: from, set_value: value }: JsonObject): NonNullable<Replacement["inputs"]> {
  if (typeof name !== "string") return [];
  if (value !== undefined) return [{ name, value }];
  return typeof from === "string" ? [{ name, from }] : [];
}

function isIndex(value: Json | undefined): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 0;
}

function writeReplacement(retired: string, { class: successor, widgets, inputs, outputs }: Replacement): JsonObject {
  return {
    new_node_id: successor,
    old_node_id: retired,
    old_widget_ids: widgets ?? null,
    input_mapping:
      inputs?.map(
        (input): JsonObject =>
          "from" in input ? { new_id: input.name, old_id: input.from } : { new_id: input.name, set_value: input.value },
      ) ?? null,
    output_mapping: outputs?.map(({ from, to }) => ({ new_idx: to, old_idx: from })) ?? null,
  };
}
