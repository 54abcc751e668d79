import { describe, expect, test } from "vitest";
import { readCatalog } from "../catalog/read-catalog.ts";
import { compile } from "../compile/compile.ts";
import { loadWorkflow } from "../import/load-workflow.ts";
import { retiring as catalog } from "../testing/retired.ts";
import { inputsOf, node, stored, subgraph, ui } from "../testing/ui-workflow.ts";
import { checkWorkflow } from "../validate/check-workflow.ts";
import { describeFixed } from "./describe-fix.ts";
import { fixDocument } from "./fix-document.ts";
import { fixGraph } from "./fix-graph.ts";
import { fixPrompt } from "./fix-prompt.ts";

const [SLASHED, SPELLED] = ["styles/ink_v2.safetensors", "styles\\ink_v2.safetensors"];
const SAMPLING = [1, "fixed", 5, "euler"];
const api = (class_type, inputs) => ({ class_type, inputs });
const save = (from) => node(90, "SaveImage", ["a"], { images: [from] });
const check = (document) => checkWorkflow(loadWorkflow(document, catalog), { catalog });
const fixesOf = (document) => stored(check(document).flatMap(({ fix }) => fix ?? []));

/** Fixes a document, and makes sure that nothing is left and that its graph gets the same. */
function fix(document) {
  const before = structuredClone(document);
  const { result, fixed } = fixDocument(document, { catalog });
  expect(document).toEqual(before);
  expect(check(result)).toEqual([]);
  expect(fixDocument(result, { catalog }).result).toBe(result);
  const inputs = inputsOf(loadWorkflow(result, catalog).compiled);
  const graph = fixGraph(loadWorkflow(document, catalog).graph, fixesOf(document), catalog);
  return { result, fixed, inputs, ofGraph: inputsOf(compile(graph, catalog)) };
}

test.each([
  ["an empty list that ComfyUI reads as another option than the default", ui([node(1, "Pick", [null])])],
  [
    "a number that may be under an old name, as text",
    { 1: api("Blank", { w: "1024" }), 2: api("Show", { source: ["1", 0] }) },
  ],
  ["a list in a pack's own order", ui([node(1, "VHS_VideoCombine", [8, 0, "out", "gif", false, true])])],
])("no fix is offered for %s", (_, document) => {
  const required = (inputs) => ({ input: { required: inputs }, output: [] });
  const { classes } = readCatalog({
    Pick: required({ way: [["near", "area"], { default: "area" }] }),
    VHS_VideoCombine: required({ gained: ["INT", { default: 1 }] }),
  });
  const wider = { ...catalog, classes: { ...catalog.classes, ...classes } };
  const findings = checkWorkflow(loadWorkflow(document, wider), { catalog: wider });
  expect(findings.filter(({ code }) => /^missing_values|^required_input_missing/.test(code))).toHaveLength(1);
  expect(findings.filter((finding) => finding.fix)).toEqual([]);
});

describe("the other path separator", () => {
  const sample = (loader) => node(2, "Sampler", SAMPLING, { model: [loader] });
  const promoted = subgraph(
    "s",
    { name: "COMBO" },
    [node(1, "Loader", ["base.safetensors"], { ckpt_name: [-10, 0] }), sample(1)],
    [2],
  );
  promoted.inputs[0].linkIds = [1];
  const nested = subgraph("outer", { name: "COMBO" }, [node(6, "s", ["base.safetensors"], { name: [-10, 0] })], [6]);
  nested.inputs[0].linkIds = [1];
  const plain = subgraph("s", {}, [node(1, "Loader", [SLASHED]), sample(1)], [2]);
  const proxy = { properties: { proxyWidgets: [["1", "ckpt_name"]] } };
  const parked = {
    properties: { proxyWidgetErrorQuarantine: [{ originalEntry: ["-1", "name"], hostValue: SLASHED }] },
  };
  const primitive = [
    node(5, "PrimitiveNode", [SLASHED, "fixed"]),
    node(1, "Loader", [SLASHED], { ckpt_name: [5] }),
    sample(1),
  ];
  const proxied = { properties: { proxyWidgets: [["5", "value"]] } };

  test.each([
    ["a widget", "1", ui([node(1, "Loader", [SLASHED]), sample(1), save(2)])],
    ["a primitive", "1", ui([...primitive, save(2)])],
    ["a subgraph", "7:1", ui([node(7, "s"), save(7)], [plain])],
    ["an instance's value", "7:1", ui([node(7, "s", [SLASHED]), save(7)], [promoted])],
    ["a value two instances up", "7:6:1", ui([node(7, "outer", [SLASHED]), save(7)], [promoted, nested])],
    ["a proxy widget", "7:1", ui([node(7, "s", [], {}, proxy), save(7)], [plain])],
    ["a parked value", "7:1", ui([node(7, "s", [], {}, parked), save(7)], [promoted])],
    ["a promoted primitive", "7:1", ui([node(7, "s", [], {}, proxied), save(7)], [subgraph("s", {}, primitive, [2])])],
  ])("is respelled in %s", (_, id, workflow) => {
    const { result, inputs, ofGraph } = fix(workflow);
    expect(inputs[id].ckpt_name).toBe(SPELLED);
    expect(ofGraph).toEqual(inputs);
    expect(JSON.stringify(result)).toBe(JSON.stringify(workflow).replaceAll(`"${SLASHED}"`, JSON.stringify(SPELLED)));
  });

  test("is left alone in free text", () => {
    const nodes = [
      node(1, "Loader", [SLASHED]),
      node(3, "Text", [SLASHED]),
      node(2, "Sampler", SAMPLING, { model: [1], positive: [3] }),
    ];
    expect(fix(ui([...nodes, save(2)])).inputs[3].text).toBe(SLASHED);
  });

  test("is respelled once in a subgraph with two instances", () => {
    const workflow = ui([node(7, "s"), node(8, "s"), save(7), { ...save(8), id: 91 }], [plain]);
    const graph = fixGraph(loadWorkflow(workflow, catalog).graph, fixesOf(workflow).slice(0, 1), catalog);
    expect(Object.keys(graph.subgraphs)).toEqual(["s"]);
    expect(inputsOf(compile(graph, catalog))["8:1"].ckpt_name).toBe(SPELLED);
  });
});

describe("a new required input", () => {
  test("is added to a short saved list, after what the node already reads", () => {
    const { result, fixed } = fix(ui([node(1, "Sampler", [7]), save(1)]));
    expect(result.nodes[0].widgets_values).toEqual([7, "randomize", 20, "euler"]);
    expect(fixed.map(describeFixed)).toEqual(['Sampler (#1): set steps to 20, method to "euler".']);
  });

  test("is added to values that are saved by name", () => {
    const { result } = fix(ui([node(1, "Sampler", { seed: 7, method: "heun" }), save(1)]));
    expect(result.nodes[0].widgets_values).toEqual({ seed: 7, method: "heun", steps: 20 });
  });

  test("is not added to a list that has shifted", () => {
    const workflow = ui([node(1, "Sampler", [7, "fixed", "euler"]), save(1)]);
    expect(fixDocument(workflow, { catalog })).toEqual({ result: workflow, fixed: [] });
  });

  test("brings the inputs of its own default, and keeps all else in the prompt", () => {
    const resize = { ...api("Resize", { sharp: true }), is_changed: [Number.NaN], _meta: { title: "R", mine: 1 } };
    const { result } = fix({ 1: resize, 2: api("SaveImage", { images: ["1", 0], filename_prefix: "a" }) });
    expect(result[1]).toEqual({ ...resize, inputs: { sharp: true, mode: "scale", "mode.factor": 1 } });
  });

  test("takes its value from the graph that came with the prompt", () => {
    const prompt = { 1: api("Blank", {}), 90: api("SaveImage", { images: ["1", 0], filename_prefix: "a" }) };
    const body = {
      client_id: "c",
      prompt,
      extra_data: { extra_pnginfo: { workflow: ui([node(1, "Blank", [96]), save(1)]) } },
    };
    expect(fix(body).result).toEqual({ ...body, prompt: { ...prompt, 1: api("Blank", { width: 96 }) } });
  });

  test("reaches a prompt that is held as a string", () => {
    const prompt =
      '{"1": {"class_type": "Blank", "inputs": {}}, "2": {"class_type": "Show", "inputs": {"source": ["1", 0]}}}';
    expect(fix({ prompt }).result).toEqual({ prompt: prompt.replace("{}", '{"width":64}') });
  });

  test("does not overwrite a value that was given since", () => {
    const prompt = { 1: api("Blank", { width: 8 }) };
    expect(fixPrompt(prompt, [{ kind: "fill", node: "1", values: { width: 64 } }])[1]).toBe(prompt[1]);
  });
});

describe("a retired class", () => {
  test("has its saved values moved, and says which have no place", () => {
    const workflow = ui([node(1, "Zoom", [true, "old", 3]), save(1)]);
    expect(check(workflow)[0].message).toContain('is read as "Resize". That has no legacy.');
    const { result, inputs, ofGraph } = fix(workflow);
    expect(result.nodes[0]).toMatchObject({ type: "Resize", widgets_values: ["scale", 3, true] });
    expect([inputs[1], ofGraph[1]]).toEqual(Array(2).fill({ mode: "scale", "mode.factor": 3, sharp: true }));
  });

  const outputs = [
    { name: "CLIP", links: [] },
    { name: "MODEL", links: [1] },
  ];
  const drawn = ui([
    node(1, "OldLoader", [SLASHED], {}, { outputs }),
    node(2, "Sampler", SAMPLING, { model: [1, 1] }),
    save(2),
  ]);
  const sent = {
    1: api("OldLoader", { file: SLASHED }),
    2: api("Sampler", { seed: 1, steps: 5, method: "euler", model: ["1", 1] }),
    90: api("SaveImage", { images: ["2", 0], filename_prefix: "a" }),
  };
  test.each([
    ["an editor file", drawn],
    ["a prompt", sent],
  ])("takes its wires along in %s, and is then fixed as its successor", (_, document) => {
    const { inputs, ofGraph } = fix(document);
    expect([inputs[1], inputs[2].model]).toEqual([{ ckpt_name: SPELLED }, ["1", 0]]);
    expect(ofGraph).toEqual(inputs);
  });

  test("loses the wire into an input that its successor lacks, from both ends", () => {
    const blank = node(1, "Blank", [8], {}, { outputs: [{ name: "IMAGE", links: [1, 2] }] });
    const { result, inputs } = fix(ui([blank, node(2, "Pair", [], { second: [1], first: [1] }), save(2)]));
    expect(inputs[2]).toEqual({ "images.image0": ["1", 0] });
    expect([result.links.map(([id]) => id), result.nodes[0].outputs[0].links]).toEqual([[2, 3], [2]]);
  });

  test("is replaced in a graph that was read before the replacement was known", () => {
    const { graph } = loadWorkflow(ui([node(1, "Zoom", [true, "old", 3]), save(1)]), { ...catalog, replacements: {} });
    const fixes = compile(graph, catalog).findings.map(({ fix }) => fix);
    expect(inputsOf(compile(fixGraph(graph, fixes, catalog), catalog))[1]).toEqual({
      mode: "scale",
      "mode.factor": 3,
      sharp: true,
    });
  });
});
