import { expect, test } from "vitest";
import { compileAnyway } from "../compile/compile.ts";
import { exportWorkflow } from "../export/export-workflow.ts";
import { parseGraph } from "../graph/parse-graph.ts";
import { loadWorkflow } from "../import/load-workflow.ts";
import { DEFAULT_LIMITS } from "../limits.ts";
import { catalog } from "../testing/catalog.ts";
import { holds } from "../testing/dice.ts";
import { attempt, meaningOf, someEdit, somePath } from "../testing/editor-edits.ts";
import { stored } from "../testing/ui-workflow.ts";
import { Draft } from "./draft.ts";

const classes =
  "Loader Text Sampler Blank Invert Invert SaveImage PrimitiveInt Resize Batch Glow Note Reroute PrimitiveNode".split(
    " ",
  );
const promptOf = (graph) => compileAnyway(graph, catalog, DEFAULT_LIMITS).prompt;

function frozen(value) {
  if (typeof value === "object" && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

function step(graph, dice, kinds) {
  const context = { catalog, path: somePath(graph, dice) };
  return attempt(frozen(graph), someEdit(graph, { context, classes, dice, kinds }), context);
}

function build(dice) {
  let graph = { nodes: {}, layout: { nodes: {}, groups: [] }, subgraphs: {} };
  for (let count = 0; count < 50; count++) ({ graph } = step(graph, dice, count < 5 ? ["add"] : undefined));
  return graph;
}

test("any edits leave a sound graph, which exports and imports again to the same prompt", () => {
  holds((dice) => {
    const graph = build(dice);
    expect(parseGraph(stored(graph))).toStrictEqual(graph);
    const sheets = new Draft(graph, { catalog, path: [] }).allSheets();
    const ids = sheets.flatMap((sheet) => sheet.ids());
    expect(new Set(ids).size).toBe(ids.length);
    for (const sheet of sheets) {
      expect(sheet.wires().filter(({ from }) => !sheet.outputs(from.node)[from.output])).toEqual([]);
      const fed = Object.values(sheet.canvas.layout.reroutes ?? {}).flatMap((dot) => dot.feeds ?? []);
      expect(fed.filter((to) => !sheet.input(to)?.link)).toEqual([]);
    }
    if (ids.length === 0) return;
    const again = loadWorkflow(stored(exportWorkflow(graph, catalog)), catalog).graph;
    expect(meaningOf(promptOf(again))).toEqual(meaningOf(promptOf(graph)));
  });
});

test("making and unpacking subgraphs, promoting and tidying never change the prompt", () => {
  holds((dice) => {
    let graph = build(dice);
    for (let count = 0; count < 8; count++) {
      const edited = step(graph, dice, ["makeSubgraph", "unpack", "promote", "tidy"]);
      expect(meaningOf(promptOf(edited.graph))).toEqual(meaningOf(promptOf(graph), edited.moved));
      ({ graph } = edited);
    }
  });
});
