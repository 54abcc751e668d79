import { stringifyJson } from "@gesso/graph-core";
import { describe, expect, it } from "vitest";
import { apply, defaultOf, fox, only, widget } from "../testing/drafts.ts";
import { catalog, node, sampler } from "../testing/workflows.ts";
import { applyRemedy } from "./apply-remedy.ts";
import { exposeWidget } from "./expose-widget.ts";
import { fillSamples } from "./fill-samples.ts";
import { findProblems } from "./find-problems.ts";
import { prepareRun } from "./prepare-run.ts";
import { sentName } from "./sent-name.ts";

const problemsOf = (template, backend) => findProblems(template, { catalog, backend }).problems;

/** Takes each first problem's last remedy, or its first, until none is left. */
function settled(start, { backend = undefined, pick = 0 } = {}) {
  const labels = [];
  let template = start;
  for (
    let [problem] = problemsOf(template, backend);
    problem && labels.length < 9;
    [problem] = problemsOf(template, backend)
  ) {
    labels.push(problem.remedies.at(pick).label);
    template = applyRemedy(template, problem.remedies.at(pick), catalog);
  }
  return { template, labels };
}

describe("checking a draft", () => {
  it("finds nothing on an empty canvas, and only what is left to do on a new one", () => {
    const empty = { ...apply({ ...fox(), params: [] }, { type: "delete", selection: only(..."1234567") }) };
    expect(problemsOf(empty)).toEqual([]);
    for (const name of ["KSampler", "SaveImage"])
      expect(problemsOf(apply(empty, { type: "add", class: name, at: { x: 0, y: 0 } }))).toMatchObject([
        { isUnfinished: true },
      ]);
  });

  it("mends a value, a wire and a class", () => {
    const start = apply(fox({ 5: sampler({ sampler_name: "eular" }) }), {
      type: "disconnect",
      at: { side: "input", node: "6", input: "vae" },
    });
    start.graph.nodes[6].class = "VAEDecod";
    const { template, labels } = settled(start);
    expect(labels).toEqual(
      expect.arrayContaining(["Use euler", "Replace with VAEDecode", expect.stringMatching(/^Connect .*#1/)]),
    );
    expect([labels.length, widget(template, "6", "vae").link]).toEqual([3, { node: "1", output: 2 }]);
  });

  it("mends a misspelt input", () => {
    const start = fox({ 4: node("EmptyLatentImage", { width: 64, height: 64, batch_size: 3 }) });
    const { batch_size, ...others } = start.graph.nodes[4].inputs;
    start.graph.nodes[4].inputs = { ...others, batch_sise: batch_size };
    const remedy = problemsOf(start)
      .flatMap(({ remedies }) => remedies)
      .find(({ type }) => type === "renameInput");
    expect(problemsOf(applyRemedy(start, remedy, catalog))).toEqual([]);
    start.params = [{ name: "count", type: "int", targets: [{ node: "4", input: "batch_sise" }] }];
    expect(applyRemedy(start, remedy, catalog).params[0].targets).toEqual([{ node: "4", input: "batch_size" }]);
  });

  it("holds a model to the backend's list, and the default follows the fix", () => {
    const loader = structuredClone(catalog.classes.CheckpointLoaderSimple);
    loader.inputs[0].options = ["base_v2.safetensors"];
    const backend = { ...catalog, listsFiles: true, classes: { ...catalog.classes, CheckpointLoaderSimple: loader } };
    expect(defaultOf(settled(fox(), { backend }).template, "model")).toBe("base_v2.safetensors");
  });

  it("offers to turn on a muted node that is mapped", () => {
    const { template, labels } = settled(
      apply(fox({ 8: node("PreviewImage", { images: ["6", 0] }) }), { type: "mode", nodes: ["7"], mode: "muted" }),
    );
    expect([labels, template.graph.nodes[7].mode]).toEqual([["Turn the node on"], undefined]);
  });

  it("cuts a key out of the widget and the default", () => {
    const key = `sk-proj-${"aB3dE6gH9jK2mN5pQ8sT".repeat(3)}`;
    const start = apply(fox(), { type: "set", node: "3", input: "text", value: `a fox ${key}` });
    const { template, labels } = settled(start);
    expect(labels).toEqual(["Remove the key"]);
    expect(stringifyJson([template, problemsOf(start)])).not.toContain(key);
  });

  it("does not offer one prompt in place of the other", () => {
    for (const input of ["positive", "negative"]) {
      const { node: encoder } = widget(fox(), "5", input).link;
      const unwired = apply({ ...fox(), params: [] }, { type: "disconnect", at: { side: "input", node: "5", input } });
      expect(problemsOf(unwired)[0].remedies).toMatchObject([{ edit: { from: { node: encoder } } }]);
      expect(problemsOf(apply(unwired, { type: "delete", selection: only(encoder) }))).toMatchObject([
        { message: expect.stringContaining(`Connect the ${input} prompt`), remedies: [] },
      ]);
    }
  });

  it("warns of a parameter that reaches no output, unless the graph is still being built", () => {
    const start = fox({ 8: node("EmptyLatentImage", { width: 64, height: 64, batch_size: 1 }) });
    const idle = apply(start, {
      type: "connect",
      from: { node: "8", output: 0 },
      to: { node: "5", input: "latent_image" },
    });
    expect(problemsOf(idle)).toMatchObject(
      ["width", "height"].map((name) => ({ severity: "warning", about: { name } })),
    );
    for (const gone of "67")
      expect(problemsOf(apply(idle, { type: "delete", selection: only(gone) }))).toMatchObject([
        { isUnfinished: true },
      ]);
  });

  it("says nothing of a file that was uploaded into its node, and offers it to samples", () => {
    const loading = (image) => ({
      ...fox({ 8: node("LoadImage", { image }), 9: node("PreviewImage", { images: ["8", 0] }) }),
      params: [],
    });
    const backend = { ...catalog, listsFiles: true };
    const ofFile = (template) => problemsOf(template, backend).filter((problem) => problem.node === "8");
    const held = loading(sentName({ name: "cat.png", sha256: "ab".repeat(32), extension: ".png" }));
    expect([ofFile(loading("cat.png")).length, ofFile(held)]).toEqual([1, []]);

    const sampled = { ...held, samples: [{ name: "One", inputs: {} }] };
    const exposed = exposeWidget(sampled, { path: [], node: "8", input: "image" }, catalog);
    expect(problemsOf(exposed)[0].remedies[0]).toMatchObject({ type: "keepFile", param: "image" });
    expect(problemsOf(fillSamples(exposed, catalog, { image: "file_1" }))).toEqual([]);
  });

  it("takes a value that no longer fits out of a preset", () => {
    const { template } = settled({ ...fox(), presets: [{ name: "Slow", values: { steps: 0, cfg: 3 } }] });
    expect(template.presets).toEqual([{ name: "Slow", values: { cfg: 3 } }]);
  });
});

describe("preparing a run", () => {
  it("leaves out what is muted or has no value, and names the previews", () => {
    const start = apply(fox({ 8: node("PreviewImage", { images: ["6", 0] }) }), {
      type: "mode",
      nodes: ["7", "4"],
      mode: "muted",
    });
    const params = start.params.map((param) => (param.name === "prompt" ? { ...param, default: undefined } : param));
    const { template, inputs } = prepareRun(
      { ...start, params, outputs: start.outputs.slice(0, 1) },
      { width: 64, steps: 2 },
      catalog,
    );
    expect(template.params.map(({ name }) => name)).toEqual(["negative", "seed", "steps", "cfg", "model"]);
    expect([template.outputs, inputs]).toEqual([[{ name: "preview", node: "8", optional: true }], { steps: 2 }]);
  });

  it("runs a counting seed as it stands, and says what comes next", () => {
    const { template, next } = prepareRun(
      apply(fox(), { type: "control", node: "5", input: "seed", control: "increment" }),
      {},
      catalog,
    );
    expect(widget(template, "5", "seed")).toMatchObject({ value: 7, control: "fixed" });
    expect(template.params.some(({ name }) => name === "seed")).toBe(false);
    expect(next).toEqual([{ node: "5", input: "seed", value: 8 }]);
  });

  it("lists the paid nodes that feed an output", () => {
    const paying = {
      ...catalog,
      classes: { ...catalog.classes, KSampler: { ...catalog.classes.KSampler, paid: true } },
    };
    expect(prepareRun(fox({ 9: sampler() }), {}, paying).paid).toEqual(["KSampler (#5)"]);
  });
});
