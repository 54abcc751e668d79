import { expect, test } from "vitest";
import { bundledCatalog } from "../catalog/bundled.ts";
import { catalogFacts } from "../catalog/catalog-facts.ts";
import { loadWorkflow } from "../import/load-workflow.ts";
import { catalog } from "../testing/catalog.ts";
import { retiring } from "../testing/retired.ts";
import { brief, node as saved, ui } from "../testing/ui-workflow.ts";
import { checkWorkflow } from "./check-workflow.ts";
import { missingPacks } from "./missing-packs.ts";
import { validate } from "./validate.ts";

const node = (class_type, inputs, more = {}) => ({ class_type, inputs, ...more });
const saving = (source) => ({ 1: source, 2: node("SaveImage", { images: ["1", 0], filename_prefix: "a" }) });
const sampling = (inputs, ckpt_name = "base.safetensors") => {
  const all = Object.entries({ seed: 1, steps: 5, method: "euler", model: ["3", 0], ...inputs });
  const given = Object.fromEntries(all.filter(([, value]) => value !== undefined));
  return { ...saving(node("Sampler", given)), 3: node("Loader", { ckpt_name }) };
};

test.each([
  [{ steps: 0 }, { value: 1 }],
  [{ seed: 2n ** 64n }, { value: 2n ** 64n - 1n }],
  [{ steps: "7,6" }, { value: 8 }],
  [{ steps: "1,000" }, { value: 100 }],
  [{ steps: "many" }, { value: 20 }],
  [{ steps: 7.9 }, { value: 8 }],
  [{ method: "huen" }, { value: "heun" }],
  [{ method: "something else" }, { value: "euler" }],
  [{ tiled: "false" }, { value: false }],
  [{ tilde: true }, { input: "tiled" }],
  [{ model: ["3", 1] }, { link: ["3", 0] }],
  [{ model: ["3", 7] }, { link: ["3", 0] }],
  [{ model: [3, 0] }, { link: ["3", 0] }],
  [{ model: ["9", 0] }, { link: ["3", 0] }],
  [{ model: "base" }, { link: ["3", 0] }],
])("a mistake is offered the closest valid value and no fix, case %#", (inputs, suggestion) => {
  const [finding, ...others] = validate(sampling(inputs), catalog);
  expect(finding).toMatchObject({ node: "1", input: Object.keys(inputs)[0], suggestion });
  expect([finding.fix, others]).toEqual([undefined, []]);
});

test("a mistyped class is offered the right one", () => {
  expect(validate(saving(node("Smapler", {})), catalog)[0].suggestion).toEqual({ class: "Sampler" });
});

test("no wire is offered that would make a loop", () => {
  const prompt = { ...saving(node("Invert", { image: ["4", 0] })), 4: node("Invert", {}) };
  expect(validate(prompt, catalog).map(({ input, suggestion }) => [input, suggestion])).toEqual([["image", undefined]]);
});

test("digits of any script are a number, as in Python", () => {
  expect(validate(sampling({ steps: "２０" }), catalog)).toEqual([]);
  expect(brief(validate(sampling({ steps: "١٠١" }), catalog))).toEqual(["error value_bigger_than_max 1"]);
});

test.each([
  ["a declared default", { steps: undefined }, { steps: 20 }],
  ["a list's first option", { method: undefined }, { method: "euler" }],
  ["an unrelated stray input", { steps: undefined, note: "x" }, { steps: 20 }],
  ["no default", { seed: undefined }, undefined],
  ["a mistyped name", { steps: undefined, stpes: 30 }, undefined],
  ["a value that may be its own", { steps: undefined, iterations: 30 }, undefined],
])("whether a missing input is filled: %s", (_, inputs, values) => {
  const [{ code, fix }] = validate(sampling(inputs), catalog);
  expect([code, fix?.values]).toEqual(["required_input_missing", values]);
});

test("a model is respelled, but never chosen or swapped", () => {
  const fixOf = (prompt) => validate(prompt, catalog)[0].fix;
  expect(fixOf(sampling({}, "styles/ink_v2.safetensors"))).toMatchObject({ to: "styles\\ink_v2.safetensors" });
  expect(fixOf(sampling({}, "Styles/ink_v2.safetensors"))).toBeUndefined();
  expect(fixOf({ ...sampling({}), 3: node("Loader", {}) })).toBeUndefined();
});

test("a dynamic combo whose inputs are there is not given its default", () => {
  const [finding] = validate(saving(node("Resize", { "mode.width": 8, "mode.height": 8, sharp: true })), catalog);
  expect([finding.suggestion, finding.fix]).toEqual([{ value: "size" }, undefined]);
});

test.each(["", null, 3])("with no list of files, a model named %j is not an error", (name) => {
  expect(brief(validate(sampling({}, name), catalogFacts(catalog)))).toEqual(["warning value_not_in_list 3"]);
});

test("a loop that the server does not see is a warning", () => {
  const found = brief(validate(sampling({ extra: ["1", 0] }), catalog));
  expect(found).toEqual(["warning unknown_input 1", "warning dependency_cycle 1"]);
});

test("a switch that passes on the wrong type is flagged", () => {
  const prompt = {
    ...saving(node("ComfySwitchNode", { switch: true, on_true: ["3", 0], on_false: ["3", 0] })),
    3: node("EmptyLatentImage", { width: 64, height: 64, batch_size: 1 }),
  };
  expect(brief(validate(prompt, bundledCatalog()))).toEqual(["warning return_type_mismatch 2"]);
});

const titled = { _meta: { title: "Old" } };
test.each([
  ["it swaps it", node("Zoom", { crisp: true, times: 2 }, titled), retiring, "warning retired_node 1"],
  ["it needs _meta", node("Zoom", { crisp: true, times: 2 }), retiring, "error retired_node 1"],
  ["it needs each mapped input", node("Zoom", { crisp: true }, titled), retiring, "error retired_node 1"],
  ["it empties unmapped inputs", node("Negate", { image: "x" }, titled), retiring, "error retired_node 1"],
  ["it knows no such class", node("Zoom", {}, titled), catalog, "error missing_node_type 1"],
])("a retired class is judged by what the server does: %s", (_, retired, against, expected) => {
  expect(brief(validate(saving(retired), against))[0]).toBe(expected);
});

test("a missing pack is named with its nodes, and hides no other fault", () => {
  const packed = { properties: { cnr_id: "sparkle" } };
  const workflow = ui([
    saved(1, "Sampler", [1, "fixed", 500, "euler"]),
    saved(2, "Twinkle", [3], { image: [1] }, packed),
    saved(3, "Shimmer", [], { image: [2] }, packed),
    saved(4, "SaveImage", ["a"], { images: [3] }),
  ]);
  const findings = checkWorkflow(loadWorkflow(workflow, catalog), { catalog });
  expect(brief(findings)).toEqual([
    "error missing_node_type 2",
    "error missing_node_type 3",
    "warning value_bigger_than_max 1",
  ]);
  expect(missingPacks(findings)).toEqual(["The missing pack sparkle leaves 2 nodes unresolved: #2, #3."]);
});

test("beside a merged catalog, a path is respelled only if no backend has it as it is", () => {
  const loaded = loadWorkflow(sampling({}, "styles/ink_v2.safetensors"), catalog);
  const linux = structuredClone(catalog);
  linux.classes.Loader.inputs[0].options = ["styles/ink_v2.safetensors"];
  const check = (...backends) => brief(checkWorkflow(loaded, { catalog: catalogFacts(catalog), backends }));
  expect([check(catalog), check(catalog, linux), check()]).toEqual([["warning value_not_in_list 3"], [], []]);
});
