import type { Catalog, InputSpec } from "../catalog/catalog.ts";
import type { JsonObject } from "../json/json.ts";
import { validatesItself } from "../validate/self-validating.ts";

/** The class that an input belongs to, and the catalog that has it. */
export interface Owner {
  className: string;
  catalog: Catalog;
}

const TYPES = new Map([
  ["INT", "integer"],
  ["FLOAT", "number"],
  ["STRING", "string"],
  ["BOOLEAN", "boolean"],
]);

/** The plain values that an input takes: `false` for none, and nothing if they have no shape that Gesso knows. */
export function valueSchema(spec: InputSpec, { className, catalog }: Owner): JsonObject | false | undefined {
  const isBounded = !validatesItself(className, spec.name);
  if (spec.type !== "COMBO") {
    const type = TYPES.get(spec.type);
    if (!type)
      return spec.widget || spec.type.split(",").some((each) => each === "*" || TYPES.has(each)) ? undefined : false;
    const { min, max } = isBounded && (type === "integer" || type === "number") ? spec : ({} as InputSpec);
    return { type, ...(min !== undefined && { minimum: min }), ...(max !== undefined && { maximum: max }) };
  }
  const options = [...new Set(spec.options)];
  // An upload may be in a subfolder or be sent later, and only a real backend's list of models says anything.
  const isOpen =
    spec.upload || spec.remote || !isBounded || (!catalog.listsFiles && (spec.model || options.length === 0));
  const one: JsonObject | false = isOpen ? { type: "string" } : options.length > 0 && { enum: options };
  return one && spec.multiselect ? { type: "array", items: one } : one;
}
