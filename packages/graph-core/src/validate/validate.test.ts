import { expect, test } from "vitest";
import { catalogFacts } from "../catalog/catalog-facts.ts";
import { catalog } from "../testing/catalog.ts";
import { brief } from "../testing/ui-workflow.ts";
import { spellModelPaths } from "./spell-model-paths.ts";
import { validate } from "./validate.ts";

const node = (class_type, inputs) => ({ class_type, inputs });
const saving = (source) => ({ 1: source, 2: node("SaveImage", { images: ["1", 0], filename_prefix: "a" }) });
const sampling = (inputs, ckpt_name = "base.safetensors") => ({
  ...saving(node("Sampler", { seed: 1, steps: 5, method: "euler", model: ["3", 0], ...inputs })),
  3: node("Loader", { ckpt_name }),
});

test.each([[{}], [{ seed: 2n ** 64n - 1n }], [{ seed: "18446744073709551615" }], [{ steps: { __value__: 100 } }]])(
  "what the server accepts is clean, case %#",
  (inputs) => expect(validate(sampling(inputs), catalog)).toEqual([]),
);

test.each([
  ["error value_bigger_than_max", { seed: 2n ** 64n }],
  ["error value_smaller_than_min", { steps: 0 }],
  ["error invalid_input_type", { steps: "7.5" }],
  ["error value_not_in_list", { method: "Euler" }],
  ["error required_input_missing", { steps: undefined }],
  ["error return_type_mismatch", { model: ["3", 1] }],
  ["error bad_linked_input", { model: ["3", 2] }],
  ["error bad_linked_input", { model: ["constructor", 0] }],
  ["error bad_linked_input", { model: [3, 0] }],
  ["warning bad_linked_input", { model: ["3", -2] }],
  ["warning coerced_value", { steps: 7.9 }],
  ["warning coerced_value", { tiled: "false" }],
  ["warning literal_for_link", { model: "base" }],
  ["warning unknown_input", { tilde: true }],
])("%s, case %#", (expected, inputs) => {
  expect(brief(validate(sampling(inputs), catalog))).toEqual([`${expected} 1`]);
});

test("every problem is reported at once", () => {
  const prompt = { ...sampling({ steps: 0, method: "x" }), 4: node("Smapler", {}) };
  expect(validate(prompt, catalog).map(({ code }) => code)).toEqual([
    "missing_node_type",
    "value_smaller_than_min",
    "value_not_in_list",
  ]);
});

test("a missing model is named with the closest one, unless the catalog lists no files", () => {
  const prompt = sampling({}, "ink.safetensors");
  expect(validate(prompt, catalog)[0].message).toBe(
    'Loader (#3) · ckpt_name: "ink.safetensors" is not on this backend. Closest there: "styles\\\\ink_v2.safetensors".',
  );
  expect(validate(prompt, catalogFacts(catalog))).toEqual([]);
});

test("an upload is not checked against the list", () => {
  expect(validate(saving(node("LoadImage", { image: "sub/dog.png" })), catalog)).toEqual([]);
});

test("a node that feeds no output is not checked, and a prompt needs an output", () => {
  expect(validate({ ...sampling({}), 9: node("Invert", {}) }, catalog)).toEqual([]);
  expect(brief(validate({ 9: node("Invert", {}) }, catalog))).toEqual(["error prompt_no_outputs null"]);
});

test("dynamic inputs are checked for the chosen option", () => {
  const check = (...made) =>
    validate(saving(node(...made)), catalog).map(({ severity, input }) => `${severity} ${input}`);
  expect(check("Resize", { mode: "size", "mode.width": 8, sharp: true })).toEqual(["error mode.height"]);
  expect(check("Resize", { mode: "crop", sharp: true })).toEqual(["warning mode"]);
  expect(check("Batch", {})).toEqual(["error images.image0"]);
});

test("a loop is reported on its nodes, however long the chain", () => {
  const prompt = saving(node("Invert", { image: ["n0", 0] }));
  for (let at = 0; at < 19_000; at++) prompt[`n${at}`] = node("Invert", { image: [`n${Math.min(at + 1, 18_999)}`, 0] });
  expect(brief(validate(prompt, catalog))).toEqual(["error dependency_cycle n18999"]);
});

test("model paths take the server's separator, and nothing else changes", () => {
  expect(spellModelPaths(sampling({}, "styles/ink_v2.safetensors"), catalog)).toEqual(
    sampling({}, "styles\\ink_v2.safetensors"),
  );
  expect(spellModelPaths(sampling({}, "ink_v2.safetensors"), catalog)).toEqual(sampling({}, "ink_v2.safetensors"));
});

test.each([
  ["cat.png", true, []],
  ["cats.png", true, ["warning file_not_listed"]],
  ["sub/dog.png", true, []],
  ["dog.png [output]", true, []],
  ["cats.png", false, []],
])("the input file %j, where files are listed (%s), gives %j", (image, listsFiles, expected) => {
  const prompt = {
    1: { class_type: "LoadImage", inputs: { image } },
    2: { class_type: "Show", inputs: { source: ["1", 0] } },
  };
  expect(validate(prompt, { ...catalog, listsFiles }).map(({ severity, code }) => `${severity} ${code}`)).toEqual(
    expected,
  );
});
