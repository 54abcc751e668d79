import { bundledCatalog } from "@gesso/graph-core/bundled";
import { bundleCore } from "./bundle-core.ts";
import { range } from "./generated/canvas.ts";
import { SHAPES } from "./generated/shapes.ts";
import { ms, type Result, time } from "./result.ts";

const SMALL = Number(process.env.BENCH_NODES ?? 1000);
const TIMES = 10;
const MAX_RATIO = 12;
const WARM_UP = 2;
const ROUNDS = 9;

/** Reads, converts and validates generated workflows of one size and of ten times that, in turns. The best round counts. */
export async function* benchScaling(): AsyncGenerator<Result> {
  const core = await bundleCore();
  const catalog = bundledCatalog();
  const check = (text) => {
    const { prompt, findings } = core.loadWorkflow(core.readDocument(text), catalog).compiled;
    const fault = [...findings, ...core.validate(prompt ?? {}, catalog)].find(({ severity }) => severity === "error");
    if (fault) throw new Error(`A generated workflow is not valid. ${fault.message}`);
  };
  for (const [name, make] of Object.entries(SHAPES)) {
    const [small, large] = [SMALL, SMALL * TIMES].map((count) => JSON.stringify(make(count)));
    // The small one is timed ten times over, so that both sides pay for collecting their garbage.
    const rounds = range(WARM_UP + ROUNDS)
      .map(() => [time(() => range(TIMES).map(() => check(small))) / TIMES, time(() => check(large))])
      .slice(WARM_UP);
    const [before, after] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
    yield {
      name,
      figures: `${SMALL} nodes ${ms(before)}, ${SMALL * TIMES} nodes ${ms(after)}: ${(after / before).toFixed(1)} times (at most ${MAX_RATIO})`,
      met: after / before <= MAX_RATIO,
    };
  }
}
