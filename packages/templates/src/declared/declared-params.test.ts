import { existsSync, readdirSync, readFileSync } from "node:fs";
import { parseJson, validate } from "@gesso/graph-core";
import { describe, expect, test } from "vitest";
import { checkTemplate } from "../check-template.ts";
import { loadSource } from "../load-source.ts";
import { bind } from "../params/bind.ts";
import { paramSchema } from "../params/param.ts";
import { editorFile, editorNode, subgraph } from "../testing/editor-file.ts";
import { basic, catalog, draft, node, parentOf, places, sampler } from "../testing/workflows.ts";
import { deliverParams } from "./deliver-params.ts";

const messages = ({ findings }) => findings.map(({ code, message }) => `${code} ${message}`);

/** The prompt that a run with these values would send. */
function sent(document, inputs) {
  const { suggestions: params } = draft(document);
  const { prompt, variables } = loadSource(document, catalog).compiled;
  return deliverParams(bind({ prompt, variables, params }, inputs, { seed: 1, time: new Date(0) }).prompt, params);
}

describe("App mode", () => {
  const GRAPH = "0a1b2c3d-0000-4000-8000-000000000000";
  const INNER = "0a1b2c3d-0000-4000-8000-000000000001";
  const blank = (id, wires = {}, more = {}) => editorNode(id, "EmptyImage", [64, 48, 1, 0], wires, more);
  const save = (id, from) => editorNode(id, "SaveImage", ["out"], { images: [from] });
  const plain = (inputs, outputs = []) => editorFile([blank(1), save(2, 1), save(3, 1)], { inputs, outputs });
  const nested = (inputs, more = []) =>
    editorFile([editorNode(5, INNER, [200]), save(6, 5), ...more], { inputs }, [
      subgraph(
        INNER,
        [{ name: "side", type: "INT", label: "Side length" }],
        [blank(1, { width: [-10], height: [-10] })],
        1,
      ),
    ]);

  test("the author's inputs and outputs replace the guesses, in the author's order", () => {
    const result = draft(
      plain(
        [
          [1, "color", { description: "As 0xRRGGBB." }],
          ["1", "width"],
        ],
        [3],
      ),
    );
    expect(result.suggestions).toMatchObject([
      { name: "color", help: "As 0xRRGGBB." },
      { name: "width", type: "int", default: 64, min: 1 },
    ]);
    expect(result.template.outputs).toEqual([{ name: "image", node: "3" }]);
    expect(result.findings).toEqual([]);
  });

  test.each([
    ["its instance", [5, "side"]],
    ["its widget id", [`${GRAPH}:5:side`, "anything"]],
    ["a locator", [`${INNER}:5`, "side"]],
    ["the inner node's own id", ["1", "height"]],
    ["the inner node's flat id", ["5:1", "width"]],
  ])("a promoted widget that is named by %s sets all that it feeds", (_, entry) => {
    expect(draft(nested([entry])).suggestions).toMatchObject([
      { name: "side_length", label: "Side length", default: 200 },
    ]);
    expect(sent(nested([entry]), { side_length: 32 })["5:1"].inputs).toMatchObject({ width: 32, height: 32 });
  });

  test("an inner id is not guessed at when its subgraph is used twice", () => {
    expect(messages(draft(nested([[1, "width"]], [editorNode(7, INNER, [8])])))).toEqual([
      expect.stringContaining("used 2 times"),
    ]);
  });

  test("a primitive sets its targets, also beyond a reroute", () => {
    const nodes = [
      editorNode(8, "PrimitiveNode", [64], {}, { title: "Tile size" }),
      editorNode(9, "Reroute", [], { "": [8] }),
      blank(1, { width: [8], height: [9] }),
      save(2, 1),
    ];
    expect(places(draft(editorFile(nodes, { inputs: [[8, "value"]] })).suggestions)).toEqual({
      tile_size: "1.width 1.height",
    });
  });

  test("a primitive that is promoted out of a subgraph is found on the instance", () => {
    const inner = [editorNode(8, "PrimitiveNode", [3], {}, { title: "count" }), blank(1, { batch_size: [8] })];
    const instance = editorNode(5, INNER, [], {}, { properties: { proxyWidgets: [["8", "value"]] } });
    const file = editorFile([instance, save(6, 5)], { inputs: [["8", "value"]] }, [subgraph(INNER, [], inner, 1)]);
    expect(sent(file, { count: 2 })["5:1"].inputs.batch_size).toBe(2);
  });

  test("a second entry for one value names the parameter that sets it", () => {
    expect(
      messages(
        draft(
          nested([
            [5, "side"],
            [1, "height"],
          ]),
        ),
      ),
    ).toEqual([expect.stringContaining("side_length already sets")]);
  });

  test("a Custom Combo is a choice, and its index follows the value", () => {
    const nodes = [
      editorNode(1, "CustomCombo", ["ink", 0, "ink", "oil", ""]),
      editorNode(2, "PreviewAny", [], { source: [1, 1] }),
    ];
    const file = editorFile(nodes, { inputs: [[1, "choice"]] });
    expect(draft(file).suggestions).toMatchObject([{ type: "choice", options: ["ink", "oil"], default: "ink" }]);
    expect(sent(file, { choice: "oil" })[1].inputs).toMatchObject({ choice: "oil", index: 1 });
  });

  test("a dynamic combo offers only the options that would run", () => {
    const resize = editorNode(4, "ResizeImageMaskNode", ["scale width", 32, "area"], { input: [1] });
    const result = draft(editorFile([blank(1), resize, save(2, 4)], { inputs: [[4, "resize_type"]] }));
    expect(result.suggestions[0].options).toEqual(["scale width"]);
    expect(messages(result)).toEqual([expect.stringMatching(/^options_left_out .*scale height/)]);
  });

  test("each entry that cannot be placed is reported with its cause", () => {
    const nodes = [
      blank(1, { width: [4] }),
      editorNode(4, "GetImageSize", [], { image: [7] }),
      blank(7),
      blank(8, {}, { mode: 2 }),
      save(2, 1),
    ];
    const inputs = [[99, "text"], [8, "width"], [1, "width"], [1, "constructor"], null, [1, "height"]];
    const result = draft(editorFile(nodes, { inputs, outputs: [7, 98] }));
    expect(places(result.suggestions)).toEqual({ height: "1.height" });
    expect(result.template.outputs).toEqual([{ name: "image", node: "2" }]);
    expect(messages(result)).toEqual(
      [
        "no longer in",
        "is muted",
        "another node computes",
        "no such input",
        "no longer in",
        "not an output",
        "no longer in",
      ].map((cause) => expect.stringContaining(cause)),
    );
  });

  const CORPUS = new URL("../../../../../shared/corpus/convert/", import.meta.url);
  test.runIf(existsSync(CORPUS))("every entry of a real app is a sound parameter or a finding", () => {
    const texts = readdirSync(CORPUS).map((name) =>
      name.endsWith(".ui.json") ? readFileSync(new URL(name, CORPUS), "utf8") : "",
    );
    const apps = texts.filter((text) => text.includes("linearData")).map((text) => parseJson(text));
    expect(apps.length).toBeGreaterThan(20);
    for (const app of apps.filter(({ extra }) => extra.linearData.inputs.length > 0)) {
      const { suggestions: params, template, findings } = draft(app);
      for (const param of params) paramSchema.parse(param);
      expect(checkTemplate({ ...template, params }, loadSource(app, catalog).compiled.prompt)).toEqual([]);
      const lost = findings.filter(({ code }) => code === "input_not_placed");
      expect(params.length + lost.length).toBe(app.extra.linearData.inputs.length);
    }
  });
});

describe("ComfyDeploy", () => {
  const external = (kind, input_id, inputs = {}) => node(`ComfyUIDeployExternal${kind}`, { input_id, ...inputs });
  const shown = (input) => ({ 1: input, 2: node("PreviewAny", { source: ["1", 0] }) });
  const steps = (max_value) =>
    basic({
      5: sampler({ steps: ["8", 0] }),
      8: external("NumberSliderInt", "Steps", { default_value: 6, min_value: 2, max_value }),
    });

  test("an editor file compiles with no backend, and gives the author's name, label, help and default", () => {
    const nodes = [
      editorNode(1, "ComfyUIDeployExternalText", ["subject", "a fox", "What to draw", "One noun."]),
      editorNode(2, "ComfyDeployOutputText", ["out", "txt", "caption"], { text: [1] }),
    ];
    const { suggestions, template } = draft(editorFile(nodes));
    expect(suggestions).toMatchObject([
      { name: "subject", label: "What to draw", help: "One noun.", default: "a fox" },
    ]);
    expect(template.outputs).toEqual([{ name: "caption", node: "2" }]);
    expect(sent(editorFile(nodes), { subject: "an owl" })[1].inputs.default_value).toBe("an owl");
  });

  test.each([
    ["NumberSlider", { default_value: 1, min_value: 0, max_value: 2 }, { type: "float", min: 0, max: 2, default: 1 }],
    ["Boolean", { default_value: false }, { type: "bool", default: false }],
    ["Enum", { default_value: "b", options: '["a", "b"]' }, { type: "choice", options: ["a", "b"], default: "b" }],
    ["Enum", { default_value: "b", options: "[broken" }, { type: "text", default: "b" }],
    ["Seed", { default_value: 5, min_value: 1, max_value: 9 }, { type: "seed", min: 1, max: 9, default: 5 }],
    ["Checkpoint", { default_value: "a.ckpt" }, { type: "model", default: "a.ckpt" }],
    ["Lora", { default_lora_name: "a.pt", lora_url: "b.pt" }, { type: "text", targets: [{ input: "lora_url" }] }],
    ["Audio", { audio_file: "" }, { type: "file", targets: [{ input: "audio_file" }] }],
  ])("External %s is typed and limited by its values, whether or not the catalog has it", (kind, inputs, wanted) => {
    const prompt = shown(external(kind, "given", inputs));
    const bare = { classes: { PreviewAny: catalog.classes.PreviewAny }, listsFiles: false };
    expect(draft(prompt).suggestions).toMatchObject([{ name: "given", ...wanted }]);
    expect(draft(prompt, { catalog: bare }).suggestions).toMatchObject([{ name: "given", ...wanted }]);
  });

  test("a seed outside its range is drawn for each run", () => {
    const [seed] = draft(shown(external("Seed", "seed", { default_value: 0, min_value: 1, max_value: 9 }))).suggestions;
    expect(seed).not.toHaveProperty("default");
  });

  test.each(["Image", "ImageAlpha"])("an upload reaches External %s through a loader", (kind) => {
    const address = kind === "Image" ? { default_value_url: "https://example.com/a.png" } : {};
    const prompt = sent(shown(external(kind, "photo", address)), { photo: "upload.png" });
    expect(prompt["1_upload"]).toMatchObject({ class_type: "LoadImage", inputs: { image: "upload.png" } });
    expect(prompt[prompt[1].inputs.default_value[0]].class_type).toBe(
      kind === "Image" ? "LoadImage" : "JoinImageWithAlpha",
    );
    expect(prompt[1].inputs.default_value_url).toBeFalsy();
    expect(validate(prompt, catalog)).toEqual([]);
  });

  test("a Load Image that stands in for the picture takes the upload itself", () => {
    const prompt = {
      ...shown(external("Image", "photo", { default_value: ["3", 0] })),
      3: node("LoadImage", { image: "a.png" }),
    };
    expect(places(draft(prompt).suggestions)).toEqual({ photo: "3.image" });
  });

  test("nodes of one input_id share a parameter, and a name that is not valid is mended and reported", () => {
    const text = external("Text", "main prompt", { default_value: "x" });
    const result = draft({ ...shown(text), 3: text, 4: node("PreviewAny", { source: ["3", 0] }) });
    expect(places(result.suggestions)).toEqual({ main_prompt: "1.default_value 3.default_value" });
    expect(messages(result)).toEqual([expect.stringMatching(/^input_renamed/)]);
  });

  test.each([
    [external("NumberInt", "12", { default_value: 1 }), "input_id is a number"],
    [external("Hologram", "a", { default_value: 1 }), "does not know how"],
    [external("Text", "a"), "no value for its default_value"],
  ])("a node that would not heed a value is reported", (input, cause) => {
    expect(messages(draft(shown(input)))).toEqual([expect.stringContaining(cause)]);
  });

  test("a slider's new limit follows a new push", () => {
    const parent = parentOf(steps(8), ["Steps=8.default_value"]);
    expect(draft(steps(12), { parent }).template.params).toMatchObject([{ min: 2, max: 12 }]);
  });
});
