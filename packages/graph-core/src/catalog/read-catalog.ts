import { WorkflowError } from "../finding.ts";
import { asArray, asObject, asString, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { compact, setOwn } from "../json/records.ts";
import type { Catalog, NodeClass, OutputSpec } from "./catalog.ts";
import { readInputs } from "./read-inputs.ts";
import { readReplacements } from "./replacements.ts";
import { readSavedClass } from "./saved-catalog.ts";

/** Reads a raw `/object_info`, or a catalog saved by `gesso catalog`. Entries that are not classes are skipped. */
export function readCatalog(json: Json): Catalog {
  const { classes: saved, listsFiles, replacements, embeddings } = asObject(json);
  const isSaved = isJsonObject(saved) && typeof listsFiles === "boolean";
  const classes: Catalog["classes"] = {};
  for (const [name, entry] of Object.entries(isSaved ? saved : asObject(json))) {
    const nodeClass = isJsonObject(entry) && (isSaved ? readSavedClass : readClass)(name, entry);
    if (nodeClass) setOwn(classes, name, nodeClass);
  }
  if (!isSaved && Object.keys(classes).length === 0) {
    const message =
      "This is not a catalog: it has no node classes. Use ComfyUI's /object_info, or a file from `gesso catalog`.";
    throw new WorkflowError("not_a_catalog", message);
  }
  if (!isSaved) return { classes, listsFiles: true };
  return compact({
    classes,
    listsFiles,
    replacements: isJsonObject(replacements) ? readReplacements(replacements) : undefined,
    embeddings: readEmbeddings(embeddings),
  });
}

/** The names in a reply from `/embeddings`, if it is a list. */
export function readEmbeddings(json: Json | undefined): string[] | undefined {
  return Array.isArray(json) ? json.flatMap((name) => asString(name) ?? []) : undefined;
}

function readClass(name: string, info: JsonObject): NodeClass | undefined {
  if (!isJsonObject(info.input)) return undefined;
  return compact({
    title: asString(info.display_name) || name,
    category: asString(info.category) ?? "",
    inputs: readInputs(info.input, info.input_order),
    outputs: asArray(info.output).map((type, at) => readOutput(type, at, info)),
    pack: /^custom_nodes\.(.+)/.exec(asString(info.python_module) ?? "")?.[1],
    isOutput: info.output_node === true || undefined,
    paid: info.api_node === true || undefined,
    description: asString(info.description) || undefined,
  });
}

function readOutput(declared: Json, at: number, info: JsonObject): OutputSpec {
  const type = Array.isArray(declared) ? "COMBO" : (asString(declared) ?? "*");
  const name = asString(asArray(info.output_name)[at]) || type;
  if (type !== "COMFY_MATCHTYPE_V3") return { name, type };
  return { name, type: "*", matchType: asString(asArray(info.output_matchtypes)[at]) ?? name };
}
