import { expect, test } from "vitest";
import { parseJson } from "../json/parse-json.ts";
import { catalog, objectInfo } from "../testing/catalog.ts";
import { bundledCatalog } from "./bundled.ts";
import { findClass, mergeCatalogs } from "./catalog.ts";
import { catalogFacts } from "./catalog-facts.ts";
import { inputSpecs } from "./input-specs.ts";
import { readCatalog } from "./read-catalog.ts";
import { writeCatalog } from "./saved-catalog.ts";

const specOf = (name, declaration) =>
  readCatalog({ A: { input: { required: { [name]: declaration } } } }).classes.A.inputs[0];
const names = (className, inputs) => inputSpecs(catalog.classes[className], inputs).map(({ name }) => name);

test.each([
  ["ckpt_name", [], true],
  ["anything", ["a/b.gguf"], true],
  ["vae_name", ["pixel_space"], true],
  ["lora_01", ["None"], true],
  ["sampler_name", ["euler"], undefined],
  ["model", ["fast", "slow"], undefined],
  ["image", [], undefined],
])("%s with the options %j lists models: %s", (name, options, model) => {
  expect(specOf(name, [options]).model).toBe(model);
  expect(specOf(name, ["COMBO", { options }]).model).toBe(model);
});

test("a pack's own kind of widget is still a widget, and a forced input is not", () => {
  expect(specOf("at", ["FLOAT", { widgetType: "TIMESTAMP" }]).widget).toBe(true);
  expect(specOf("at", ["FLOAT", { forceInput: true }]).widget).toBeUndefined();
});

test("input_order gives the order of widgets", () => {
  const info = { input: { required: { a: ["INT"], b: ["INT"] } }, input_order: { required: ["b", "a"] } };
  expect(readCatalog({ A: info }).classes.A.inputs.map(({ name }) => name)).toEqual(["b", "a"]);
});

test("odd classes do not sink the rest", () => {
  const odd = { A: null, B: { input: { required: { x: 5, y: [] } }, output: "IMAGE" }, Blank: objectInfo.Blank };
  expect(Object.keys(readCatalog(odd).classes)).toEqual(["B", "Blank"]);
  expect(() => readCatalog({ nodes: [] })).toThrow(/not a catalog/);
});

test("a saved catalog reads back the same with either parser", () => {
  expect(readCatalog(parseJson(writeCatalog(catalog)))).toEqual(catalog);
  expect(readCatalog(JSON.parse(writeCatalog(catalog)))).toEqual(catalog);
});

test("facts hold no prose and no names of files", () => {
  expect(writeCatalog(catalogFacts(catalog))).not.toMatch(/What to draw|safetensors|cat\.png/);
  expect(catalogFacts(catalog).classes.Sampler).toEqual(catalog.classes.Sampler);
});

test("the first catalog to have a class wins", () => {
  const merged = mergeCatalogs(catalog, bundledCatalog());
  expect(merged.classes.SaveImage).toBe(catalog.classes.SaveImage);
  expect(merged.classes.KSampler.inputs[1]).toMatchObject({ name: "seed", max: 2n ** 64n - 1n, control: true });
  expect(merged.listsFiles).toBe(false);
  expect(findClass(merged, "constructor")).toBeUndefined();
});

test("the bundled catalog holds facts alone, and GGUF's loaders", () => {
  expect(catalogFacts(bundledCatalog())).toEqual(bundledCatalog());
  expect(bundledCatalog().classes.UnetLoaderGGUF.inputs[0].model).toBe(true);
});

test("dynamic inputs expand to dotted names", () => {
  expect(names("Resize", { mode: "size" })).toEqual(["mode", "mode.width", "mode.height", "sharp"]);
  expect(names("Batch", {})).toEqual(["images.image0", "images.image1"]);
  expect(names("Batch", { "images.image2": ["1", 0] })).toEqual(["images.image0", "images.image1", "images.image2"]);
});
