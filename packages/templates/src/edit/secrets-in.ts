import { type Catalog, findSecrets, parseJson, stringifyJson } from "@gesso/graph-core";
import type { Template } from "../template.ts";

/** The keys in a draft, and the document that was searched. */
export function secretsIn(template: Template, catalog: Catalog) {
  const document = parseJson(stringifyJson(template));
  return { document, ...findSecrets({ document, graph: template.graph }, catalog) };
}
