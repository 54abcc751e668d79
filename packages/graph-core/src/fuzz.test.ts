import fc from "fast-check";
import { expect, test } from "vitest";
import { readCatalog } from "./catalog/read-catalog.ts";
import { writeCatalog } from "./catalog/saved-catalog.ts";
import { compile } from "./compile/compile.ts";
import { exportFindings } from "./export/export-findings.ts";
import { exportWorkflow } from "./export/export-workflow.ts";
import { parseGraph } from "./graph/parse-graph.ts";
import { loadWorkflow } from "./import/load-workflow.ts";
import { parseJson } from "./json/parse-json.ts";
import { catalog, objectInfo } from "./testing/catalog.ts";
import { mutated, seeded, unlessRefused } from "./testing/fuzz.ts";
import { node, stored, subgraph, ui } from "./testing/ui-workflow.ts";
import { validate } from "./validate/validate.ts";
import { resolveVariables } from "./variables/resolve-variables.ts";

const inner = subgraph(
  "inner",
  { steps: "INT" },
  [node(1, "Sampler", [1, "randomize", 5, "euler"], { steps: [-10] })],
  [1],
);
const outer = subgraph(
  "outer",
  { image: "IMAGE" },
  [node(1, "inner", [7]), node(2, "Batch", [], { "images.image0": [1], "images.image1": [-10] })],
  [2],
);
const drawn = {
  ...ui(
    [
      node(1, "Loader", ["base.safetensors"]),
      node(2, "Power Lora Loader (rgthree)", [{ on: true, lora: "a.safetensors", strength: 1 }], { model: [1] }),
      node(3, "PrimitiveNode", ["a {red|blue} fox"]),
      node(4, "Text", [""], { text: [3] }),
      node(5, "Reroute", [], { "": [2] }),
      node(6, "Sampler", [1, "increment", 20, "heun"], { model: [5], positive: [4] }),
      node(7, "Invert", [], { image: [6] }, { mode: 4 }),
      node(8, "SetNode", ["picture"], { IMAGE: [7] }),
      node(9, "GetNode", ["picture"]),
      node(10, "outer", [], { image: [9] }),
      node(11, "inner", [], {}, { properties: { proxyWidgets: [["1", "method"]] } }),
      node(12, "Resize", ["size", 8, 8, true]),
      node(13, "Anything Everywhere", [], { anything: [12, 0, "IMAGE"] }),
      node(14, "VHS_VideoCombine", { format: "mp4", crf: 19 }),
      node(15, "SaveImage", ["%date:yyyy%-%Sampler.seed%"], { images: [10] }),
    ],
    [inner, outer],
  ),
  groups: [{ title: "All", bounding: [0, 0, 9, 9] }],
  extra: {
    reroutes: [
      { id: 1, pos: [0, 0] },
      { id: 2, parentId: 1, pos: [1, 1] },
    ],
    linkExtensions: [{ id: 1, parentId: 2 }],
  },
};
const { graph, compiled } = loadWorkflow(drawn, catalog);

/** Everything that a command does with a graph. What Gesso exports, it must be able to load. */
function use({ graph, compiled: { prompt, variables } }, classes = catalog) {
  if (prompt) validate(resolveVariables(prompt, variables, { seed: 1, time: new Date(0) }), classes);
  if (exportFindings(graph, classes).length > 0) return;
  const exported = stored(exportWorkflow(graph, classes));
  unlessRefused(() => loadWorkflow(exported, classes));
}

test("the workflow that is mutated compiles", () => expect(Object.keys(compiled.prompt)).toContain("10:1:1"));

test.each([
  ["an editor file", drawn],
  ["an API file", compiled.prompt],
  ["a file with both halves", { workflow: drawn, prompt: compiled.prompt }],
])("%s, mutated, is refused, or is validated, exported and stored", (_, document) => {
  const check = (damaged) => {
    const loaded = unlessRefused(() => loadWorkflow(damaged, catalog));
    if (!loaded) return;
    use(loaded);
    parseGraph(stored(loaded.graph));
  };
  fc.assert(fc.property(mutated(stored(document)), check), seeded(400));
});

test("a template's graph, mutated, is refused or compiled", () => {
  const check = (damaged) => {
    const parsed = unlessRefused(() => parseGraph(damaged));
    if (parsed) unlessRefused(() => use({ graph: parsed, compiled: compile(parsed, catalog) }));
  };
  fc.assert(fc.property(mutated(stored(graph)), check), seeded(600));
});

test.each([
  ["/object_info", stored(objectInfo)],
  ["a saved catalog", parseJson(writeCatalog(catalog))],
])("%s, mutated, is refused or used", (_, saved) => {
  const check = (damaged) => {
    const classes = unlessRefused(() => readCatalog(damaged));
    if (classes) unlessRefused(() => use(loadWorkflow(drawn, classes), classes));
  };
  fc.assert(fc.property(mutated(saved), check), seeded(200));
});
