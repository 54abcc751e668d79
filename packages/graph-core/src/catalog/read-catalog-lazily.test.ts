import { expect, test } from "vitest";
import { parseJson } from "../json/parse-json.ts";
import { catalog, objectInfo } from "../testing/catalog.ts";
import { readCatalog } from "./read-catalog.ts";
import { readCatalogLazily } from "./read-catalog-lazily.ts";
import { writeCatalog } from "./saved-catalog.ts";

const saved = parseJson(writeCatalog(catalog));

test.each([
  ["/object_info", { stray: 1, ...objectInfo }],
  ["a saved catalog", { ...saved, classes: { stray: {}, ...saved.classes } }],
])("%s reads the same lazily", (_, json) => expect(readCatalogLazily(json)).toEqual(readCatalog(json)));

test("only the classes that are looked up are read, and once", () => {
  const read = [];
  const { classes } = readCatalogLazily(saved, (entry) => read.push(entry.title) && entry);
  expect(Object.keys(classes)).toContain("Lora");
  expect(classes.Blank).toBe(classes.Blank);
  expect(read).toEqual(["Blank"]);
});

test("JSON with no classes is refused", () => expect(() => readCatalogLazily({ a: 1 })).toThrow(/not a catalog/));
