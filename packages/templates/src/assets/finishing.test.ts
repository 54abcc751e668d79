import { describe, expect, it } from "vitest";
import { diffTemplates } from "../diff/diff-templates.ts";
import { setFinishing } from "../edit/set-finishing.ts";
import { mergeTemplates } from "../merge/merge-templates.ts";
import { pushed, renumber, stateOf, withParts } from "../testing/states.ts";
import { basic, catalog, draft, node } from "../testing/workflows.ts";

const plain = stateOf(basic(), ["prompt=3.text"]);
const resize = (width) => ({ type: "resize", width });
const having = (pipeline, more) => withParts(plain, { outputs: [{ ...plain.template.outputs[0], pipeline, ...more }] });
const pipeline = { steps: [resize(64)], exports: [{ type: "android" }] };
const base = having(pipeline, { gates: [{ type: "sharpness" }] });
const changed = (fields, more) => having({ ...pipeline, ...fields }, { gates: [{ type: "sharpness" }], ...more });

describe("a change to a pipeline", () => {
  it.each([
    [
      changed({ steps: [{ type: "trim" }, resize(32)] }),
      "changes-results",
      "step 1: Resize (width 64) → Trim, Resize (width 32)",
    ],
    [changed({ steps: [resize(64), { type: "trim" }] }), "changes-results", "step 2 added: Trim"],
    [changed({ format: { type: "webp" } }), "breaking", "format PNG → WebP"],
    [changed({ frames: { fps: 12 } }), "breaking", "frames none → fps 12"],
    [changed({ exports: [] }), "breaking", "export removed: Android"],
    [changed({ exports: [{ type: "android" }, { type: "ios" }] }), "compatible", "export added: iOS"],
    [changed({ exports: [{ type: "android", size: 48 }] }), "changes-results", "export Android → Android (size 48)"],
    [
      changed({ exports: [{ type: "android", folder: "mipmap" }] }),
      "breaking",
      "export Android → Android (folder mipmap)",
    ],
    [
      changed({}, { gates: [{ type: "sharpness", min: 200 }] }),
      "changes-results",
      "gate Sharpness → Sharpness (min 200)",
    ],
    [changed({}, { retries: 2 }), "compatible", "retries 0 → 2"],
  ])("is classed and put in words (%#)", (after, impact, text) => {
    expect(diffTemplates(base, after, catalog).template).toMatchObject([{ impact, summary: `Output image · ${text}` }]);
  });

  it.each([
    [{ type: "ios" }, { appIcon: true }, "breaking"],
    [{ type: "android" }, { format: { type: "webp" } }, "breaking"],
    [{ type: "android" }, { format: { type: "png" }, folder: "drawable" }, "changes-results"],
    [{ type: "web" }, { formats: [{ type: "avif" }] }, "breaking"],
    [{ type: "web" }, { formats: [{ type: "png" }, { type: "avif" }] }, "changes-results"],
  ])("is breaking if an export no longer has a file that it had (%#)", (was, more, impact) => {
    const [before, after] = [was, { ...was, ...more }].map((each) => having({ exports: [each] }));
    expect(diffTemplates(before, after, catalog).template).toMatchObject([{ impact }]);
  });

  it("merges with one to another part, and conflicts with one to the same", () => {
    const merge = (ours, theirs) => mergeTemplates({ base, ours, theirs }, { catalog });
    const ours = changed(
      { steps: [resize(32)], exports: [{ type: "android" }, { type: "ios" }] },
      { gates: undefined },
    );
    const gates = [{ type: "sharpness" }, { type: "text" }];
    const [output] = merge(ours, changed({ exports: [{ type: "web" }] }, { gates })).merged.template.outputs;
    expect([output.pipeline.steps, output.gates]).toEqual([[resize(32)], [{ type: "text" }]]);
    expect(output.pipeline.exports.map(({ type }) => type).sort()).toEqual(["ios", "web"]);
    expect(merge(ours, changed({ steps: [resize(16)] })).conflicts).toMatchObject([{ title: "Output image · steps" }]);
  });
});

it("a pipeline stays with its output when the workflow is pushed again with other ids", () => {
  const { outputs } = pushed(
    base,
    renumber(basic(), (id) => String(9 - id)),
  ).template;
  expect(outputs).toMatchObject([{ pipeline, gates: [{ type: "sharpness" }] }]);
});

it("a pipeline stays when its output is renamed in a push, or put on another node", () => {
  const parent = { template: base.template, frozen: base };
  const { gates } = base.template.outputs[0];
  expect(draft(basic(), { parent, outputs: ["icon=7"] }).template.outputs).toEqual([
    { name: "icon", node: "7", pipeline, gates },
  ]);
  const two = basic({ 8: node("SaveImage", { filename_prefix: "second", images: ["6", 0] }) });
  const file = { ...base.template, graph: draft(two).template.graph };
  for (const document of [two, file])
    expect(draft(document, { parent, outputs: ["image=8"] }).template.outputs).toContainEqual({
      name: "image",
      node: "8",
      pipeline,
      gates,
    });
});

it("a setting is checked as it is made, and taking it back leaves nothing behind", () => {
  const set = (template, path, value) => setFinishing(template, "image", { path, value });
  const added = set(plain.template, ["pipeline", "steps", 0], resize(64));
  expect(set(added, ["pipeline", "steps", 0, "height"], 8).outputs[0].pipeline).toEqual({
    steps: [{ ...resize(64), height: 8 }],
  });
  expect(() => set(added, ["pipeline", "steps", 0, "width"], 1e6)).toThrow("Give 16384 at most.");
  expect(() => set(added, ["pipeline", "steps", 0, "width"], undefined)).toThrow("Give a width or a height.");
  expect(set(added, ["pipeline", "steps", 0], undefined)).toEqual(plain.template);
});
