import { validate } from "@gesso/graph-core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkTemplate } from "../check-template.ts";
import { assign } from "../params/assign.ts";
import { bind } from "../params/bind.ts";
import { posedParams, withCopies } from "../params/poses.ts";
import { resolveInputs } from "../params/resolve-inputs.ts";
import { stateOf } from "../testing/states.ts";
import { basic, catalog } from "../testing/workflows.ts";
import { checkPoses } from "./check-poses.ts";
import { composePrompt } from "./compose-prompt.ts";
import { normalized } from "./normalized.ts";
import { previewPrompt } from "./preview-prompt.ts";
import { canvasFor } from "./shape-canvas.ts";

const state = stateOf(basic(), ["negative=2.text", "subject=3.text", "seed=5.seed"], { policy: {} });
const size = (text) => text && Object.fromEntries(text.split("x").map((side, at) => [at ? "height" : "width", +side]));
const refusals = (policy, subject) =>
  resolveInputs({ ...state.template, policy }, { given: { subject }, drawSeed: () => 0 }).problems.map(
    ({ code }) => code,
  );
const bound = (parts, inputs, extras) =>
  bind({ ...state, ...state.template, ...parts }, { seed: 7, ...inputs }, { seed: 7, time: new Date(0), ...extras });

describe("tags and sizes", () => {
  it.each([
    ["[icon] a key", "icon, a key", "icon", "512x512"],
    ["a [Splash Screen]", "a splash screen", "splash_screen", "1080x1920"],
    ["[banner]", "banner", "banner", "728x90"],
    ["[illustration] of a fox", "illustration of a fox", "illustration", "1024x1024"],
    ["[icon] a key, 64x48, brass", "icon, a key, brass", "icon", "64x48"],
    ["300 × 200px a key", "a key", null, "300x200"],
    ["a key (256X256).", "a key.", null, "256x256"],
    ["a key, 256x256", "a key", null, "256x256"],
  ])("%s", (raw, text, type, target) => {
    expect(composePrompt(raw, { policy: {} })).toEqual({ text, type, target: size(target) });
  });

  it.each([
    "a 4x4 truck",
    "a 24x36 inch poster",
    "a 19x19 board",
    "0x512",
    "a64x64",
    "1.25x100",
    "16x16x16",
    "[constructor]",
  ])("%s is only text", (raw) =>
    expect(composePrompt(raw, { policy: {} })).toEqual({ text: raw, type: null, target: null }),
  );

  it("are read only by a policy that has not turned them off, with its own tags, and never in place of a token", () => {
    const read = (raw, policy) => composePrompt(raw, { policy });
    expect([read("[icon] 64x64"), read("[icon] 64x64", { sizes: false })]).toMatchObject([
      { target: null },
      { target: null },
    ]);
    expect(read("[card]", { assetTags: { card: size("600x900") } }).target).toEqual(size("600x900"));
    expect(read("[ICON]", { tokens: { ICON: "our 64x64 mark" } })).toEqual({
      text: "our 64x64 mark",
      type: null,
      target: null,
    });
  });

  it("are refused if they disagree or are vast, or if taking one out makes a forbidden phrase", () => {
    for (const raw of ["[icon] [banner]", "64x64 or 32x32", "9000x100"])
      expect(refusals({}, raw)).toEqual(["bad_size"]);
    expect(refusals({ forbidden: ["red cross"] }, "a red 64x64 cross")).toEqual(["forbidden_term"]);
  });

  it("give a canvas of about the usual area, on the model's grid, and no narrower than 1:3", () => {
    expect(canvasFor(size("1080x1920"), size("1024x1024"))).toEqual(size("768x1344"));
    const side = fc.integer({ min: 16, max: 8192 });
    fc.assert(
      fc.property(side, side, (width, height) => {
        const canvas = canvasFor({ width, height }, size("1024x1024"));
        expect([canvas.width % 64, canvas.height % 64]).toEqual([0, 0]);
        expect(Math.abs((canvas.width * canvas.height) / 1024 ** 2 - 1)).toBeLessThan(0.1);
        expect(Math.max(canvas.width / canvas.height, canvas.height / canvas.width)).toBeLessThan(3.2);
      }),
      { seed: 1 },
    );
  });

  it("shape the one empty latent where no parameter sets the size", () => {
    const { prompt, report } = bound({}, { subject: "[banner]" });
    const { width, height } = Object.values(prompt).find(({ class_type }) => class_type === "EmptyLatentImage").inputs;
    expect(report.canvas).toEqual({ width, height });
    expect(width / height).toBeGreaterThan(2.5);
  });
});

it("a policy allows 1,000 characters unless it says otherwise", () => {
  const lengths = (policy) => [1000, 1001].map((length) => refusals(policy, "é".repeat(length)).length);
  expect([lengths({}), lengths({ maxLength: null }), lengths(undefined)]).toEqual([
    [0, 1],
    [0, 0],
    [0, 0],
  ]);
});

it("a heap of marks is normalised in parts, and any other text as a whole", () => {
  expect(normalized(`${"\u0301".repeat(32)}\u0316`, "NFC").at(-1)).toBe("\u0316");
  const isSame = (text) => normalized(text, "NFKC") === text.normalize("NFKC");
  fc.assert(fc.property(fc.string({ unit: "binary", maxLength: 31 }), isSame), { seed: 1 });
});

describe("a style", () => {
  it("goes after the prompt or around it, and takes the caller's text as it is", () => {
    expect(composePrompt("a key.", { style: "in ink" }).text).toBe("a key. in ink");
    expect(composePrompt("$& {prompt}", { style: "ink: {prompt}!" }).text).toBe("ink: $& {prompt}!");
  });

  it("is previewed as a run applies it, to the first text that is no negative prompt", () => {
    const parts = {
      policy: { tokens: { BLUE: "cobalt" } },
      presets: [{ name: "ink", values: {}, style: "[BLUE] ink" }],
    };
    const inputs = { subject: "[icon] a [BLUE] key", negative: "[BLUE]" };
    const { prompt, report } = bound(parts, inputs, { style: "[BLUE] ink" });
    expect([prompt[3].inputs.text, prompt[2].inputs.text]).toEqual(["icon, a cobalt key, cobalt ink", "cobalt"]);
    const { final, target } = report;
    expect(previewPrompt({ ...state.template, ...parts }, { inputs, preset: "ink" })).toMatchObject({ final, target });
  });

  it("may not ask for a size that a caller could not", () => {
    const presets = [{ name: "huge", values: {}, style: "ink, 20000x20000" }];
    expect(checkTemplate({ ...state.template, presets }, state.prompt)).toEqual([expect.stringContaining("8192")]);
  });

  it("needs a prompt", () => {
    const presets = [{ name: "ink", values: {}, style: "ink" }];
    expect(checkTemplate({ ...state.template, params: [], presets }, state.prompt)).toEqual([
      expect.stringContaining("no prompt to be added to"),
    ]);
  });
});

describe("poses", () => {
  const outputs = [{ ...state.template.outputs[0], pipeline: { frames: { poses: ["idle", "run", "jump"] } } }];

  it("repeat only what depends on the prompt, on one seed", () => {
    const { prompt } = bound({ outputs }, { subject: "a fox" });
    expect(validate(prompt, catalog).filter(({ severity }) => severity === "error")).toEqual([]);
    const samplers = withCopies(prompt, "5").map((id) => prompt[id].inputs);
    expect(samplers.map(({ seed, positive, model }) => [seed, prompt[positive[0]].inputs.text, model[0]])).toEqual([
      [7, "a fox, idle", "1"],
      [7, "a fox, run", "1"],
      [7, "a fox, jump", "1"],
    ]);
    expect(withCopies(prompt, outputs[0].node)).toHaveLength(3);
    expect(posedParams(prompt, state.template.params).map(({ targets }) => targets.length)).toEqual([1, 3, 3]);
  });

  it("keep the wildcards that each target of the prompt has drawn", () => {
    const text = "{a|b|c|d|e|f|g|h} {a|b|c|d|e|f|g|h}";
    const targets = ["2", "3"].map((node) => ({ node, input: "text" }));
    const { prompt } = bound(
      {
        outputs,
        params: [{ name: "prompt", type: "text", targets }],
        prompt: assign(
          state.prompt,
          targets.map((at) => ({ ...at, value: text })),
        ),
        variables: targets.map((at) => ({ ...at, kind: "wildcard", text, key: at.node })),
      },
      { prompt: text },
    );
    const subjects = ["2", "3"].map((node) => withCopies(prompt, node).map((id) => prompt[id].inputs.text.slice(0, 3)));
    expect(subjects.map((each) => new Set(each).size)).toEqual([1, 1]);
    expect(subjects[0]).not.toEqual(subjects[1]);
  });

  it("of a caller's are held to the policy, also where they run on from the prompt", () => {
    const template = { ...state.template, outputs, policy: { forbidden: ["red cross"] } };
    expect(checkPoses(template, ["idle", "cross"], { subject: "red" })).toMatchObject([
      { code: "forbidden_term", message: expect.stringMatching(/^Pose 2 /) },
    ]);
  });
});
