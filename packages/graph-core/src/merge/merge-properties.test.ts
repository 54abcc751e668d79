import { expect, test } from "vitest";
import { diffWorkflows } from "../diff/diff-workflows.ts";
import { exportWorkflow } from "../export/export-workflow.ts";
import { loadWorkflow } from "../import/load-workflow.ts";
import { catalog } from "../testing/catalog.ts";
import { holds, RUNS } from "../testing/dice.ts";
import { canvasesOf, edited, editsOn, endsOf, randomGraph, workflowOf } from "../testing/random-edits.ts";
import { validate } from "../validate/validate.ts";
import { mergeText } from "./merge-text.ts";
import { mergeWorkflows } from "./merge-workflows.ts";

const merge = (base, ours, theirs, options = {}) =>
  mergeWorkflows(
    { base: workflowOf(base), ours: workflowOf(ours), theirs: workflowOf(theirs) },
    { catalog, ...options },
  );
const changes = (a, b) => diffWorkflows(workflowOf(a), workflowOf(b), catalog).changes.map(({ summary }) => summary);

function expectSound({ graph, compiled }) {
  for (const canvas of canvasesOf(graph)) {
    for (const { link } of endsOf(canvas)) {
      const sockets = link.node === "-10" ? canvas.inputs : graph.subgraphs[canvas.nodes[link.node].class]?.outputs;
      expect(link.output).toBeLessThan(sockets?.length ?? 1);
    }
  }
  const codes = validate(compiled.prompt, catalog).map(({ code }) => code);
  expect(codes.filter((code) => /cycle|dangling|bad_linked/.test(code))).toEqual([]);
}

test("if only one side changed, the result is that side", () =>
  holds((chance) => {
    const a = randomGraph(chance);
    const b = edited(a, chance);
    for (const { merged, conflicts } of [merge(a, a, b), merge(a, b, a)]) {
      expect(conflicts).toEqual([]);
      expect(merged.graph).toEqual(b);
    }
  }));

test("if both sides did the same, it is done once", () =>
  holds((chance) => {
    const a = randomGraph(chance);
    const b = edited(a, chance);
    const { merged, conflicts } = merge(a, b, b);
    expect(conflicts).toEqual([]);
    expect(merged.graph).toEqual(b);
  }));

test("edits to different inputs merge to the prompt that making both gives, in either order, and through a paste", () =>
  holds((chance) => {
    const base = randomGraph(chance);
    const [ours, theirs, both] = [1, 2, 3].map(() => structuredClone(base));
    const valuesOf = (graph) =>
      canvasesOf(graph).flatMap(({ nodes }) =>
        Object.values(nodes).flatMap(({ inputs }) => Object.values(inputs).filter(({ link }) => !link)),
      );
    for (const at of chance.shuffled([...valuesOf(base).keys()]).slice(0, 4)) {
      const side = chance.one([ours, theirs]);
      for (const input of [valuesOf(side)[at], valuesOf(both)[at]]) input.value += at + 1;
    }
    for (const { merged } of [merge(base, ours, theirs), merge(base, theirs, ours)])
      expect(merged.compiled.prompt).toEqual(workflowOf(both).prompt);
    editsOn(theirs, chance).paste();
    const { merged, conflicts } = merge(base, ours, theirs);
    if (merged) expect(changes(both, merged.graph)).toEqual([]);
    else expect(conflicts.map(({ kind }) => kind)).toContain("ambiguous");
  }));

test("a clean merge has no dangling link or cycle, is the same in either order, and survives an export", () => {
  let clean = 0;
  holds((chance) => {
    const base = randomGraph(chance);
    const [ours, theirs] = [edited(base, chance), edited(base, chance)];
    const [{ merged }, reversed] = [merge(base, ours, theirs), merge(base, theirs, ours)];
    expect(Boolean(reversed.merged)).toBe(Boolean(merged));
    if (!merged) return;
    clean++;
    expectSound(merged);
    expect(changes(merged.graph, reversed.merged.graph)).toEqual([]);
    expect(changes(merged.graph, loadWorkflow(exportWorkflow(merged.graph, catalog), catalog).graph)).toEqual([]);
  });
  expect(clean).toBeGreaterThan(RUNS / 2);
});

test("any run of choices settles every conflict, with a sound result", () => {
  let conflicted = 0;
  holds((chance) => {
    const base = randomGraph(chance);
    const [ours, theirs] = [edited(base, chance, { count: 6 }), edited(base, chance, { count: 6 })];
    for (const prefer of ["ours", "theirs"]) expectSound(merge(base, ours, theirs, { prefer }).merged);
    const choices = {};
    let result = merge(base, ours, theirs);
    if (!result.merged) conflicted++;
    while (!result.merged) {
      const open = result.conflicts.filter(({ choice }) => !choice);
      expect(open.filter(({ id }) => id in choices)).toEqual([]);
      choices[chance.one(open).id] = chance.one(["ours", "theirs"]);
      result = merge(base, ours, theirs, { choices });
    }
    expectSound(result.merged);
  });
  expect(conflicted).toBeGreaterThan(RUNS / 3);
});

test("edits to different lines of a text are all kept, and to the same line refused", () =>
  holds(({ below }) => {
    const base = Array.from({ length: 2 + below(8) }, (_, at) => `line ${at}`);
    const editors = base.map(() => below(3));
    const textOf = (...sides) =>
      base.map((line, at) => (sides.includes(editors[at]) ? `${line} by ${editors[at]}` : line)).join("\n");
    expect(mergeText({ base: textOf(), ours: textOf(1), theirs: textOf(2) })).toBe(textOf(1, 2));
    if (editors.includes(1))
      expect(mergeText({ base: textOf(), ours: textOf(1), theirs: textOf(1).replaceAll("by", "for") })).toBeUndefined();
  }));
