import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startGesso } from "../../support/start-gesso.ts";
import { median, type Result } from "../result.ts";
import { drawScene } from "./draw-scene.ts";

const ROUNDS = 3;
const RUNS_A_ROUND = 6;
const IDLE_MS = 3000;
const PAUSE_MS = 5;
const MOST_RATIO = 2;

const OUTPUT = {
  pipeline: {
    steps: [
      { type: "pad", share: 0.05 },
      { type: "resize", width: 1024 },
    ],
    exports: [
      { type: "android", size: 512 },
      { type: "web", formats: [{ type: "avif" }, { type: "webp" }, { type: "jpeg" }] },
    ],
  },
  gates: [{ type: "colors", palette: ["#204080"] }, { type: "sharpness" }, { type: "text" }],
};

/** Times an app's fetch of a template, in turns while the server is idle and while heavy pipelines are queued up. */
export async function* benchLatency(): AsyncGenerator<Result> {
  const gesso = await startGesso();
  try {
    const template = await gesso.get("/v1/templates/resize-image/file");
    const outputs = [{ ...template.outputs[0], ...OUTPUT }];
    writeFileSync(join(gesso.folder.path, "heavy.gesso.json"), JSON.stringify({ ...template, id: "heavy", outputs }));
    await gesso.cli("push", "heavy.gesso.json", "--id", "heavy", "-m", "Benchmark");
    await gesso.cli("approve", "heavy");
    const inputs = { image: (await gesso.upload(await drawScene(1))).id, width: 1024, height: 1024 };
    // After this one the picture is in the cache, so the sandbox, which shares the server's process, has nothing to draw.
    const finish = async () => {
      const run = await gesso.run("heavy", { inputs }, 600);
      if (run.status !== "succeeded" || run.exports.length === 0)
        throw new Error(`A run was missed: ${JSON.stringify(run)}`);
    };
    await finish();

    const timeUntil = async (end: Promise<unknown>) => {
      const times: number[] = [];
      let isOver = false;
      const ended = end.finally(() => {
        isOver = true;
      });
      while (!isOver) {
        const start = performance.now();
        if ((await gesso.get("/v1/templates/game-asset")).id !== "game-asset") throw new Error("A fetch was refused.");
        times.push(performance.now() - start);
        await sleep(PAUSE_MS);
      }
      await ended;
      return times;
    };
    await timeUntil(sleep(IDLE_MS));
    const [idle, busy]: number[][] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      idle.push(...(await timeUntil(sleep(IDLE_MS))));
      busy.push(...(await timeUntil(Promise.all(Array.from({ length: RUNS_A_ROUND }, finish)))));
    }
    yield compare("median", [busy, idle].map(median), true);
    yield compare("95th percentile", [busy, idle].map(percentile(0.95)), true);
    yield compare("99th percentile", [busy, idle].map(percentile(0.99)), false);
  } finally {
    await gesso.stop();
  }
}

function percentile(share: number) {
  return (times: number[]) => times.toSorted((a, b) => a - b)[Math.floor(times.length * share)];
}

function compare(name: string, [busy, idle]: number[], hasTarget: boolean): Result {
  const figures = `${busy.toFixed(2)} ms against ${idle.toFixed(2)} ms idle: ratio ${(busy / idle).toFixed(2)}`;
  if (!hasTarget) return { name: `a fetch while pipelines run, ${name}`, figures };
  return {
    name: `a fetch while pipelines run, ${name}`,
    figures: `${figures} (at most ${MOST_RATIO})`,
    met: busy / idle <= MOST_RATIO,
  };
}
