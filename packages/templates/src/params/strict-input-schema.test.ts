import { stringifyJson } from "@gesso/graph-core";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { inputSchema } from "./input-schema.ts";
import { inputsFromAnswer, strictInputSchema } from "./strict-input-schema.ts";

const params = [
  { name: "prompt", type: "text" },
  { name: "seed", type: "seed", min: 0, max: 2n ** 64n - 1n },
  { name: "steps", type: "int", min: 1, max: 50, default: 20 },
  { name: "size", type: "choice", options: ["auto", 512], default: 512 },
];
const passes = (schema, value) =>
  new Ajv2020({ allowUnionTypes: true }).validate(JSON.parse(stringifyJson(schema)), value);
const answer = { prompt: "a fox", seed: null, steps: null, size: "auto" };

test("every parameter is required, and null is taken only where a run can do without", () => {
  const answers = [answer, { prompt: "a fox" }, { ...answer, prompt: null }, { ...answer, size: "512" }];
  expect(answers.map((each) => passes(strictInputSchema(params), each))).toEqual([true, false, false, false]);
  expect(strictInputSchema(params).properties.steps.description).toContain("at least 1 and at most 50. Default: 20.");
});

test("an answer becomes inputs that a run takes, without its nulls and with exact seeds", () => {
  const { inputs, problems } = inputsFromAnswer(params, { ...answer, seed: 2n ** 60n });
  expect([inputs, problems]).toEqual([{ prompt: "a fox", seed: "1152921504606846976", size: "auto" }, []]);
  expect(passes(inputSchema(params), inputs)).toBe(true);
});

test("bounds that the strict schema could only describe are checked in the answer", () => {
  expect(inputsFromAnswer(params, { ...answer, steps: 51 }).problems).toMatchObject([{ param: "steps" }]);
});
