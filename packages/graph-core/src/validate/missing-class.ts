import type { Catalog } from "../catalog/catalog.ts";
import { successorOf } from "../catalog/retired.ts";
import { error, type Problem, quote } from "../wording.ts";
import { closest } from "./closest.ts";

/** Each search reads the whole catalog, so only the first few unknown classes get a suggestion. */
const MOST_SUGGESTIONS = 20;

/** A function that says that a class is not in this catalog, and what to do about it. */
export function missingClass(catalog: Catalog): (className: string) => Problem {
  const known = new Map<string, Problem>();
  return (className) => {
    const problem = known.get(className) ?? explain(className, catalog, known.size < MOST_SUGGESTIONS);
    known.set(className, problem);
    return problem;
  };
}

function explain(className: string, catalog: Catalog, suggest: boolean): Problem {
  if (!className)
    return error(
      "missing_node_type",
      "has no class_type. Export the workflow again from a ComfyUI that has this node.",
    );
  const near =
    successorOf(className, catalog) ?? (suggest ? closest(className, Object.keys(catalog.classes)) : undefined);
  const cause = catalog.listsFiles
    ? "is not on this backend. Install its node pack there, or replace the node."
    : "is not in the catalog. Use a backend or a catalog that has its node pack, or replace the node.";
  return error("missing_node_type", `the class ${quote(className)} ${cause}${near ? ` Closest: ${quote(near)}.` : ""}`);
}
