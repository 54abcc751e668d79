import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { comfyUrl, connectBareClient } from "../support/bare-client.ts";
import { pixels, testPicture } from "../support/pictures.ts";
import { modelFreePrompt } from "../support/prompts.ts";
import { startGesso } from "../support/start-gesso.ts";
import { median, ms, type Result, Skipped } from "./result.ts";

const SIZE = 512;
const WARM_UP = 15;
const ROUNDS = 100;
const MAX_RATIO = 2;

/**
 * Times a run from request to output bytes, through Gesso as shipped and by a bare WebSocket client, in turns on one
 * real ComfyUI. Neither is timed uploading its input, and every picture is checked against the other's.
 */
export async function* benchRunOverhead(): AsyncGenerator<Result> {
  if (!process.env.COMFYUI_URL) throw new Skipped("set COMFYUI_URL to the address of a running ComfyUI.");
  const url = comfyUrl();
  const gesso = await startGesso({ comfy: [url] });
  const bare = await connectBareClient(url);
  try {
    const { system } = await (await fetch(`${url}/system_stats`)).json();
    writeFileSync(join(gesso.folder.path, "graph.json"), JSON.stringify(modelFreePrompt({ size: SIZE })));
    await gesso.cli("push", "graph.json", "--id", "bench", "-m", "Benchmark", "--param", "image=1.image");
    await gesso.cli("approve", "bench");

    const picture = await testPicture(256, 256);
    const file = await gesso.upload(picture);
    const image = await bare.upload(picture, "gesso-bench.png");
    // The two name their input differently, so taking turns also keeps ComfyUI's node cache from helping either.
    const { ours, baseline } = await takeTurns({
      ours: async () => {
        const run = await gesso.run("bench", { inputs: { image: file.id }, cache: false });
        if (run.status !== "succeeded") throw new Error(`A run was missed: ${JSON.stringify(run)}`);
        return gesso.bytes(run.outputs[0].url);
      },
      baseline: () => bare.run(modelFreePrompt({ image, size: SIZE, prefix: `bench_${randomUUID().slice(0, 8)}` })),
    });
    const ratio = ours.median / baseline.median;
    const spread = (side) => `${ms(side.median)} (p95 ${ms(side.p95)})`;
    yield {
      name: `request to output bytes, on ComfyUI ${system.comfyui_version}`,
      figures: `${spread(ours)} against ${spread(baseline)}: ratio ${ratio.toFixed(2)} (at most ${MAX_RATIO})`,
      met: ratio <= MAX_RATIO,
    };
  } finally {
    bare.close();
    await gesso.stop();
  }
}

async function takeTurns(sides) {
  const times = { ours: [], baseline: [] };
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    const pictures = [];
    for (const [side, run] of Object.entries(sides)) {
      const start = performance.now();
      const bytes = await run();
      if (round >= 0) times[side].push(performance.now() - start);
      pictures.push((await pixels(bytes)).data);
    }
    if (pictures[0] !== pictures[1]) throw new Error("Gesso's picture differs from the bare client's.");
  }
  return { ours: summarize(times.ours), baseline: summarize(times.baseline) };
}

function summarize(times) {
  const sorted = times.toSorted((a, b) => a - b);
  return { median: median(times), p95: sorted[Math.floor(sorted.length * 0.95)] };
}
