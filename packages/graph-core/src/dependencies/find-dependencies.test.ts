import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bundledCatalog } from "../catalog/bundled.ts";
import { readCatalog } from "../catalog/read-catalog.ts";
import { loadWorkflow } from "../import/load-workflow.ts";
import { parseJson } from "../json/parse-json.ts";
import { catalog, catalogWithout, objectInfo } from "../testing/catalog.ts";
import { node, subgraph, ui } from "../testing/ui-workflow.ts";
import { checkDependencies } from "./check-dependencies.ts";
import { lackedDependencies } from "./dependencies.ts";
import { findDependencies } from "./find-dependencies.ts";

function find(document, signatures = catalog) {
  const { graph, compiled } = loadWorkflow(document, signatures);
  return findDependencies(graph, signatures, { prompt: compiled.prompt });
}
const saved = (properties) => ({ properties });
const idle = (list) => Object.fromEntries(list.map(({ name, uses, needed }) => [name, needed || uses[0].idle]));
const statuses = (list) => Object.fromEntries(list.map(({ name, status }) => [name, status]));

describe("listing", () => {
  test("a workflow that cannot be compiled still gives its packs and files", () => {
    const found = find(
      ui([
        node(
          1,
          "FaceFix",
          ["faces/v2.onnx", "ref.png", "https://a.example/b.png"],
          {},
          saved({ cnr_id: "faces", ver: "1.0" }),
        ),
        node(2, "FaceMask", [], {}, saved({ aux_id: "someone/Faces", ver: "1.1" })),
        node(3, "FaceFix"),
        node(4, "Mystery"),
        node(5, "Loader", ["base.safetensors"]),
      ]),
    );
    expect(found.packs).toMatchObject([{ name: "faces", repository: "someone/Faces", versions: ["1.0", "1.1"] }]);
    expect(found.packs[0].uses.map((use) => use.node)).toEqual(["1", "3", "2"]);
    expect(idle(found.unknownNodes)).toEqual({ Mystery: true });
    expect(found.models).toMatchObject([
      { name: "base.safetensors", folder: "checkpoints" },
      { name: "faces/v2.onnx", inferred: true },
    ]);
    expect(idle(found.files)).toEqual({ "ref.png": true });
  });

  test("what a run does without is told apart, with the reason", () => {
    const rows = [
      { on: true, lora: "on.pt", strength: 1 },
      { on: false, lora: "off.pt", strength: 1 },
    ];
    const inner = subgraph("inner", {}, [node(1, "LoadImage", ["inside.png"])], [1]);
    const found = find(
      ui(
        [
          node(1, "Loader", ["muted.ckpt"], {}, { mode: 2 }),
          node(2, "Loader", ["loose.ckpt"]),
          node(3, "Power Lora Loader (rgthree)", rows),
          node(4, "Show", [], { source: [3] }),
          node(5, "inner", [], {}, { mode: 4 }),
          node(6, "SetNode", ["a"]),
        ],
        [inner],
      ),
    );
    expect(idle(found.models)).toEqual({
      "muted.ckpt": "muted",
      "loose.ckpt": "unconnected",
      "on.pt": true,
      "off.pt": "off",
    });
    expect(found.files).toMatchObject([{ needed: false, uses: [{ node: "5:1", idle: "bypassed" }] }]);
    expect(idle(found.packs)["comfyui-kjnodes"]).toBe("editor");
  });

  test("a promoted widget and a primitive win over the value inside", () => {
    const inner = subgraph(
      "inner",
      { ckpt_name: "COMBO" },
      [node(1, "Loader", ["stale.ckpt"], { ckpt_name: [-10] })],
      [1],
    );
    const nodes = [
      node(1, "inner", ["promoted.ckpt"]),
      node(2, "PrimitiveNode", ["primitive.ckpt"]),
      node(3, "Loader", ["stale.ckpt"], { ckpt_name: [2] }),
      node(4, "Mystery"),
    ];
    expect(Object.keys(idle(find(ui(nodes, [inner])).models))).toEqual(["primitive.ckpt", "promoted.ckpt"]);
  });

  test("addresses come from nodes, the file and notes, but never from a hint for another file or another scheme", () => {
    const hint = (name, url, more = {}) => saved({ models: [{ name, url, ...more }] });
    const workflow = ui([
      node(
        1,
        "Loader",
        ["sub\\a.ckpt"],
        {},
        hint("a.ckpt", "https://m.example/a", { hash: "ab", hash_type: "SHA256" }),
      ),
      node(2, "Loader", ["b.ckpt"]),
      node(3, "Loader", ["c.ckpt"]),
      node(4, "Loader", ["d.ckpt"], {}, hint("older.ckpt", "https://m.example/older")),
      node(5, "Loader", ["e.ckpt"], {}, hint("e.ckpt", "javascript:alert(1)")),
      node(6, "MarkdownNote", ["Get [this](https://m.example/c.ckpt?download=true)."]),
    ]);
    const { models } = find({ ...workflow, models: [{ name: "b.ckpt", url: "https://m.example/b" }] });
    expect(models.map(({ url }) => url)).toEqual([
      "https://m.example/b",
      "https://m.example/c.ckpt?download=true",
      undefined,
      undefined,
      "https://m.example/a",
    ]);
    expect(models[4]).toMatchObject({ hash: "ab", hashType: "SHA256" });
  });

  test("a picture's prompt gives the values, and its graph the pack", () => {
    const workflow = ui([node(1, "FaceFix", ["old.onnx"], {}, saved({ cnr_id: "faces" }))]);
    const found = find({ workflow, prompt: { 1: { class_type: "FaceFix", inputs: { model: "ran.onnx" } } } });
    expect([idle(found.packs), idle(found.models)]).toEqual([{ faces: true }, { "ran.onnx": true }]);
  });

  test("a group node stands for its members", () => {
    const extra = { groupNodes: { pair: { nodes: [{ type: "Glow" }, { type: "Sampler" }] } } };
    const found = find({ ...ui([node(1, "workflow>pair")]), extra });
    expect([idle(found.packs), found.unknownNodes]).toEqual([{ glow: true }, []]);
  });

  test("partner nodes are listed as paid", () => {
    const paid = readCatalog({ ...objectInfo, Blank: { ...objectInfo.Blank, api_node: true } });
    const nodes = [node(1, "Blank", [64]), node(2, "Show", [], { source: [1] })];
    expect(idle(find(ui(nodes), paid).paidNodes)).toEqual({ Blank: true });
  });
});

describe("checking", () => {
  const workflow = ui([
    node(1, "Loader", ["styles/ink_v2.safetensors"]),
    node(2, "Loader", ["ink_v2.safetensors"]),
    node(3, "Loader", ["muted.ckpt"], {}, { mode: 2 }),
    ...["cat.png", "dog.png", "sub/a.png", "b.png [output]"].map((name, at) => node(4 + at, "LoadImage", [name])),
    node(8, "Text", ["embedding:blur.pt embedding:gone"]),
    node(9, "Glow", [1, "fixed", 4]),
  ]);

  test("each is present, missing or unknown, across path separators", () => {
    const checked = checkDependencies(find(workflow), { ...catalog, embeddings: ["bad\\blur"] });
    expect(statuses(checked.models)).toEqual({
      "styles/ink_v2.safetensors": "present",
      "ink_v2.safetensors": "missing",
      "muted.ckpt": "missing",
    });
    expect(checked.models[0].foundAs).toBe("styles\\ink_v2.safetensors");
    expect(statuses(checked.files)).toEqual({
      "cat.png": "present",
      "dog.png": "missing",
      "sub/a.png": "unknown",
      "b.png": "unknown",
    });
    expect(statuses(checked.embeddings)).toEqual({ "blur.pt": "present", gone: "missing" });
    expect(lackedDependencies(checked).map(({ name }) => name)).toEqual(["ink_v2.safetensors", "gone", "dog.png"]);
    expect(statuses(checkDependencies(find(workflow), catalog).embeddings).gone).toBe("unknown");
  });

  test("a missing pack marks its nodes, and an older backend the classes that it lacks", () => {
    expect(checkDependencies(find(workflow), catalogWithout("Glow")).packs).toMatchObject([
      { status: "missing", uses: [{ node: "9", unresolved: true }] },
    ]);
    expect(statuses(checkDependencies(find(workflow), catalogWithout("Text")).coreNodes)).toEqual({ Text: "missing" });
  });

  test("a pack that is installed without the class is outdated", () => {
    const newer = find(ui([node(1, "Glow2", [], {}, saved({ aux_id: "someone/Glow" }))]));
    expect(checkDependencies(newer, catalog).packs).toMatchObject([{ status: "missing", outdated: true }]);
  });

  test("a catalog that is no backend's judges nothing", () => {
    const checked = checkDependencies(find(workflow), { ...catalogWithout("Glow"), listsFiles: false });
    expect(
      new Set(
        Object.values(checked)
          .flat()
          .map(({ status }) => status),
      ),
    ).toEqual(new Set(["unknown"]));
  });
});

const CORPUS = new URL("../../../../../shared/corpus/convert/", import.meta.url);

describe.runIf(existsSync(CORPUS))("on real workflows", () => {
  const read = (name) => parseJson(readFileSync(new URL(name, CORPUS), "utf8"));

  test("an editor file needs the files that the frontend's prompt names, in the folders that its hints give", () => {
    const needed = ({ models, files }) => [...models, ...files].filter((each) => each.needed).map(({ name }) => name);
    let compared = 0;
    for (const name of readdirSync(CORPUS).filter((each) => each.endsWith(".ui.json"))) {
      const { graph } = loadWorkflow(read(name), bundledCatalog());
      const sent = find(read(name.replace(".ui.", ".api.")), bundledCatalog());
      expect(needed(findDependencies(graph, bundledCatalog())), name).toEqual(needed(sent));
      const hints = [graph, ...Object.values(graph.subgraphs)].flatMap(({ nodes }) =>
        Object.values(nodes).flatMap((each) =>
          (each.carried?.properties?.models ?? []).map((hint) => ({ ...hint, class: each.class })),
        ),
      );
      for (const model of sent.models) {
        const hint = hints.find((each) => each.name === model.name && each.class === model.uses[0].class);
        if (hint) expect(model.folder, `${name} ${model.name}`).toBe(hint.directory);
        if (hint) compared++;
      }
    }
    expect(compared).toBeGreaterThan(500);
  }, 120_000);
});
