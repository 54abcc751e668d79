import { bundledCatalog } from "@gesso/graph-core/bundled";
import { diffWorkflows, mergeWorkflows } from "@gesso/graph-core/compare";
import { expect, test } from "vitest";
import { DiffModel } from "../diff/diff-model.ts";
import { frameReadably } from "../graph/framing.ts";
import { aimSides } from "./aim-sides.ts";

const catalog = bundledCatalog();
const screen = { width: 500, height: 400 };

/** An image and three inverters in a row, `shift` away. The last is fed by the node `source`. */
function row(source, shift = 0) {
  const invert = (node) => ({ class: "ImageInvert", inputs: { image: { link: { node, output: 0 } } } });
  const nodes = { 1: { class: "EmptyImage", inputs: {} }, 2: invert("1"), 3: invert("2"), 4: invert(source) };
  const boxes = Object.keys(nodes).map((id) => [id, { x: shift + id * 400, y: shift, width: 260, height: 120 }]);
  const layout = { nodes: Object.fromEntries(boxes), groups: [] };
  return { graph: { nodes, layout, subgraphs: {}, carried: { version: 0.4 } }, prompt: null };
}

const three = { base: row("3"), ours: row("2"), theirs: row("1", 5000) };
const modelOf = (side) =>
  new DiffModel({
    before: three.base.graph,
    after: side.graph,
    catalog,
    diff: diffWorkflows(three.base, side, catalog),
  });
const models = { ours: modelOf(three.ours), theirs: modelOf(three.theirs) };

/** Where on the screen each node ends, of those that end on it. */
function seen({ drawn, shot, leastZoom }) {
  const { x, zoom } = frameReadably(shot, screen, leastZoom);
  const ends = drawn.view.nodes.map((node) => [node.id, Math.round(x + (node.x + node.width) * zoom)]);
  return Object.fromEntries(ends.filter(([, end]) => end > 0 && end < screen.width));
}

test("both sides of a wire's conflict are framed alike, with both new sources, though one was pasted elsewhere", () => {
  const [conflict] = mergeWorkflows(three, { catalog }).conflicts;
  const { ours, theirs } = aimSides(models, conflict);
  expect([ours.focus, theirs.focus, theirs.offset]).toEqual(["4", "4", { x: -5000, y: -5000 }]);
  expect(Object.keys(seen(ours))).toEqual(["1", "2", "3", "4"]);
  expect(seen(theirs)).toEqual(seen(ours));
});

test("a conflict with no node frames what each side changed", () => {
  const { ours, theirs } = aimSides(models, {
    kind: "dangling",
    node: null,
    input: null,
    base: {},
    ours: {},
    theirs: {},
  });
  expect([ours.focus, Object.keys(seen(ours)).at(-1)]).toEqual([undefined, "4"]);
  expect(seen(theirs)).toEqual(seen(ours));
});
