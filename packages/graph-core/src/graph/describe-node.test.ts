import { expect, test } from "vitest";
import { catalog } from "../testing/catalog.ts";
import { load, node, subgraph } from "../testing/ui-workflow.ts";
import { describeNode } from "./describe-node.ts";

const { graph } = load(
  [
    node(1, "Sampler", [7, "fixed", 5, "euler", false], { model: [3] }, { title: "First pass" }),
    node(2, "Note", ["hello"]),
    node(3, "Mystery", [4], {}, { outputs: [{ name: "out", type: "MODEL" }] }),
    node(4, "s", ["a fox"]),
  ],
  [subgraph("s", { subject: "STRING" }, [node(1, "Text", [""], { text: [-10] })], [1])],
);
const describe = (id) => describeNode(graph, id, graph, catalog);

test("sockets come before widgets", () => {
  const { title, inputs } = describe("1");
  expect(title).toBe("First pass");
  expect(inputs.map(({ name }) => name)).toEqual(["model", "positive", "seed", "steps", "method", "tiled"]);
  expect(inputs[0]).toMatchObject({ widget: false, link: { node: "3", output: 0 } });
});

test("a note shows its text", () => {
  expect(describe("2")).toMatchObject({ kind: "note", inputs: [{ value: "hello", multiline: true }] });
});

test("an unresolved node shows its saved values and outputs", () => {
  expect(describe("3")).toMatchObject({
    kind: "unresolved",
    inputs: [{ value: 4 }],
    outputs: [{ name: "out", type: "MODEL" }],
  });
});

test("an instance shows its promoted widgets as the inner ones look", () => {
  expect(describe("4")).toMatchObject({
    kind: "subgraph",
    inputs: [{ name: "subject", widget: true, multiline: true, value: "a fox" }],
  });
});
