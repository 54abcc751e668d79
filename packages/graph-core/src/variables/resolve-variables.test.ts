import fc from "fast-check";
import { expect, test } from "vitest";
import { inputsOf, load, node, stored, subgraph } from "../testing/ui-workflow.ts";
import { resolveVariables } from "./resolve-variables.ts";
import { escapeWildcards, settledText } from "./wildcards.ts";

const time = new Date(2031, 1, 3, 4, 5, 6);
const sampler = (id, control, wires) => node(id, "Sampler", [7, control, 5, "euler", false], wires);

function runs(nodes, subgraphs) {
  const { prompt, variables } = load(nodes, subgraphs).compiled;
  return Array.from({ length: 40 }, (_, seed) =>
    inputsOf({ prompt: resolveVariables(prompt, stored(variables), { seed, time }) }),
  );
}

test("only a seed set to randomize is drawn, and the same draw gives the same seed", () => {
  const nodes = [sampler(1, "randomize"), sampler(2, "fixed"), sampler(3, true)];
  const all = runs(nodes);
  expect(new Set(all.flatMap((run) => [run[1].seed, run[3].seed])).size).toBe(80);
  expect(all.every((run) => run[2].seed === 7 && run[1].seed <= 2 ** 50)).toBe(true);
  expect(runs(nodes)).toEqual(all);
});

test("a shared seed is drawn once, within every target's range", () => {
  const all = runs([
    node(1, "PrimitiveNode", [7, "randomize"]),
    sampler(2, "fixed", { seed: [1] }),
    node(3, "Noise", [7, "fixed"], { noise_seed: [1] }),
  ]);
  expect(all.every((run) => run[2].seed === run[3].noise_seed && run[2].seed <= 255)).toBe(true);
  expect(new Set(all.map((run) => run[2].seed)).size).toBeGreaterThan(20);
});

test("a promoted seed follows the control inside", () => {
  const all = runs(
    [node(2, "s", [9])],
    [subgraph("s", { seed: "INT" }, [sampler(1, "randomize", { seed: [-10] })], [1])],
  );
  expect(new Set(all.map((run) => run["2:1"].seed)).size).toBe(40);
});

test("wildcards give each of their options, and nothing else", () => {
  const texts = runs([node(1, "Text", ["a {red|{dark|pale} blue} fox// note"])]).map((run) => run[1].text);
  expect(new Set(texts)).toEqual(new Set(["a red fox", "a dark blue fox", "a pale blue fox"]));
});

test("text with no choice in it is settled when compiled", () => {
  const { compiled } = load([node(1, "Text", ["a /* b */\\{c\\} {d} /* e"])]);
  expect(inputsOf(compiled)[1].text).toBe("a {c} d /* e");
  expect(compiled.variables).toEqual([]);
});

test("a file name gets the date and the seed that was drawn, and keeps the server's tokens", () => {
  const [run] = runs([sampler(1, "randomize"), node(2, "SaveImage", ["%date:yy-MM-d hh%/%Sampler.seed%_%width%"])]);
  expect(run[2].filename_prefix).toBe(`31-02-3 04/${run[1].seed}_%width%`);
});

test("escaped text expands to itself", () => {
  const text = fc.string({ unit: fc.constantFrom(..."{}|\\/*a\n") });
  fc.assert(
    fc.property(text, (literal) => settledText(escapeWildcards(literal)) === literal),
    { seed: 1, numRuns: 3000 },
  );
});

test.each([
  ["a {red|blue fox", ["text_changed"]],
  ["see https://example.test/fox", ["text_changed"]],
  ['{"subject": "a fox"}', ["text_changed"]],
  ['\\{"subject": "a {red|blue} fox"\\} // a note {', []],
  ["see https:/{}/example.test", []],
])("the text %j gives the warnings %j", (text, codes) => {
  expect(load([node(1, "Text", [text])]).compiled.findings.map(({ code }) => code)).toEqual(codes);
});
