import { existsSync, readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { readCatalog } from "../catalog/read-catalog.ts";
import { parseJson } from "../json/parse-json.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import { isLink } from "../prompt/prompt.ts";
import { catalog, objectInfo } from "../testing/catalog.ts";
import { catalogSchema, nodeSchema, promptSchema } from "./prompt-schema.ts";

const compile = (schema) =>
  new Ajv2020({ strictTypes: false, inlineRefs: false, code: { optimize: false } }).compile(
    JSON.parse(stringifyJson(schema)),
  );
const takes = (class_type, inputs, from = catalog) => compile(nodeSchema(class_type, from))({ class_type, inputs });
const link = ["1", 0];
const sampler = { seed: 1, steps: 20, method: "euler" };

test("the format takes any class, and only a link as an array", () => {
  const accepts = compile(promptSchema());
  expect(accepts({ "3:1": { class_type: "Any", inputs: { a: link, b: { __value__: [1] } } } })).toBe(true);
  expect(accepts({ 1: { class_type: "Any", inputs: { a: [1, 0] } } })).toBe(false);
  expect(accepts({ 1: { inputs: {} } })).toBe(false);
});

test.each([
  ["Sampler", { ...sampler, steps: link, seed: "18446744073709551615", upload: "" }, true],
  ["Sampler", { ...sampler, steps: { __value__: 5 } }, true],
  ["Sampler", { ...sampler, steps: { __value__: 101 } }, false],
  ["Sampler", { ...sampler, steps: 0 }, false],
  ["Sampler", { ...sampler, method: "other" }, false],
  ["Sampler", { ...sampler, model: "base" }, false],
  ["Sampler", { seed: 1, method: "euler" }, false],
  ["Resize", { mode: "size", "mode.width": 1, "mode.height": link, sharp: true }, true],
  ["Resize", { mode: link, sharp: true }, true],
  ["Resize", { mode: "size", "mode.factor": 1, sharp: true }, false],
  ["Batch", { "images.image0": link, "images.image2": link }, true],
  ["Batch", { "images.image1": link }, false],
  ["Batch", { "images.image0": link, "images.image3": link }, false],
  ["Palette", { colors: { __value__: ["#fff"] } }, true],
  ["Palette", { colors: ["#fff"] }, false],
  ["LoadImage", { image: "sub/new.png" }, true],
  ["Loader", { ckpt_name: "other.ckpt" }, false],
])("%s with %j passes: %s", (className, inputs, passes) => {
  expect(takes(className, inputs)).toBe(passes);
});

test("a catalog that is no backend's takes any model", () => {
  expect(takes("Loader", { ckpt_name: "other.ckpt" }, { ...catalog, listsFiles: false })).toBe(true);
});

test("a bound past 2^53 is written exactly", () => {
  expect(stringifyJson(nodeSchema("Sampler", catalog))).toContain('"maximum":18446744073709551615');
});

test("a catalog's schema tells classes apart, whatever their names", () => {
  const odd = readCatalog({ ...objectInfo, "a/b~ %#": objectInfo.Blank, constructor: objectInfo.Invert });
  const accepts = compile(catalogSchema(Object.keys(odd.classes), odd));
  const verdicts = ["a/b~ %#", "constructor", "Mystery"].map((class_type) =>
    accepts({ 1: { class_type, inputs: { width: 1 } } }),
  );
  expect(verdicts).toEqual([true, false, false]);
});

test("an unknown class is refused with the closest", () => {
  expect(() => nodeSchema("Samplr", catalog)).toThrow('Closest: "Sampler"');
});

const CORPUS = new URL("../../../../../shared/corpus/", import.meta.url);

describe.runIf(existsSync(CORPUS))("on the prompts that a real server judged", () => {
  const read = (path) => readFileSync(new URL(path, CORPUS), "utf8");
  const VISIBLE =
    /^(missing_required|unknown_class|no_class_type|below_min|above_max|not_in_list|unparsable|malformed|one_of_two|dynamic|autogrow|literal_for|null_for|nan_|float_for|string_for|output_index_negative)/;

  test("what runs of a clean one passes, and a fault within one node fails", () => {
    const real = readCatalog(parseJson(read("catalog/comfyui-0.33.0-models.json")));
    const cases = read("validate/cases.jsonl")
      .trim()
      .split("\n")
      .map((line) => parseJson(line));
    const used = new Set(cases.flatMap(({ prompt }) => Object.values(prompt).map((node) => node.class_type)));
    const schema = compile(
      catalogSchema(
        Object.keys(real.classes).filter((name) => used.has(name)),
        real,
      ),
    );
    const accepts = (prompt) =>
      schema(JSON.parse(JSON.stringify(prompt, (_, value) => (typeof value === "bigint" ? Number(value) : value))));
    function feedingOutputs(prompt) {
      const ids = new Set(Object.keys(prompt).filter((id) => real.classes[prompt[id].class_type].isOutput));
      for (const id of ids) for (const [source] of Object.values(prompt[id].inputs).filter(isLink)) ids.add(source);
      return Object.fromEntries([...ids].map((id) => [id, prompt[id]]));
    }
    // This validator rounds to doubles, so it cannot see one past a bound above 2^53.
    const isPastDoubles = ({ prompt, errors }) =>
      errors.some(({ node, input }) => typeof prompt[node]?.inputs?.[input] === "bigint");
    const clean = cases.filter((each) => each.expect === "clean");
    const faulty = cases.filter((each) => VISIBLE.test(each.mutation) && !isPastDoubles(each));
    expect([clean.length, faulty.length].map((count) => count > 400)).toEqual([true, true]);
    expect(clean.filter(({ prompt }) => !accepts(feedingOutputs(prompt))).map(({ name }) => name)).toEqual([]);
    expect(faulty.filter(({ prompt }) => accepts(prompt)).map(({ name }) => name)).toEqual([]);
  }, 120_000);
});
