import fc from "fast-check";
import { expect, test } from "vitest";
import { loadWorkflow } from "../import/load-workflow.ts";
import { matchPrompts } from "../match/match-prompts.ts";
import { catalog } from "../testing/catalog.ts";
import { holds, RUNS } from "../testing/dice.ts";
import { edited, editsOn, randomGraph, workflowOf } from "../testing/random-edits.ts";
import { stored } from "../testing/ui-workflow.ts";
import { applyDiff } from "./apply-diff.ts";
import { diffWords } from "./diff-words.ts";
import { diffWorkflows } from "./diff-workflows.ts";

const diffOf = (a, b) => diffWorkflows(workflowOf(a), workflowOf(b), catalog);

test("applying the diff of two graphs to the first gives the second", () =>
  holds((chance) => {
    const a = randomGraph(chance);
    const b = chance.below(8) > 0 ? edited(a, chance) : randomGraph(chance);
    const untouched = structuredClone(a);
    expect(applyDiff(a, stored(diffOf(a, b)))).toEqual(b);
    expect(a).toEqual(untouched);
  }));

test("applying the changes to the first prompt gives the second", () =>
  holds((chance) => {
    const a = randomGraph(chance);
    const [before, after] = [
      workflowOf(a),
      workflowOf(edited(a, chance, { kinds: ["value", "mode", "rewire", "insert", "remove", "move"] })),
    ];
    const { changes, renumbered } = diffWorkflows(before, after, catalog);
    const prompt = structuredClone(before.prompt);
    for (const { type, node, input, to } of changes) {
      if (type === "removed") delete prompt[node];
      else if (type === "added") prompt[node] = after.prompt[node];
      else if (to === null) delete prompt[node].inputs[input];
      else prompt[node].inputs[input] = to;
    }
    const inputs = (each) => Object.fromEntries(Object.entries(each).map(([id, node]) => [id, node.inputs]));
    if (Object.keys(renumbered).length === 0) expect(inputs(prompt)).toEqual(inputs(after.prompt));
  }));

test("layout, pasting and making subgraphs change nothing in what runs, nor does the API form", () =>
  holds((chance) => {
    const a = randomGraph(chance);
    const b = edited(a, chance, { kinds: ["move", "group", "paste", "wrap", "promote"] });
    expect(diffOf(a, b).changes).toEqual([]);
    const { graph, compiled } = loadWorkflow(workflowOf(b).prompt, catalog);
    expect(diffWorkflows(workflowOf(a), { graph, prompt: compiled.prompt }, catalog).changes).toEqual([]);
  }));

test("a pasted copy shows the same changes as an edit in place", () =>
  holds((chance) => {
    const a = randomGraph(chance);
    const b = edited(a, chance, { count: 1 + chance.below(2), kinds: ["value"] });
    const brief = ({ changes }) => changes.map(({ node, input, from, to }) => [node, input, from, to]);
    const [inPlace, pasted] = [diffOf(a, b), diffOf(a, edited(b, chance, { count: 1, kinds: ["paste"] }))];
    expect(
      brief(pasted)
        .map((change) => change.slice(1))
        .sort(),
    ).toEqual(
      brief(inPlace)
        .map((change) => change.slice(1))
        .sort(),
    );
  }));

test("a match that is not called a guess is right", () =>
  holds((chance) => {
    const a = randomGraph(chance);
    const b = edited(a, chance, { count: chance.below(2), kinds: ["value"] });
    const truth = editsOn(b, chance).paste();
    const { ids, guessed } = matchPrompts(workflowOf(a), workflowOf(b));
    const pathOf = (id) =>
      id
        .split(":")
        .map((step) => truth.get(step))
        .join(":");
    for (const [from, to] of ids) if (!guessed.has(from)) expect([from, to]).toEqual([from, pathOf(from)]);
  }));

test("a word diff spells both of its texts", () => {
  const text = fc
    .array(fc.constantFrom("cat", "dog", " ", " ", ", ", "\n", "1.5", "水彩", "🎨", "é"))
    .map((words) => words.join(""));
  const spells = fc.property(text, text, (from, to) => {
    const spans = diffWords(from, to);
    const without = (type) =>
      spans
        .filter((span) => span.type !== type)
        .map((span) => span.text)
        .join("");
    expect([without("added"), without("removed")]).toEqual([from, to]);
  });
  fc.assert(spells, { seed: 5, numRuns: RUNS });
});
