import { expect, test } from "vitest";
import { Bench, only } from "../testing/bench.ts";
import { holds, outerBox } from "./boxes.ts";
import { withContents } from "./with-contents.ts";

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
const place = (bench, id, x, y) => bench.do({ type: "resize", node: `${id}`, box: { x, y, width: 200, height: 100 } });
const group = (bench, x, y, width, height) => bench.do({ type: "group", title: "", box: { x, y, width, height } });

/** Instance #7, at the origin, holds #1 and #2, which lie far apart. #3 to #6 are at these places. */
function crowded(...places) {
  const bench = new Bench(...Array(6).fill("Text"));
  place(bench, 1, -300, -200);
  place(bench, 2, 300, 200);
  bench.do({ type: "makeSubgraph", selection: only(1, 2), name: "Part" });
  place(bench, 7, 0, 0);
  for (const [at, [x, y]] of places.entries()) place(bench, at + 3, x, y);
  return bench;
}

test("unpacking moves the neighbours aside, and each group keeps its own nodes", () => {
  const bench = crowded([-300, -200], [300, 0], [300, 250], [0, 250]);
  group(bench, -40, -80, 580, 220);
  group(bench, -20, 180, 560, 200);
  bench.do({ type: "unpack", node: "7" });
  const { nodes, groups } = bench.canvas.layout;
  const boxes = Object.values(nodes).map(outerBox);
  expect(boxes.filter((box) => boxes.some((other) => other !== box && overlap(box, other)))).toEqual([]);
  const held = (index) => withContents(bench.canvas, { ...only(), groups: [index] }).nodes;
  expect([held(0), held(1), overlap(...groups)]).toEqual([["1", "2", "4"], ["5", "6"], false]);
  expect(held(0).every((id) => holds(groups[0], outerBox(nodes[id])))).toBe(true);
});

test("unpacking moves nothing where the nodes fit between their neighbours", () => {
  const bench = crowded([300, -200], [-300, 200], [900, 0], [0, 900]);
  const { 7: _, ...before } = bench.canvas.layout.nodes;
  bench.do({ type: "unpack", node: "7" });
  expect(bench.canvas.layout.nodes).toMatchObject(before);
});
