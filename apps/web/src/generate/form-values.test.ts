import { expect, test } from "vitest";
import { editsFrom, readForm } from "./form-values.ts";
import { stepValue } from "./step-value.ts";

const param = (name, type, rest = {}) => ({ name, type, targets: [{ node: "1", input: name }], ...rest });

test("untouched fields give their defaults in their own types", () => {
  const params = [
    param("constructor", "text", { default: "007" }),
    param("size", "choice", { options: [32, 64], default: 64 }),
    param("seed", "seed", { default: 2n ** 64n - 1n }),
    param("tiled", "bool"),
  ];
  expect(readForm(params, new Map(), () => 1)).toEqual({
    inputs: { constructor: "007", size: 64, seed: 2n ** 64n - 1n, tiled: false },
    errors: new Map(),
  });
});

test("a random seed is drawn within its range, also where the template fixes one", () => {
  const seed = param("seed", "seed", { default: 5, min: 0, max: 99 });
  expect(readForm([seed], new Map([["seed", null]]), () => 1234).inputs).toEqual({ seed: 34 });
});

test("every empty or bad field gets its own sentence", () => {
  const params = [param("image", "image"), param("steps", "int"), param("cfg", "float", { max: 10 })];
  expect([...readForm(params, editsFrom({ cfg: 11 }), () => 1).errors]).toEqual([
    ["image", "Choose a picture."],
    ["steps", "Enter a number."],
    ["cfg", "It must be at most 10, not 11."],
  ]);
});

test.each([
  [param("cfg", "float", { step: 0.1 }), "0.2", 1, "0.3"],
  [param("width", "int", { step: 8, min: 16 }), "20", -1, "16"],
  [param("count", "int"), "9007199254740992", 1, "9007199254740993"],
  [param("steps", "int", { default: 20 }), "many", 1, "20"],
])("stepping is exact and stays in range (%#)", (stepped, text, by, expected) => {
  expect(stepValue(stepped, text, by)).toBe(expected);
});
