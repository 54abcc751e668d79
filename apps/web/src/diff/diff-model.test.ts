import { existsSync, readdirSync, readFileSync } from "node:fs";
import { loadWorkflow, parseJson } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { diffWorkflows } from "@gesso/graph-core/compare";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { frameReadably } from "../graph/framing.ts";
import { wireEnds } from "../graph/wire-ends.ts";
import { pointsAlong } from "../graph/wire-path.ts";
import { aim } from "./aim.ts";
import { aimBoth } from "./aim-both.ts";
import { condense } from "./condense.ts";
import { DiffModel } from "./diff-model.ts";
import { placeGhosts } from "./place-ghosts.ts";
import { templateEntries } from "./template-entries.ts";
import { viewSide, viewStage } from "./view-stage.ts";

const catalog = bundledCatalog();
const box = (x, y = 100) => ({ x, y, width: 260, height: 120 });
const from = (node, output = 0) => ({ link: { node: String(node), output } });
const values = (inputs) => Object.fromEntries(Object.entries(inputs).map(([name, value]) => [name, { value }]));
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Empty image → invert → a subgraph that scales → save. Ids start after `first`, and all is drawn `shift` away. */
function chain({ first = 0, shift = 0 } = {}) {
  const nodes = [
    { class: "EmptyImage", inputs: values({ width: 64, height: 64, batch_size: 1, color: 0 }) },
    { class: "ImageInvert", inputs: { image: from(first + 1) } },
    { class: "enlarge", inputs: { image: from(first + 2), factor: { value: 2 } } },
    {
      class: "SaveImage",
      inputs: { images: from(first + 3), filename_prefix: { value: "a red boat on a calm grey sea" } },
    },
  ];
  const scale = {
    class: "ImageScaleBy",
    inputs: { image: from(-10), scale_by: from(-10, 1), upscale_method: { value: "area" } },
  };
  const enlarge = {
    name: "Enlarge",
    inputs: [
      { name: "image", type: "IMAGE" },
      { name: "factor", type: "FLOAT" },
    ],
    outputs: [{ name: "IMAGE", type: "IMAGE", ...from(9) }],
    nodes: { 9: scale },
    layout: { nodes: { 9: box(0) }, groups: [] },
  };
  const byId = (list) => Object.fromEntries(list.map((item, at) => [first + at + 1, item]));
  const layout = { nodes: byId(nodes.map((_, at) => box(shift + at * 400, 100 + shift))), groups: [] };
  return { nodes: byId(nodes), layout, subgraphs: { enlarge }, carried: { version: 0.4 } };
}

function compare(before, after) {
  const diff = diffWorkflows({ graph: before, prompt: null }, { graph: after, prompt: null }, catalog);
  const model = new DiffModel({ before, after, diff, catalog });
  const { view } = viewStage(model, model.pairing.root);
  return { model, view, node: (title) => view.nodes.find((node) => node.title === title) };
}

function edited(edit, options = {}) {
  const after = chain(options);
  edit(after);
  return compare(chain(), after);
}

const changedWires = ({ wires }) => wires.flatMap(({ change }) => (change === "none" ? [] : change)).sort();

describe("the overlay", () => {
  test("shows an old and a new value in place, and leaves the rest quiet", () => {
    const { model, view, node } = edited((graph) => Object.assign(graph.nodes[1].inputs, values({ width: 96 })));
    expect(node("Empty Image").widgets[0]).toMatchObject({ name: "width", change: { from: "64", to: "96" } });
    expect(view.nodes.map(({ change }) => change.label)).toEqual(["Changed", undefined, undefined, undefined]);
    expect(model.groups).toMatchObject([{ node: "1", reach: { outputs: [{ node: "4", title: "Save Image" }] } }]);
  });

  test("ghosts a removed node among its neighbours, though they were pasted elsewhere and renumbered", () => {
    const { model, view, node } = edited(
      (graph) => {
        delete graph.nodes[22];
        graph.nodes[23].inputs.image = from(21);
      },
      { first: 20, shift: 5000 },
    );
    const ghost = view.nodes.find(({ change }) => change.sign === "removed");
    expect(ghost).toMatchObject({ ownId: "2", x: 5400, y: node("Empty Image").y });
    expect(changedWires(view)).toEqual(["added", "removed", "removed"]);
    expect(model.groups[0].reach.outputs).toEqual([{ node: "24", title: "Save Image" }]);
  });

  test("lists a replacement once, and keeps the old node clear of the one that took its place and its id", () => {
    const { model, view } = edited((graph) => {
      graph.nodes[2] = { class: "ImageFlip", inputs: { image: from(1), flip_method: { value: "x-axis: vertically" } } };
    });
    const [ghost, heir] = ["Replaced", "Replacement"].map((label) =>
      view.nodes.find(({ change }) => change.label === label),
    );
    expect(model.entries.map(({ text }) => text)).toEqual([`Replaces ${ghost.title} (#2)`]);
    expect([heir.id, ghost.ownId, overlap(ghost, heir)]).toEqual(["2", "2", false]);
    expect(ghost.id).not.toBe(heir.id);
  });

  test("lists a bypass once, and neither ghosts the node nor removes its wires", () => {
    const { model, view } = edited((graph) => Object.assign(graph.nodes[2], { mode: "bypassed" }));
    expect(model.groups[0].entries.map(({ text }) => text)).toEqual(["Bypassed"]);
    expect(view.nodes.map(({ id }) => id)).toEqual(["1", "2", "3", "4"]);
    expect(changedWires(view)).not.toContain("removed");
  });

  test("lists a muted subgraph as one change, and not one for each node in it", () => {
    const { model, node } = edited((graph) => Object.assign(graph.nodes[3], { mode: "muted" }));
    expect(model.groups.map(({ title }) => title)).toEqual(["Enlarge", "Save Image"]);
    expect(model.groups[0].reach.outputs).toHaveLength(1);
    expect(node("Enlarge").change).toEqual({ sign: "changed", label: "Muted" });
  });

  test("opens a collapsed node to show its word diff, and moves the node below out of the way", () => {
    const { node } = edited((graph) => {
      graph.nodes[4].inputs.filename_prefix.value = "a blue boat on a calm grey sea";
      graph.layout.nodes[4].collapsed = true;
      graph.layout.nodes[1] = box(1200, 135);
    });
    const changed = node("Save Image").widgets[0].change.words.filter(({ type }) => type !== "same");
    expect(changed).toEqual([
      { type: "removed", text: "red" },
      { type: "added", text: "blue" },
    ]);
    expect(overlap(node("Save Image"), node("Empty Image"))).toBe(false);
  });

  test("shows a promoted widget's change on the instance, and counts a change inside on it", () => {
    const { model, node } = edited((graph) => {
      graph.nodes[3].inputs.factor.value = 4;
      graph.subgraphs.enlarge.nodes[9].inputs.upscale_method.value = "bicubic";
    });
    expect(node("Enlarge").widgets).toMatchObject([{ name: "factor", change: { from: "2", to: "4" } }]);
    expect(node("Enlarge").change.inside).toBe(1);
    expect(model.entries.map((entry) => model.stageOf(entry).title)).toEqual(["Workflow", "Enlarge"]);
    expect(model.find("node:3:9")).toBe(model.entries[0]);
  });

  test("finds a node that did not change, so that a comment or a check can point at it", () => {
    const { model } = edited((graph) => Object.assign(graph.layout.nodes[2], { y: 900 }));
    const place = { subgraph: "enlarge", node: "9" };
    for (const key of ["node:3:9", "after:node=9&subgraph=enlarge"])
      expect(model.find(key)).toMatchObject({ before: place, after: place });
    expect(model.find("node:404")).toBeUndefined();
  });

  test("keeps a move out of the changes, and off the canvas", () => {
    const { model, view } = edited((graph) => Object.assign(graph.layout.nodes[2], { y: 900 }));
    expect([model.entries.length, model.layout.length]).toEqual([0, 1]);
    expect(view.nodes.filter(({ change }) => change.sign)).toEqual([]);
  });

  test("compares an API file with a drawn one by what runs, inside the subgraph", () => {
    const { graph } = loadWorkflow(
      {
        1: { class_type: "EmptyImage", inputs: { width: 64, height: 64, batch_size: 1, color: 0 } },
        2: { class_type: "ImageInvert", inputs: { image: ["1", 0] } },
        "3:9": { class_type: "ImageScaleBy", inputs: { image: ["2", 0], scale_by: 2, upscale_method: "lanczos" } },
        4: {
          class_type: "SaveImage",
          inputs: { images: ["3:9", 0], filename_prefix: "a red boat on a calm grey sea" },
        },
      },
      catalog,
    );
    const { model, view } = compare(graph, chain());
    expect(model.entries).toMatchObject([{ value: { from: "lanczos", to: "area" }, after: { subgraph: "enlarge" } }]);
    expect([model.layout, changedWires(view)]).toEqual([[], []]);
  });
});

describe("changed wires", () => {
  const skipping = chain();
  delete skipping.nodes[2];
  skipping.nodes[3].inputs.image = from(1);

  test.each([
    ["added", "removed", compare(chain(), skipping)],
    ["removed", "added", compare(skipping, chain())],
  ])("one that was %s goes round a node that was %s", (sign, other, { view }) => {
    const wire = view.wires.find(({ change }) => change === sign);
    const [start, end] = wireEnds(wire, new Map(view.nodes.map((node) => [node.id, node])));
    const stranger = view.nodes.find(({ change }) => change.sign === other);
    const isUnder = (via) =>
      pointsAlong([start, ...via, end]).some((at) => overlap(stranger, { ...at, width: 0, height: 0 }));
    expect([isUnder([]), isUnder(wire.via), Boolean(wire.badge)]).toEqual([true, false, true]);
  });

  test("have badges that cover neither a node nor each other, however the nodes lie", () => {
    const at = fc.integer({ min: 0, max: 30 }).map((step) => step * 30);
    const isClear = (places) => {
      const [before, after] = [chain(), structuredClone(skipping)];
      for (const [index, [x, y]] of places.entries())
        for (const { layout } of [before, after]) layout.nodes[index + 1] = box(x, y / 4);
      const { nodes, wires } = compare(before, after).view;
      const badges = wires.flatMap(({ badge }) =>
        badge ? { x: badge.x - 10, y: badge.y - 10, width: 20, height: 20 } : [],
      );
      return badges.every((badge) => [...nodes, ...badges].every((other) => other === badge || !overlap(badge, other)));
    };
    fc.assert(fc.property(fc.array(fc.tuple(at, at), { minLength: 3, maxLength: 3 }), isClear), { seed: 5 });
  });
});

test("a template's change leads to its node, through renumbering and to the instance of a promoted widget", () => {
  const { pairing } = edited(() => {}, { first: 20 }).model;
  const param = (name, node, input) => ({ name, targets: [{ node, input }] });
  pairing.comparison.diff.template = [
    { part: "param", name: "width", field: "max", type: "changed" },
    { part: "param", name: "factor", field: null, type: "added", to: param("factor", "23:9", "scale_by") },
    { part: "param", name: "method", field: null, type: "removed", from: param("method", "3:9", "upscale_method") },
    { part: "output", name: "image", field: "node", type: "changed", from: "2", to: "24" },
    { part: "about", name: null, field: "title", type: "changed" },
  ];
  const entries = templateEntries(pairing, { params: [param("width", "1", "width")], outputs: [] });
  expect([...entries.values()].map(({ after }) => after.node)).toEqual(["21", "23", "9", "24"]);
});

test("side by side, each canvas has its own value, and the cameras line up on the node", () => {
  const { model } = edited((graph) => Object.assign(graph.nodes[21].inputs, values({ width: 96 })), {
    first: 20,
    shift: 5000,
  });
  const sides = { before: viewSide(model, "before", null), after: viewSide(model, "after", null) };
  expect(Object.values(sides).map(({ view }) => view.nodes[0].widgets[0].change)).toEqual([
    { from: "64" },
    { to: "96" },
  ]);
  expect(aimBoth(model, sides, model.entries[0])).toMatchObject({
    before: { focus: "1" },
    after: { focus: "21" },
    offset: { x: 5000, y: 5000 },
  });
});

test("changes too far apart to read at once are framed on the first", () => {
  const screen = { width: 1000, height: 700 };
  expect(frameReadably([box(0), box(9000)], screen)).toEqual(frameReadably([box(0)], screen));
  expect(frameReadably([box(0), box(900)], screen).zoom).toBeCloseTo(912 / 1160);
});

test("on a phone, a framed node is clear of the zoom buttons", () => {
  const node = { x: 0, y: 0, width: 315, height: 280 };
  const { y, zoom } = frameReadably([node], { width: 356, height: 288 });
  expect(y + node.height * zoom).toBeLessThan(288 - 55);
});

test("on a small screen, the changed row of a tall node is in view", () => {
  const earlier = chain();
  earlier.nodes[5] = { class: "StringConcatenate", inputs: values({ string_a: "a", string_b: "b", delimiter: "," }) };
  earlier.layout.nodes[5] = { ...box(0, 400), height: 2000 };
  const later = structuredClone(earlier);
  later.nodes[5].inputs.delimiter.value = ";";
  const changed = compare(earlier, later);
  const tall = changed.view.nodes.find(({ id }) => id === "5");
  const { shot } = aim(viewStage(changed.model, changed.model.pairing.root), changed.model.entries[0]);
  const { y, zoom } = frameReadably(shot, { width: 360, height: 340 });
  const top = y + (tall.y + tall.widgets.find(({ change }) => change).y) * zoom;
  expect([top > 0, top < 320]).toEqual([true, true]);
});

test("a long unchanged stretch is cut between words, and no change is", () => {
  const words = [
    { type: "same", text: `${"far ".repeat(30)}near ` },
    { type: "added", text: "new ".repeat(30) },
    { type: "same", text: `next ${"far ".repeat(30)}` },
  ];
  expect(condense(words, 10).map(({ text }) => text)).toEqual(["… far near ", words[1].text, "next far …"]);
});

test("no ghost covers a node or another ghost", () => {
  const [at, size] = [fc.integer({ min: -600, max: 600 }), fc.integer({ min: 20, max: 900 })];
  const boxes = fc.array(fc.record({ x: at, y: at, width: size, height: size }), { maxLength: 25 });
  const isClear = (ghosts, nodes) => {
    const placed = placeGhosts(ghosts, nodes);
    return placed.every((ghost) => [...nodes, ...placed].every((other) => other === ghost || !overlap(ghost, other)));
  };
  fc.assert(fc.property(boxes, boxes, isClear), { seed: 5 });
});

const corpus = new URL("../../../../../shared/corpus/diff/", import.meta.url);

test.runIf(existsSync(corpus))(
  "in real edits, every change has a marked node to fly to, and every wire has its sockets",
  () => {
    for (const name of readdirSync(corpus)) {
      const file = parseJson(readFileSync(new URL(name, corpus), "utf8"));
      const [before, after] = [file.before, file.after].map((document) => loadWorkflow(document, catalog).graph);
      const { model } = compare(before, after);
      expect([name, model.entries.length > 0 || file.changes.length === 0]).toEqual([name, true]);
      for (const entry of model.entries) {
        const drawn = viewStage(model, model.stageOf(entry));
        const nodes = new Map(drawn.view.nodes.map((node) => [node.id, node]));
        const has = ({ node, port }, side) => nodes.get(node)?.[side].some(({ id }) => id === port);
        const loose = drawn.view.wires.filter((wire) => !has(wire.from, "outputs") || !has(wire.to, "inputs"));
        expect([name, entry.key, nodes.get(aim(drawn, entry).focus)?.change.sign, loose]).toEqual([
          name,
          entry.key,
          entry.sign,
          [],
        ]);
      }
    }
  },
);
