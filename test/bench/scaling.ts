import { bundledCatalog } from "@gesso/graph-core/bundled";
import { bundleCore } from "./bundle-core.ts";
import { range } from "./inputs/canvas.ts";
import { SHAPES } from "./inputs/shapes.ts";
import { median, ms, type Result, time } from "./result.ts";

const TIMES = 10;
const MAX_RATIO = 12;
/** The first step is the range of real workflows, and has the target. The second shows anything that is not linear. */
const STEPS = [
  { nodes: 100, warmUp: 10, rounds: 31, hasTarget: true },
  { nodes: 1000, warmUp: 1, rounds: 7, hasTarget: false },
];

/** Parses, converts and validates generated workflows of one size and of ten times that, in turns. */
export async function* benchScaling(): AsyncGenerator<Result> {
  const core = await bundleCore();
  const catalog = bundledCatalog();
  const check = (text) => {
    const { prompt, findings } = core.loadWorkflow(core.readDocument(text), catalog).compiled;
    const fault = [...findings, ...core.validate(prompt ?? {}, catalog)].find(({ severity }) => severity === "error");
    if (fault) throw new Error(`A generated workflow is not valid. ${fault.message}`);
  };
  for (const { nodes, warmUp, rounds, hasTarget } of STEPS) {
    for (const [name, make] of Object.entries(SHAPES)) {
      const [small, large] = [nodes, nodes * TIMES].map((count) => JSON.stringify(make(count)));
      // The small one is timed ten times over, so that both sides are as likely to meet a pause.
      const pairs = range(warmUp + rounds)
        .map(() => [time(() => range(TIMES).map(() => check(small))) / TIMES, time(() => check(large))])
        .slice(warmUp);
      const [before, after] = [0, 1].map((side) => ms(median(pairs.map((pair) => pair[side]))));
      const ratio = median(pairs.map(([first, second]) => second / first));
      const target = hasTarget ? ` (at most ${MAX_RATIO})` : "";
      yield {
        name,
        figures: `${nodes} nodes ${before}, ${nodes * TIMES} nodes ${after}: ${ratio.toFixed(1)} times${target}`,
        met: hasTarget ? ratio <= MAX_RATIO : undefined,
      };
    }
  }
}
