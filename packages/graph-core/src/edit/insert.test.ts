import { expect, test } from "vitest";
import { copySelection } from "../edit.ts";
import { Bench, only } from "../testing/bench.ts";

const at = { x: 0, y: 0 };
const duplicate = (bench, ...ids) => bench.do({ type: "duplicate", selection: only(...ids), by: at }).added.nodes;
const sourcesOf = ({ prompt }) => Object.values(prompt).flatMap(({ inputs }) => inputs.images?.[0] ?? []);

/** Blank (#1) reaches SaveImage (#4) through a Set (#2) and a Get (#3). */
function named() {
  const bench = new Bench("Blank", "SetNode", "GetNode", "SaveImage");
  for (const id of [2, 3]) bench.set(id, "name", "plate");
  bench.do({ type: "rename", node: "2", title: "Set_plate" });
  bench.wire(1, 2, "*");
  bench.wire(3, 4, "images");
  return bench;
}

test("a pasted Set takes a free name, with the Gets that came with it", () => {
  const bench = named();
  duplicate(bench, ...duplicate(bench, 1, 2, 3, 4));
  duplicate(bench, 3, 4);
  expect(sourcesOf(bench)).toEqual(["1", "5", "9", "1"]);
  expect([6, 10].map((id) => bench.graph.layout.nodes[id].title)).toEqual(["Set_plate_0", "Set_plate_1"]);
});

test("a Get inside a pasted subgraph follows the Set that was pasted with it", () => {
  const bench = named();
  bench.do({ type: "makeSubgraph", selection: only(3, 4), name: "Part" });
  const [blank] = duplicate(bench, 1, 2, 5);
  expect(sourcesOf(bench)).toEqual(["1", blank]);
});

test("a Set pasted into a subgraph does not take over the Gets of an outer one", () => {
  const bench = named();
  const fragment = copySelection(bench.graph, bench.graph, only(1, 2));
  bench.do({ type: "makeSubgraph", selection: only(3, 4), name: "Part" });
  bench.path = ["5"];
  bench.do({ type: "insert", fragment, at });
  expect(sourcesOf(bench)).toEqual(["1"]);
});

test("a Set that was cut keeps its name", () => {
  const bench = named();
  const fragment = copySelection(bench.graph, bench.graph, only(1, 2));
  bench.do({ type: "delete", selection: only(1, 2) });
  bench.do({ type: "insert", fragment, at });
  expect(sourcesOf(bench)).toEqual(["5"]);
});

test("a primitive that a cut left idle takes its widget again when that is pasted with its wires", () => {
  const bench = new Bench("PrimitiveNode", "Sampler");
  bench.wire(1, 2, "steps");
  const fragment = copySelection(bench.graph, bench.graph, only(2));
  bench.do({ type: "delete", selection: only(2) });
  bench.do({ type: "insert", fragment, at, keepInputs: true });
  expect(bench.inputs(1).value?.value).toBe(20);
});
