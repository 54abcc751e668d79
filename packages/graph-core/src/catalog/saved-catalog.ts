import { asArray, asString, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { compact } from "../json/records.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import type { Branch, Catalog, Growth, InputSpec, NodeClass } from "./catalog.ts";
import { writeReplacements } from "./replacements.ts";

/** A catalog as text, a class a line. It is strict JSON, with big bounds as strings, so that bundlers can inline it. */
export function writeCatalog(catalog: Catalog): string {
  const lines = Object.entries(catalog.classes)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, nodeClass]) => `${JSON.stringify(name)}:${stringifyJson(quoteBounds(nodeClass))}`);
  const { listsFiles, replacements, embeddings } = catalog;
  const head = stringifyJson({ listsFiles, replacements: replacements && writeReplacements(replacements), embeddings });
  return `${head.slice(0, -1)},"classes":{\n${lines.join(",\n")}\n}}\n`;
}

function quoteBounds(value: unknown, key?: string): unknown {
  if (typeof value === "bigint" && (key === "min" || key === "max")) return value.toString();
  if (Array.isArray(value)) return value.map((item) => quoteBounds(item));
  if (!isJsonObject(value) || key === "default") return value;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, quoteBounds(inner, name)]));
}

/** One class of a saved catalog, or nothing if it is not one. */
export function readSavedClass(name: string, saved: JsonObject): NodeClass | undefined {
  if (!Array.isArray(saved.inputs) || !Array.isArray(saved.outputs)) return undefined;
  return {
    ...saved,
    title: asString(saved.title) ?? name,
    category: asString(saved.category) ?? "",
    inputs: readInputs(saved.inputs),
    outputs: saved.outputs.filter(isJsonObject).map(readSocket),
  };
}

function readSocket(saved: JsonObject) {
  return { ...saved, name: asString(saved.name) ?? "", type: asString(saved.type) ?? "*" };
}

function readInputs(saved: Json | undefined): InputSpec[] {
  return asArray(saved).filter(isJsonObject).map(readInput);
}

function readInput(saved: JsonObject): InputSpec {
  const spec: InputSpec = readSocket(saved);
  if (typeof saved.min === "string") spec.min = readBound(saved.min);
  if (typeof saved.max === "string") spec.max = readBound(saved.max);
  if ("options" in saved) spec.options = asArray(saved.options);
  if ("branches" in saved) spec.branches = readBranches(saved.branches);
  if ("formats" in saved) spec.formats = readBranches(saved.formats);
  if ("children" in saved) spec.children = readInputs(saved.children);
  if ("grow" in saved) spec.grow = readGrowth(saved.grow);
  return spec;
}

function readBound(digits: string): bigint | undefined {
  return /^-?\d{1,400}$/.test(digits) ? BigInt(digits) : undefined;
}

function readBranches(saved: Json | undefined): Branch[] {
  return asArray(saved)
    .filter(isJsonObject)
    .map((branch) => ({ option: asString(branch.option) ?? "", inputs: readInputs(branch.inputs) }));
}

function readGrowth(saved: Json | undefined): Growth | undefined {
  if (!isJsonObject(saved) || !isJsonObject(saved.member)) return undefined;
  return compact({
    member: readInput(saved.member),
    min: typeof saved.min === "number" ? saved.min : 0,
    max: typeof saved.max === "number" ? saved.max : 0,
    names: Array.isArray(saved.names) ? saved.names.flatMap((name) => asString(name) ?? []) : undefined,
    prefix: asString(saved.prefix),
  });
}
