import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { comfyUrl } from "../support/bare-client.ts";
import { swatchPrompt } from "../support/prompts.ts";
import { startGesso } from "../support/start-gesso.ts";
import { median, ms, type Result, Skipped } from "./result.ts";

const WARM_UP = 30;
const ROUNDS = 150;
const MAX_RATIO = 0.5;

/** Times a cache hit against the quickest real run there is, a saved 8 × 8 swatch, each from request to ended run. */
export async function* benchCacheHit(): AsyncGenerator<Result> {
  if (!process.env.COMFYUI_URL) throw new Skipped("set COMFYUI_URL to the address of a running ComfyUI.");
  const gesso = await startGesso({ comfy: [comfyUrl()] });
  try {
    writeFileSync(join(gesso.folder.path, "graph.json"), JSON.stringify(swatchPrompt()));
    await gesso.cli("push", "graph.json", "--id", "bench", "-m", "Benchmark", "--param", "color=1.color");
    await gesso.cli("approve", "bench");
    const times = { real: [], hit: [] };
    for (let round = -WARM_UP; round < ROUNDS; round++) {
      for (const side of ["real", "hit"]) {
        const start = performance.now();
        const run = await gesso.run("bench", { inputs: { color: round + WARM_UP } });
        if (round >= 0) times[side].push(performance.now() - start);
        if (run.status !== "succeeded" || run.cached !== (side === "hit"))
          throw new Error(`That was no ${side} run: ${JSON.stringify(run)}`);
      }
    }
    const [hit, real] = [median(times.hit), median(times.real)];
    yield {
      name: "a cache hit, against the quickest real run",
      figures: `${ms(hit)} against ${ms(real)}: ratio ${(hit / real).toFixed(2)} (at most ${MAX_RATIO})`,
      met: hit / real <= MAX_RATIO,
    };
  } finally {
    await gesso.stop();
  }
}
