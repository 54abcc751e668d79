import { existsSync, readdirSync, readFileSync } from "node:fs";
import { loadWorkflow, readDocument } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { describe, expect, test } from "vitest";
import { marksOn } from "./marks.ts";
import { formatPath, locate, parsePath } from "./scope.ts";
import { tint } from "./tint.ts";
import { viewCanvas } from "./view-canvas.ts";

const catalog = bundledCatalog();
const box = (x, height = 100) => ({ x, y: 100, width: 200, height });
const from = (node, output = 0) => ({ link: { node, output } });
const view = (graph, canvas = graph, marks = new Map()) => viewCanvas(canvas, { graph, catalog, marks });

function nestedGraph() {
  const inner = {
    name: "Enlarge",
    inputs: [
      { name: "image", type: "IMAGE" },
      { name: "factor", type: "FLOAT" },
    ],
    outputs: [{ name: "IMAGE", type: "IMAGE", ...from("9") }],
    nodes: {
      9: {
        class: "ImageScaleBy",
        inputs: { image: from("-10"), scale_by: from("-10", 1), upscale_method: { value: "area" } },
      },
    },
    layout: { nodes: { 9: box(0) }, groups: [] },
  };
  return {
    nodes: {
      1: { class: "EmptyImage", inputs: { width: { value: 64 } } },
      2: { class: "enlarge", inputs: { image: from("1"), factor: { value: 2 } } },
    },
    layout: { nodes: { 1: box(0, 10), 2: box(300, 200) }, groups: [] },
    subgraphs: { enlarge: inner },
  };
}

test("a node keeps its saved place and size, and grows only to hold its widgets", () => {
  const [small, roomy] = view(nestedGraph()).nodes;
  expect(roomy).toMatchObject({ x: 300, y: 70, width: 200, height: 230 });
  const last = small.widgets.at(-1);
  expect(small.height).toBeGreaterThan(last.y + last.height);
});

test("a subgraph's wires run from its inputs to its outputs", () => {
  const graph = nestedGraph();
  const { wires } = view(graph, graph.subgraphs.enlarge);
  expect(wires.map((wire) => [wire.from.node, wire.to.node, wire.type])).toEqual([
    ["-10", "9", "IMAGE"],
    ["-10", "9", "FLOAT"],
    ["9", "-20", "IMAGE"],
  ]);
});

test("a wire passes its reroute dots in order, even if they form a loop", () => {
  const graph = nestedGraph();
  const feeds = [{ node: "2", input: "image" }];
  graph.layout.reroutes = { a: { x: 1, y: 0, parent: "b" }, b: { x: 2, y: 0, parent: "a", feeds } };
  expect(view(graph).wires[0].via.map(({ x }) => x)).toEqual([1, 2]);
});

test("a parameter inside a subgraph marks the instance's widget if it is promoted, and else the instance", () => {
  const graph = nestedGraph();
  const params = [
    { name: "zoom", targets: [{ node: "2:9", input: "scale_by" }] },
    { name: "method", targets: [{ node: "2:9", input: "upscale_method" }] },
  ];
  const findings = [
    { node: "2:9", severity: "error" },
    { node: "2:9", severity: "warning" },
  ];
  const marks = marksOn([], { graph, sources: {}, params, findings, pictures: [] });
  expect(view(graph, graph, marks).nodes[1]).toMatchObject({
    widgets: [{ name: "factor", param: "zoom" }],
    hiddenParams: ["method"],
    severity: "error",
  });
});

test("a flat id is found only where there is such a node", () => {
  const graph = nestedGraph();
  expect(locate(graph, {}, "2:9")).toEqual({ path: ["2"], node: "9" });
  for (const id of ["1:2", "2:8", "constructor"]) expect(locate(graph, {}, id)).toBeUndefined();
});

test("any ids survive a URL's path", () => {
  const path = ["12:3", "a/b", "~1"];
  expect(parsePath(formatPath(path))).toEqual(path);
});

test("only a hex colour with a hue reaches a style", () => {
  expect(tint("#353")).toContain("#353");
  for (const color of ["#222", "red; background: url(x)", undefined]) expect(tint(color)).toBeUndefined();
});

const corpus = new URL("../../../../../shared/corpus/convert/", import.meta.url);

describe.runIf(existsSync(corpus))("on workflows that ComfyUI saved", () => {
  test("every canvas has finite boxes, and every wire meets a socket at both ends", () => {
    const names = readdirSync(corpus).filter((name) => name.endsWith(".ui.json"));
    const faulty = names.filter((name) => {
      const { graph } = loadWorkflow(readDocument(readFileSync(new URL(name, corpus))), catalog);
      return [graph, ...Object.values(graph.subgraphs)].some((canvas) => {
        const { nodes, wires } = view(graph, canvas);
        const meets = (end, side) => nodes.find(({ id }) => id === end.node)?.[side].some(({ id }) => id === end.port);
        const isPlaced = ({ x, y, width, height }) => Number.isFinite(x + y) && width > 0 && height > 0;
        return (
          !nodes.every(isPlaced) || !wires.every((wire) => meets(wire.from, "outputs") && meets(wire.to, "inputs"))
        );
      });
    });
    expect(names.length).toBeGreaterThan(0);
    expect(faulty).toEqual([]);
  }, 120_000);
});
