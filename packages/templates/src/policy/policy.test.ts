import { parseJson } from "@gesso/graph-core";
import { describe, expect, it } from "vitest";
import { checkTemplate } from "../check-template.ts";
import { bind } from "../params/bind.ts";
import { resolveInputs } from "../params/resolve-inputs.ts";
import { formatTemplate } from "../template.ts";
import { basic, draft } from "../testing/workflows.ts";
import { withParams } from "../with-params.ts";
import { findTerms } from "./find-terms.ts";

const { template: plain } = draft(basic(), { mappings: ["prompt=3.text", "negative=2.text", "seed=5.seed"] });
const refusals = (policy, given) =>
  resolveInputs({ ...plain, policy }, { given, drawSeed: () => 0 }).problems.map(({ param, code }) => [param, code]);

describe("forbidden terms", () => {
  it.each([
    ["BLOOD everywhere", "blood"],
    ["(blood:1.3), blood_splatter", "blood"],
    ["ｂｌｏｏｄ", "blood"],
    ["𝐛𝐥𝐨𝐨𝐝", "blood"],
    ["blo\u200bo\u00add", "blood"],
    ["cafe\u0301", "CAFÉ"],
    ["STRASSE", "straße"],
    ["İSTANBUL", "istanbul"],
    ["Acme™ shoes", "acme"],
    ["star\n  wars", "Star Wars"],
    ["一只流血的猫", "流血"],
    ["a🔫", "🔫"],
  ])("are found in %j", (text, term) => expect(findTerms(text, [term])).toEqual([term]));

  it.each([
    ["a bloodhound", "blood"],
    ["naïve", "na"],
    ["star of wars", "star wars"],
    ["plan c", "c++"],
  ])("are not found in %j", (text, term) => expect(findTerms(text, [term])).toEqual([]));

  it("are let through only inside an allowed phrase", () => {
    expect(findTerms("a Blood Orange", ["blood"], ["blood orange"])).toEqual([]);
    expect(findTerms("a blood orange in blood", ["blood"], ["blood orange"])).toEqual(["blood"]);
    expect(findTerms("blood orange juice", ["orange juice"], ["blood orange"])).toEqual(["orange juice"]);
  });
});

describe("a policy", () => {
  it("is no rule where it is absent", () => {
    expect(refusals(undefined, { prompt: "blood ".repeat(5000) })).toEqual([]);
  });

  it("counts characters, and not their code units", () => {
    const policy = { maxLength: 7 };
    expect(refusals(policy, { prompt: "🦊".repeat(7) })).toEqual([]);
    expect(refusals(policy, { prompt: "12345678" })).toEqual([["prompt", "too_long"]]);
  });

  it("leaves an exempt parameter alone", () => {
    const policy = { forbidden: ["blood"], exempt: ["negative"] };
    expect(refusals(policy, { prompt: "blood", negative: "blood" })).toEqual([["prompt", "forbidden_term"]]);
  });

  it("fills in brand tokens once, also those that a default's wildcard gives", () => {
    const prompt = basic();
    const policy = { tokens: { BLUE: "cobalt $& [RED]", RED: "crimson" } };
    const variables = [{ kind: "wildcard", node: "3", input: "text", key: "k", text: "{[RED]|[RED]} fox" }];
    const text = (given) =>
      bind({ prompt, variables, params: plain.params, policy }, { prompt: given }, { seed: 1, time: new Date(0) })
        .prompt[3].inputs.text;
    expect(text("a [BLUE] [OTHER] fox")).toBe("a cobalt $& [RED] [OTHER] fox");
    expect(text("a fox")).toBe("crimson fox");
  });

  it.each([
    [{ forbidden: ["..."] }, /needs a word/],
    [{ tokens: { blue: "x" } }, /capitals/],
    [{ tags: {} }, /tags/],
  ])("is refused in a file as %j", (policy, message) => {
    expect(() => draft({ ...parseJson(formatTemplate(plain)), policy })).toThrow(message);
  });

  it("must allow the template's own texts, and exempt only text parameters", () => {
    const policy = { forbidden: ["fox"], exempt: ["seed"] };
    const presets = [{ name: "red", values: { prompt: "red fox" } }];
    expect(checkTemplate({ ...plain, policy, presets }, basic())).toEqual(
      [/prompt: its default has "fox"/, /Preset "red": prompt has "fox"/, /exempts seed/].map((pattern) =>
        expect.stringMatching(pattern),
      ),
    );
  });
});

describe("samples", () => {
  const params = plain.params.map(({ default: _, ...param }) => param).filter(({ name }) => name !== "negative");
  const presets = [{ name: "owl", values: { prompt: "an owl" } }];
  const check = (...samples) => checkTemplate({ ...plain, params, presets, samples }, basic());

  it("may take values from a preset", () => {
    expect(check({ name: "a", preset: "owl", inputs: { seed: 2n ** 64n - 1n } })).toEqual([]);
  });

  it("fix every seed, give what is required, and name only what exists", () => {
    expect(check({ name: "a", inputs: { size: 1 } }, { name: "a", preset: "cat", inputs: {} })).toEqual(
      [/Two samples/, /size is not a parameter/, /prompt needs a value/, /another seed/, /no preset "cat"/].map(
        (pattern) => expect.stringMatching(pattern),
      ),
    );
  });

  it("forget a parameter that is removed, as presets and the policy do", () => {
    const samples = [{ name: "a", inputs: { prompt: "x", seed: 1 } }];
    const template = { ...plain, presets, samples, policy: { exempt: ["prompt"] } };
    expect(withParams(template, plain.params.slice(1), ["prompt"])).toMatchObject({
      presets: [{ values: expect.not.objectContaining({ prompt: "an owl" }) }],
      samples: [{ inputs: expect.not.objectContaining({ prompt: "x" }) }],
      policy: { exempt: [] },
    });
  });
});
