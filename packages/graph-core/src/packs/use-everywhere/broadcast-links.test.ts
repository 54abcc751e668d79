import { expect, test } from "vitest";
import { exportWorkflow } from "../../export/export-workflow.ts";
import { loadWorkflow } from "../../import/load-workflow.ts";
import { catalog } from "../../testing/catalog.ts";
import { brief, inputsOf, load, node, subgraph, ui } from "../../testing/ui-workflow.ts";

const settings = (rules) => ({ ue_properties: { version: "7.8", ...rules } });
const broadcast = (id, from, rules = {}, more = {}) =>
  node(id, "Anything Everywhere", [], { anything: [from] }, { properties: settings(rules), ...more });
const [one, two] = [node(1, "Blank", [8]), node(2, "Blank", [9])];

/** Who feeds each of some nodes' `image`, which must be the same after an export. */
function sources(workflow, ids) {
  const { graph, compiled } = loadWorkflow(workflow, catalog);
  expect(loadWorkflow(exportWorkflow(graph, catalog), catalog).compiled.prompt).toEqual(compiled.prompt);
  return ids.map((id) => compiled.prompt[id].inputs.image?.[0]);
}

test("a broadcast feeds unwired inputs of its type, and a more specific one wins", () => {
  const receivers = [
    node(5, "Invert"),
    node(6, "Invert", [], {}, { title: "Second" }),
    node(7, "Invert", [], { image: [5] }),
  ];
  const workflow = ui([one, two, broadcast(3, 1), broadcast(4, 2, { title_regex: "^Sec" }), ...receivers]);
  expect(sources(workflow, [5, 6, 7])).toEqual(["1", "2", "5"]);
});

test("two equal broadcasts feed nothing, with a warning", () => {
  const { compiled } = load([one, two, broadcast(3, 1), broadcast(4, 2), node(5, "Invert")]);
  expect(inputsOf(compiled)[5]).toEqual({});
  expect(brief(compiled.findings)).toEqual(["warning ambiguous_broadcast 5"]);
});

test.each([
  [{ group_restricted: 1 }, ["1", undefined]],
  [{ group_restricted: true }, ["1", undefined]],
  [{ group_restricted: 2 }, [undefined, "1"]],
  [{ group_regex: "^Fa" }, [undefined, "1"]],
  [{ group_regex: "^Fa", group_regex_invert: true }, ["1", undefined]],
  [{ color_restricted: 1 }, [undefined, "1"]],
  [{ color_restricted: 2 }, ["1", undefined]],
  [{ title_regex: "near|close" }, ["1", undefined]],
  [{ input_regex: "^pic" }, [undefined, "1"]],
  [{ title_regex: "[" }, ["1", "1"]],
])("the rule %j reaches %j", (rule, expected) => {
  const far = { pos: [1000, 0], color: "#322", inputs: [{ name: "image", label: "picture" }] };
  const nodes = [
    one,
    broadcast(3, 1, rule, { color: "#322" }),
    node(5, "Invert", [], {}, { title: "near" }),
    node(6, "Invert", [], {}, far),
  ];
  const groups = [
    { title: "Home", bounding: [-50, -50, 400, 400] },
    { title: "Far", bounding: [950, -50, 400, 400] },
  ];
  expect(sources({ ...ui(nodes), groups }, [5, 6])).toEqual(expected);
});

test.each([
  [0, "image"],
  [1, "im"],
  [2, "big image"],
  [3, "Invert"],
  [4, "^i.a"],
])("of two signals of one type, rule %i picks the one labelled %j", (repeated_type_rule, label) => {
  const both = node(
    3,
    "Anything Everywhere",
    [],
    { anything: [1], anything11: [2] },
    { properties: settings({ repeated_type_rule }) },
  );
  const workflow = ui([one, two, both, node(5, "Invert")]);
  workflow.nodes[2].inputs[1].label = label;
  expect(sources(workflow, [5])).toEqual(["2"]);
});

test("a bypassed node passes on a broadcast, and a muted source sends none", () => {
  const chain = [node(5, "Invert", [], {}, { mode: 4 }), node(6, "Invert", [], { image: [5] })];
  expect(sources(ui([one, broadcast(3, 1), ...chain]), [6])).toEqual(["1"]);
  expect(sources(ui([{ ...one, mode: 2 }, two, broadcast(3, 1), broadcast(4, 2), node(5, "Invert")]), [5])).toEqual([
    "2",
  ]);
});

test("a broadcast stays in its subgraph, where it can feed the subgraph's output", () => {
  const inner = subgraph("S", {}, [one, broadcast(3, 1)], [1]);
  inner.links.pop();
  const nodes = [node(7, "S"), node(8, "Invert", [], { image: [7] }), node(9, "Invert")];
  expect(sources(ui(nodes, [inner]), [8, 9])).toEqual(["7:1", undefined]);
});

test("an old Anything Everywhere? takes its patterns from its widgets", () => {
  const old = node(3, "Anything Everywhere?", ["^Sec", ".*", ".*"], { anything: [1] });
  expect(sources(ui([one, old, node(5, "Invert"), node(6, "Invert", [], {}, { title: "Second" })]), [5, 6])).toEqual([
    undefined,
    "1",
  ]);
});

test("Seed Everywhere feeds a seed that an old file made into a socket, and no other", () => {
  const socket = { inputs: [{ name: "noise_seed", type: "INT", widget: { name: "noise_seed" }, link: null }] };
  const { graph, compiled } = load([
    node(1, "Seed Everywhere", [7, "fixed"]),
    node(2, "Noise", [1, "fixed"], {}, socket),
    node(3, "Noise", [1, "fixed"]),
  ]);
  expect(inputsOf(compiled)).toMatchObject({ 2: { noise_seed: ["1", 0] }, 3: { noise_seed: 1 } });
  expect(loadWorkflow(exportWorkflow(graph, catalog), catalog).compiled.prompt).toEqual(compiled.prompt);
});

const titled = (title_regex) =>
  load([one, broadcast(3, 1, { title_regex }), node(5, "Invert", [], {}, { title: `${"a".repeat(40)} sampler` })]);

test.each(["(a+)+$", "(a|a)*!", `${"(.|.|.|.|.|.|.|.)".repeat(6)}.*.*!`, ".*.*.*.*.*!"])(
  "the pattern %s is refused as too costly",
  (pattern) => {
    expect(brief(titled(pattern).compiled.findings)).toEqual(["error unsupported_broadcast 3"]);
  },
);

test.each(["^(?!.*refiner).*sampler", "(base|main|first|a) (sampler|pass)", "(?:a)+ s", ".*a.*sampler.*"])(
  "the pattern %s is worked out",
  (pattern) => {
    expect(inputsOf(titled(pattern).compiled)[5]).toEqual({ image: ["1", 0] });
  },
);

test("thousands of groups, each held against thousands of nodes, are refused", () => {
  const many = Array.from({ length: 3500 }, (_, at) => at + 10);
  const nodes = [one, broadcast(3, 1, { group_regex: "g" }), ...many.map((id) => node(id, "Invert"))];
  const groups = many.map((id) => ({ title: "g", bounding: [id * 1000, 0, 10, 10] }));
  expect(brief(loadWorkflow({ ...ui(nodes), groups }, catalog).compiled.findings)).toEqual([
    "error unsupported_broadcast 3",
  ]);
});
