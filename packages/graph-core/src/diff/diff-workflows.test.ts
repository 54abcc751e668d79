import { expect, test } from "vitest";
import { loadWorkflow } from "../import/load-workflow.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import { matchPrompts } from "../match/match-prompts.ts";
import { maskSecrets } from "../secrets/remove-secrets.ts";
import { catalog } from "../testing/catalog.ts";
import { node, subgraph, ui } from "../testing/ui-workflow.ts";
import { diffWords } from "./diff-words.ts";
import { diffWorkflows } from "./diff-workflows.ts";

function open(document) {
  const { graph, compiled } = loadWorkflow(Array.isArray(document) ? ui(document) : document, catalog);
  return { graph, prompt: compiled.prompt };
}
const diff = (before, after) => diffWorkflows(open(before), open(after), catalog);
const said = ({ changes, edits }) => [...changes, ...edits.filter(({ apart }) => apart)].map(({ summary }) => summary);

const sampler = (id, { steps = 20, text = 1, control = "fixed" } = {}) =>
  node(id, "Sampler", [7, control, steps, "euler"], { positive: [text] });
const saver = (id, from) => node(id, "SaveImage", ["out"], { images: [from] });
const [cat, dog] = [node(1, "Text", ["a cat"]), node(4, "Text", ["a dog"])];

test("a value is named as the artist knows it, with the outputs that it reaches", () => {
  const rest = [cat, saver(3, 2), sampler(5), saver(6, 5)];
  expect(diff([sampler(2), ...rest], [sampler(2, { steps: 28 }), ...rest]).changes).toMatchObject([
    {
      type: "value",
      node: "2",
      input: "steps",
      from: 20,
      to: 28,
      summary: "Sampler (#2) · steps 20 → 28",
      outputs: [{ node: "3" }],
    },
  ]);
  expect(diff([dog], [node(4, "Text", ["a fox"])]).changes[0].outputs).toEqual([]);
});

test("layout is listed apart", () => {
  const { changes, edits, layout } = diff([cat], [{ ...cat, pos: [5, 5], title: "Subject", color: "#223" }]);
  expect([changes, edits]).toEqual([[], []]);
  expect(layout.map(({ type }) => type)).toEqual(["position", "title", "color"]);
});

test("a bypass shows as its effect on the prompt, and says why", () => {
  const nodes = (mode) => [node(1, "Blank", [64]), node(2, "Invert", [], { image: [1] }, { mode }), saver(3, 2)];
  expect(said(diff(nodes(0), nodes(4)))).toEqual([
    "Invert (#2) bypassed",
    "SaveImage (#3) · images: Invert (#2) → Blank (#1)",
  ]);
  expect(diff(nodes(2), nodes(0)).changes.at(-1)).toMatchObject({ type: "added", node: "2", mode: "muted" });
});

test("a node of another class in the same wiring is a replacement", () => {
  const { changes } = diff([node(1, "Blank", [64]), saver(3, 1)], [node(9, "Noise", [1, "fixed"]), saver(3, 9)]);
  expect(changes.map(({ type, node, replacement }) => [type, node, replacement])).toEqual([
    ["removed", "1", "9"],
    ["link", "3", undefined],
    ["added", "9", "1"],
  ]);
});

test("what does not show in a prompt is still listed: a seed's control, a note, a node that is off", () => {
  const nodes = (control, text) => [
    cat,
    sampler(2, { control }),
    node(7, "Note", [text]),
    node(8, "Text", [text], {}, { mode: 2 }),
  ];
  const result = diff(nodes("fixed", "old"), nodes("randomize", "new"));
  expect(result.changes).toEqual([]);
  expect(said(result)).toEqual([
    "Sampler (#2) · seed after generate fixed → randomize",
    'Note (#7) · text "old" → "new"',
    'Text (#8) · text "old" → "new"',
  ]);
});

test("an edit inside a subgraph shows in each instance, and a promoted value once", () => {
  const file = (width, steps) =>
    ui(
      [node(1, "inner", [steps]), node(2, "inner", [9])],
      [
        subgraph(
          "inner",
          { steps: "INT" },
          [node(5, "Blank", [width]), node(6, "Sampler", [7, "fixed", 1, "euler"], { steps: [-10, 0] })],
          [6],
        ),
      ],
    );
  expect(diff(file(64, 4), file(32, 4)).changes.map((change) => change.node)).toEqual(["1:5", "2:5"]);
  expect(said(diff(file(64, 4), file(64, 5)))).toEqual(["Sampler (#1:6) · steps 4 → 5"]);
});

test("ids that pasting swapped are no change, but a wire moved between twins is", () => {
  const swapped = [{ ...cat, id: 4 }, { ...dog, id: 1 }, sampler(2, { text: 4 })];
  expect(diff([cat, dog, sampler(2)], swapped)).toMatchObject({ changes: [], renumbered: { 1: "4", 4: "1" } });
  const twins = [cat, { ...cat, id: 4 }];
  expect(diff([...twins, sampler(2)], [...twins, sampler(2, { text: 4 })]).changes).toMatchObject([
    { type: "link", to: ["4", 0] },
  ]);
});

test("a node that is removed here and one of its class that is added there are two nodes", () => {
  const sources = [node(1, "Blank", [64]), node(2, "Blank", [32])];
  const { changes } = diff([...sources, saver(3, 1)], [...sources, saver(4, 2)]);
  expect(changes.map(({ type, node }) => `${type} ${node}`)).toEqual(["removed 3", "added 4"]);
});

test("an API file agrees with its UI file, whatever the browser left in it", () => {
  const file = [node(1, "LoadImage", ["cat.png", "image"]), node(2, "Reroute", [], { "": [1] }), saver(3, 2)];
  const { prompt } = open(file);
  prompt[1].inputs.upload = "image";
  expect(diff(file, prompt).changes).toEqual([]);
});

test("seeds past 2^53 are told apart", () => {
  const seeded = (seed) => ({ 1: { class_type: "Sampler", inputs: { seed } } });
  expect(diff(seeded(2n ** 53n + 1n), seeded(2n ** 53n + 2n)).changes[0].summary).toContain(
    "9007199254740993 → 9007199254740994",
  );
});

test("the values of an unknown class are compared by their places, and with the names of an API file", () => {
  const custom = (values) => [
    node(1, "Custom", values, {}, { outputs: [{ name: "IMAGE", type: "IMAGE" }] }),
    saver(3, 1),
  ];
  expect(said(diff(custom([5, "fixed", "soft"]), custom([5, "fixed", "hard"])))).toEqual([
    'Custom (#1) · value 3 "soft" → "hard"',
  ]);
  const api = (inputs) => ({
    1: { class_type: "Custom", inputs },
    3: { class_type: "SaveImage", inputs: { images: ["1", 0], filename_prefix: "out" } },
  });
  expect(diff(custom([5, "fixed", "soft"]), api({ seed: 5, edge: "soft" })).changes).toEqual([]);
  expect(diff(custom([5, "fixed", "soft"]), api({ seed: 5, edge: "hard" })).changes).not.toEqual([]);
});

test("a subgraph that contains itself is refused", () => {
  const graph = { ...open([cat]).graph, nodes: { 1: { class: "loop", inputs: {} } } };
  graph.subgraphs = { loop: { ...graph, name: "Loop", inputs: [], outputs: [] } };
  expect(() => diffWorkflows(open([cat]), { graph, prompt: null }, catalog)).toThrow(/contains itself/);
});

test("once its keys are masked, a diff shows that a key changed and no piece of it", () => {
  const keys = ["aB3dE6gH9jK2mN5pQ8sT1vW4yZ7", "zY9xW8vU7tS6rQ5pO4nM3lK2jI1"].map(
    (letters) => `sk-proj-${letters.repeat(3)}`,
  );
  const [before, after] = keys.map((key) =>
    maskSecrets(open([node(1, "Text", [`a cat ${key}`]), node(2, "Show", [], { source: [1] }, { title: key })]), keys),
  );
  const result = diffWorkflows(before, after, catalog);
  expect(said(result)).toEqual(['Text (#1) · text "a cat (hidden key 1)" → "a cat (hidden key 2)"']);
  expect(stringifyJson(result)).not.toMatch(/aB3d|zY9x/);
});

test("a word diff keeps phrases whole, and goes by character where there are no spaces", () => {
  const marked = (from, to) =>
    diffWords(from, to)
      .map(({ type, text }) => ({ same: text, added: `[+${text}]`, removed: `[-${text}]` })[type])
      .join("");
  expect(marked("a small red fox, (sharp:1.2)", "a big blue fox, (sharp:1.3)")).toBe(
    "a [-small red][+big blue] fox, (sharp:[-1.2][+1.3])",
  );
  expect(marked("水彩画の猫", "油彩画の猫")).toBe("[-水][+油]彩画の猫");
});

test("renumbered nodes that bear each other out are no guess, and twins are", () => {
  const pair = (id, name) =>
    open([node(id, "Blank", [64]), node(id + 1, "SaveImage", [name], { images: [id] })]).prompt;
  expect(matchPrompts(pair(1, "old"), pair(7, "new"))).toEqual({
    ids: new Map(Object.entries({ 1: "7", 2: "8" })),
    guessed: new Set(),
  });
  expect(matchPrompts({ ...pair(1, "a"), ...pair(3, "a") }, { ...pair(5, "a"), ...pair(7, "a") }).guessed.size).toBe(4);
});

test("a node that has taken the id of another is a guess at best", () => {
  const lora = (lora_name, model) => ({ class_type: "Lora", inputs: { lora_name, model } });
  const ends = (model) => ({
    1: { class_type: "Loader", inputs: {} },
    4: { class_type: "Sampler", inputs: { model } },
  });
  const before = { ...ends(["3", 0]), 2: lora("style", ["1", 0]), 3: lora("face", ["2", 0]) };
  const { ids, guessed } = matchPrompts(before, { ...ends(["2", 0]), 2: lora("face", ["1", 0]) });
  expect(ids.has("2") && !guessed.has("2")).toBe(false);
});
