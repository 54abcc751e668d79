import { existsSync, readFileSync } from "node:fs";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { bundleCore } from "./bundle-core.ts";
import { range } from "./inputs/canvas.ts";
import { renumbered, reworked } from "./inputs/rework.ts";
import { SHAPES } from "./inputs/shapes.ts";
import { median, ms, type Result, time } from "./result.ts";

const MAX_COST = 3;
const MAX_GROWTH = 15;
const LARGE = new URL("../../../shared/corpus/large/1000.ui.json", import.meta.url);
const SAMPLERS = SHAPES["samplers, with a reroute and a bypass each"];

/** Times diff and merge against reading and compiling their inputs, and against themselves at a tenth of the size. */
export async function* benchDiffMerge(): AsyncGenerator<Result> {
  const core = await bundleCore();
  const catalog = bundledCatalog();
  function load(text) {
    const { graph, template, compiled } = core.loadSource(core.readDocument(text), catalog);
    return { graph, template, prompt: compiled.prompt, variables: compiled.variables };
  }

  /** Each job with its files. It throws if it does not give what the edits call for. */
  function jobsOn(base, isPasted) {
    const paste = isPasted ? renumbered : (workflow) => workflow;
    const texts = [base, reworked(base, 0), paste(reworked(base, 1))].map((workflow) => JSON.stringify(workflow));
    const [before, ours, theirs] = texts.map(load);
    const expected = core.diffWorkflows(before, load(JSON.stringify(reworked(base, 1))), catalog).changes.length;
    const diff = () => {
      const found = core.diffWorkflows(before, theirs, catalog).changes.length;
      if (found !== expected) throw new Error(`The diff has ${found} changes, and ${expected} were made.`);
    };
    const merge = () => {
      const { conflicts } = core.mergeWorkflows({ base: before, ours, theirs }, { catalog });
      if (conflicts.length > 0) throw new Error(`The merge is not clean. ${conflicts[0].message}`);
    };
    return { diff: { run: diff, texts: [texts[0], texts[2]] }, merge: { run: merge, texts } };
  }

  /** The same for template files, with the parameters that a push suggests. */
  function templateJobsOn(base, isPasted) {
    const draft = (workflow, parent = undefined) => {
      const source = core.loadSource(workflow, catalog);
      const { template, suggestions } = core.draftTemplate(source, { id: "large", catalog, parent });
      return { template: parent ? template : { ...template, params: suggestions }, frozen: source.compiled };
    };
    const first = draft(base);
    const sides = [reworked(base, 0), isPasted ? renumbered(reworked(base, 1)) : reworked(base, 1)];
    const texts = [first, ...sides.map((side) => draft(side, first))].map(({ template }) =>
      core.formatTemplate(template),
    );
    const [before, ours, theirs] = texts.map(load);
    const merge = () => {
      const { conflicts } = core.mergeTemplates({ base: before, ours, theirs }, { catalog });
      if (conflicts.length > 0) throw new Error(`The merge is not clean. ${conflicts[0].message}`);
    };
    return {
      "template diff": { run: () => core.diffTemplates(before, theirs, catalog), texts: [texts[0], texts[2]] },
      "template merge": { run: merge, texts },
    };
  }

  const inTurns = (first, second, rounds, warmUp) => {
    const pairs = range(warmUp + rounds)
      .map(() => [first(), second()])
      .slice(warmUp);
    const [one, other] = [0, 1].map((side) => ms(median(pairs.map((pair) => pair[side]))));
    return { one, other, ratio: median(pairs.map(([a, b]) => b / a)) };
  };

  const graphs = { "1,000 generated nodes": SAMPLERS(1000) };
  if (existsSync(LARGE)) graphs["the corpus's 1,000 nodes"] = JSON.parse(readFileSync(LARGE, "utf8"));
  for (const isPasted of [false, true]) {
    const how = isPasted ? ", renumbered" : "";
    for (const [name, base] of Object.entries(graphs)) {
      for (const [job, { run, texts }] of Object.entries({
        ...jobsOn(base, isPasted),
        ...templateJobsOn(base, isPasted),
      })) {
        const { one, other, ratio } = inTurns(
          () => time(() => texts.map(load)),
          () => time(run),
          15,
          5,
        );
        const figures = `${other} against ${one} to read and compile: ${ratio.toFixed(2)} times (at most ${MAX_COST})`;
        yield { name: `${job} of ${name}${how}`, figures, met: ratio <= MAX_COST };
      }
    }
    for (const [nodes, rounds, warmUp] of [
      [100, 15, 5],
      [1000, 11, 2],
    ]) {
      const [small, large] = [nodes, nodes * 10].map((count) => jobsOn(SAMPLERS(count), isPasted));
      for (const job of ["diff", "merge"]) {
        const tenth = () => time(() => range(10).map(small[job].run)) / 10;
        const { one, other, ratio } = inTurns(tenth, () => time(large[job].run), rounds, warmUp);
        const figures = `${one}, then ${other}: ${ratio.toFixed(1)} times (at most ${MAX_GROWTH})`;
        yield { name: `${job} of ${nodes} and ${nodes * 10} nodes${how}`, figures, met: ratio <= MAX_GROWTH };
      }
    }
  }

  const kinds = Object.entries(SHAPES).map(([name, make]) => ({ name, workflow: load(JSON.stringify(make(5000))) }));
  const unrelated = kinds.flatMap((one) =>
    kinds.map((other) => ({
      name: `${one.name}, with ${other.name}`,
      taken: time(() => core.diffWorkflows(one.workflow, other.workflow, catalog)),
    })),
  );
  const slowest = unrelated.reduce((worst, pair) => (pair.taken > worst.taken ? pair : worst));
  yield {
    name: `diff of ${unrelated.length} pairs of 5,000 nodes, kind with kind`,
    figures: `at worst ${ms(slowest.taken)}, for ${slowest.name}`,
  };
}
