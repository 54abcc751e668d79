import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { resolveInputs, SEED_SPAN } from "./resolve-inputs.ts";

const MAX_SEED = 2n ** 64n - 1n;
const param = (name, type, more = {}) => ({ name, type, targets: [{ node: "1", input: name }], ...more });
const params = [
  param("prompt", "text"),
  param("steps", "int", { default: 20, min: 1, max: 50 }),
  param("cfg", "float", { default: 7 }),
  param("tiled", "bool", { default: false }),
  param("tile", "choice", { default: 32, options: [32, 64, "auto"] }),
  param("seed", "seed", { min: 0, max: MAX_SEED }),
];
const resolve = (given, more = {}) =>
  resolveInputs({ params }, { given: { prompt: "x", ...given }, drawSeed: () => 99, ...more });

describe("a run's inputs", () => {
  it("fills in defaults and draws the seed", () => {
    expect(resolve({})).toEqual({
      inputs: { prompt: "x", steps: 20, cfg: 7, tiled: false, tile: 32, seed: 99 },
      problems: [],
    });
  });

  it("puts the caller before the preset, and the preset before the default", () => {
    expect(resolve({ steps: 5 }, { preset: { steps: 30, cfg: 2 } }).inputs).toMatchObject({ steps: 5, cfg: 2 });
  });

  it("reads text as each parameter's type, and keeps falsy values", () => {
    const given = { prompt: "", steps: " 8", cfg: "0", tiled: "false", tile: "64", seed: "0" };
    expect(resolve(given).inputs).toEqual({ prompt: "", steps: 8, cfg: 0, tiled: false, tile: 64, seed: 0 });
  });

  it("keeps the largest seed exact, as a number or as text", () => {
    expect([MAX_SEED, String(MAX_SEED)].map((seed) => resolve({ seed }).inputs.seed)).toEqual([MAX_SEED, MAX_SEED]);
  });

  it.each([
    ["steps", 7.9, /whole number/],
    ["steps", "", /whole number/],
    ["steps", true, /whole number/],
    ["steps", 51, /at most 50/],
    ["cfg", "nan", /a number/],
    ["cfg", Number.NaN, /a number/],
    ["cfg", "2,5", /a number/],
    ["cfg", null, /a number, not null/],
    ["tiled", 1, /true or false/],
    ["tile", 48, /one of 32, 64, "auto"/],
    ["prompt", ["6", 0], /must be text/],
    ["seed", MAX_SEED + 1n, /at most/],
    ["seed", 1e19, /whole number/],
  ])("refuses %s = %s", (name, value, message) => {
    expect(resolve({ [name]: value }).problems).toEqual([
      { param: name, code: "invalid", message: expect.stringMatching(message) },
    ]);
  });

  it("reports unknown, missing and bad parameters together", () => {
    const { problems } = resolve({ prompt: undefined, promt: "x", steps: 0 });
    expect(problems.map(({ param, code }) => `${param} ${code}`)).toEqual([
      "promt unknown",
      "prompt required",
      "steps invalid",
    ]);
  });

  it("does not mistake what every object has for a given value", () => {
    const { inputs } = resolveInputs(
      { params: [param("constructor", "text", { default: "x" })] },
      { given: {}, drawSeed: () => 0 },
    );
    expect(inputs).toEqual({ constructor: "x" });
  });

  it("draws every seed within its range, and never a negative one", () => {
    const bounds = fc.tuple(
      fc.bigInt(-5n, 2n ** 40n),
      fc.bigInt(5n, MAX_SEED),
      fc.integer({ min: 0, max: SEED_SPAN - 1 }),
    );
    fc.assert(
      fc.property(bounds, ([min, span, drawn]) => {
        const max = min + span;
        const { seed } = resolveInputs(
          { params: [param("seed", "seed", { min, max })] },
          { given: {}, drawSeed: () => drawn },
        ).inputs;
        expect(seed >= min && seed <= max && seed >= 0).toBe(true);
      }),
      { seed: 1 },
    );
  });
});
