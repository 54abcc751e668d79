import { expect, test } from "vitest";
import { brief, load, node } from "../testing/ui-workflow.ts";
import { resolveVariables } from "./resolve-variables.ts";

const primitive = (values) => node(1, "PrimitiveNode", values);

/** What an input of node 2 holds on the first runs. */
function series(nodes, input, runs = 4) {
  const { prompt, variables } = load(nodes).compiled;
  return Array.from(
    { length: runs },
    (_, turn) => resolveVariables(prompt, variables, { seed: turn, time: new Date(0), turn })[2].inputs[input],
  );
}

test.each([
  ["increment", 253, [253, 254, 255, 255]],
  ["decrement", 2, [2, 1, 0, 0]],
  ["fixed", 2, [2, 2, 2, 2]],
])("a seed set to %s starts at %i and stays in its range", (control, start, expected) => {
  expect(series([node(2, "Noise", [start, control])], "noise_seed")).toEqual(expected);
});

test("a fraction counts in its own steps, with no rounding noise", () => {
  const nodes = [primitive([0.1, "increment"]), node(2, "Canvas", [16, 0], { blur: [1] })];
  expect(series(nodes, "blur")).toEqual([0.1, 0.2, 0.3, 0.4]);
});

test("a fraction set to randomize takes every step of its range and nothing else", () => {
  const drawn = series([primitive([0.1, "randomize"]), node(2, "Canvas", [16, 0], { blur: [1] })], "blur", 200);
  expect([...new Set(drawn)].sort()).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]);
});

test.each([
  ["increment", "", ["euler", "heun", "heun", "heun"]],
  ["increment-wrap", "", ["euler", "heun", "euler", "heun"]],
  ["randomize", "HE", ["heun", "heun", "heun", "heun"]],
  ["randomize", "/^e/", ["euler", "euler", "euler", "euler"]],
])("a list set to %s with the filter %j gives %j", (control, filter, expected) => {
  const nodes = [primitive(["euler", control, filter]), node(2, "Sampler", [1, "fixed", 2, "euler"], { method: [1] })];
  expect(series(nodes, "method")).toEqual(expected);
});

test("a control never picks a model, and says so", () => {
  const nodes = [primitive(["base.safetensors", "randomize", ""]), node(2, "Loader", [""], { ckpt_name: [1] })];
  expect(new Set(series(nodes, "ckpt_name", 20))).toEqual(new Set(["base.safetensors"]));
  expect(brief(load(nodes).compiled.findings)).toEqual(["warning control_ignored 1"]);
});
