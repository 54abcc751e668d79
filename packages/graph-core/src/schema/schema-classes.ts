import { type Catalog, findClass, type NodeClass } from "../catalog/catalog.ts";
import { WorkflowError } from "../finding.ts";
import { closest } from "../validate/closest.ts";
import { quote } from "../wording.ts";

/** The class of that name, or a refusal that offers the closest. */
export function requireClass(className: string, catalog: Catalog): NodeClass {
  const nodeClass = findClass(catalog, className);
  if (nodeClass) return nodeClass;
  const near = closest(className, Object.keys(catalog.classes));
  const message = `The class ${quote(className)} is not in the catalog. Check its spelling, or use a catalog that has its pack.`;
  throw new WorkflowError("missing_node_type", near ? `${message} Closest: ${quote(near)}.` : message);
}

/** A class's key in `$defs`, which a `$ref` can hold with no escaping. No two classes get the same. */
export function definitionName(className: string): string {
  return `node_${className.replace(/[^A-Za-z0-9_]/g, (mark) => `-${mark.charCodeAt(0).toString(16)}-`)}`;
}
