import { expect, test } from "vitest";
import { parseJson } from "../json/parse-json.ts";
import { catalog } from "../testing/catalog.ts";
import { published, retiring } from "../testing/retired.ts";
import { bundledCatalog } from "./bundled.ts";
import { mergeCatalogs } from "./catalog.ts";
import { readCatalog } from "./read-catalog.ts";
import { readReplacements, writeReplacements } from "./replacements.ts";
import { publishedReplacements, replacementOf } from "./retired.ts";
import { writeCatalog } from "./saved-catalog.ts";

test("replacements are written as the server gives them", () => {
  expect(writeReplacements(readReplacements(published))).toEqual(published);
});

test("entries that are not replacements are skipped", () => {
  expect(readReplacements({ A: [{ old_node_id: "A" }, 3], B: "x" })).toEqual({});
});

test("a saved catalog keeps its replacements and embeddings", () => {
  const whole = { ...retiring, embeddings: ["soft/blur"] };
  expect(readCatalog(parseJson(writeCatalog(whole)))).toEqual(whole);
});

test("merging joins what is known, and leaves unknown what none knows", () => {
  const merged = mergeCatalogs({ ...catalog, embeddings: ["a"] }, { ...retiring, embeddings: ["a", "b"] });
  expect([merged.embeddings, merged.replacements]).toEqual([["a", "b"], retiring.replacements]);
  expect(Object.keys(mergeCatalogs(catalog, catalog))).toEqual(["classes", "listsFiles"]);
});

test("ComfyUI's own replacements apply to a class that is gone, even on a server that makes none itself", () => {
  const old = { ...bundledCatalog(), replacements: {} };
  expect(replacementOf("T2IAdapterLoader", old).class).toBe("ControlNetLoader");
  expect(publishedReplacements(old)).toEqual({});
  expect(publishedReplacements(bundledCatalog())).toHaveProperty("T2IAdapterLoader");
  expect(["ImageScaleBy", "constructor"].map((name) => replacementOf(name, old))).toEqual([undefined, undefined]);
});
