import { asObject, isJsonObject, type Json } from "../json/json.ts";
import type { Catalog } from "./catalog.ts";
import { readCatalog } from "./read-catalog.ts";

/**
 * What `readCatalog` gives, but each class is read when it is first looked up, since a command needs ten of a thousand.
 * `unpack` is for a saved catalog whose classes are in some other form until then.
 */
export function readCatalogLazily(json: Json, unpack?: (entry: Json) => Json): Catalog {
  const whole = asObject(json);
  const isSaved = isJsonObject(whole.classes) && typeof whole.listsFiles === "boolean";
  const entries = Object.entries(isSaved ? asObject(whole.classes) : whole).filter(([, entry]) => {
    const { input, inputs, outputs } = asObject(entry);
    return isSaved ? unpack || (Array.isArray(inputs) && Array.isArray(outputs)) : isJsonObject(input);
  });
  const catalog = readCatalog(isSaved ? { ...whole, classes: {} } : Object.fromEntries(entries.slice(0, 1)));
  // V8 keeps such an object as a hash table, in which a getter is cheap to add and to replace.
  catalog.classes = Object.create(null);
  for (const [name, entry] of entries) {
    const get = () => {
      const classes = { [name]: unpack?.(entry) ?? entry };
      const [value] = Object.values(readCatalog(isSaved ? { listsFiles: false, classes } : classes).classes);
      Object.defineProperty(catalog.classes, name, { value, writable: true });
      return value;
    };
    Object.defineProperty(catalog.classes, name, { get, enumerable: true, configurable: true });
  }
  return catalog;
}
