import { expect, test } from "vitest";
import { editsFrom } from "./form-values.ts";
import { planRequests } from "./plan-requests.ts";

const param = (name, type, rest = {}) => ({ name, type, targets: [{ node: "1", input: name }], ...rest });
const form = (seed = {}) => ({
  params: [
    param("prompt", "text", { default: "a key" }),
    param("seed", "seed", seed),
    param("model", "model", { default: "a" }),
  ],
  presets: [
    { name: "bold", values: { model: "b", prompt: "its own", seed: 9 } },
    { name: "soft", values: {} },
  ],
});

function plan(template, { values = {}, unlock = false, preset = undefined, make = 1 }) {
  let drawn = 100;
  const edits = new Map([...editsFrom(values), ...(unlock ? [["seed", null]] : [])]);
  return planRequests(template, { edits, preset, make }, () => drawn++);
}
const seeds = (...order) => plan(...order).requests.map(({ inputs }) => inputs.seed);

test("an unlocked seed is left to the server, unless a default or a preset would fill it in", () => {
  expect(seeds(form(), { make: 2 })).toEqual([undefined, undefined]);
  expect(seeds(form({ default: 5 }), { make: 2, unlock: true })).toEqual([100, 101]);
  expect(seeds(form(), { unlock: true, preset: "bold" })).toEqual([100]);
});

test("variations count up from a locked seed, and wrap at its limit", () => {
  expect(seeds(form({ min: 1, max: 9 }), { make: 4, values: { seed: 8 } })).toEqual([8, 9, 1, 2]);
  expect(seeds(form(), { make: 2, values: { seed: 2n ** 64n - 1n } })).toEqual([2n ** 64n - 1n, 0]);
});

test("a comparison holds the prompt and one seed, whatever its presets set", () => {
  const inputs = (model) => ({ prompt: "a key", seed: 100, model });
  expect(plan(form(), { make: { names: ["", "bold"] } }).requests).toEqual([
    { inputs: inputs("a"), preset: undefined },
    { inputs: inputs("b"), preset: "bold" },
  ]);
  expect(plan(form(), { preset: "soft", make: { param: "model", names: ["x", "y"] } }).requests).toEqual([
    { inputs: inputs("x"), preset: "soft" },
    { inputs: inputs("y"), preset: "soft" },
  ]);
});
