import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { comfyUrl } from "../support/bare-client.ts";
import { swatchPrompt, textPrompt } from "../support/prompts.ts";
import { startGesso } from "../support/start-gesso.ts";
import { median, ms, type Result, Skipped } from "./result.ts";

const ROUNDS = 3;
const MIN_RATIO = 0.95;

const LOADS = [
  { id: "sampled", size: 12, param: "14.seed", prompt: (seed) => textPrompt({ seed, steps: 1 }) },
  { id: "swatch", size: 100, param: "1.color", prompt: (color) => swatchPrompt({ color, size: 1024 }) },
];

/**
 * How busy a real ComfyUI is kept by a batch, and by posting all the same jobs to its queue at once. Busy is the share
 * of the time from the first job's start to the last one's end that is spent in a job, by ComfyUI's own history.
 */
export async function* benchBatch(): AsyncGenerator<Result> {
  if (!process.env.COMFYUI_URL) throw new Skipped("set COMFYUI_URL to the address of a running ComfyUI.");
  const url = comfyUrl();
  const gesso = await startGesso({ comfy: [url] });
  let value = Date.now() % 1e6;
  try {
    for (const { id, size, param, prompt } of LOADS) {
      writeFileSync(join(gesso.folder.path, "graph.json"), JSON.stringify(prompt(0)));
      await gesso.cli("push", "graph.json", "--id", id, "-m", "Benchmark", "--param", `value=${param}`);
      await gesso.cli("approve", id);
      const values = (length) => Array.from({ length }, () => value++);
      await fillQueue(url, values(2).map(prompt));
      const [ours, baseline] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        await runBatch(gesso, id, values(size));
        ours.push(await measureBusy(url, size));
        await fillQueue(url, values(size).map(prompt));
        baseline.push(await measureBusy(url, size));
      }
      const [share, full] = [ours, baseline].map((side) => median(side.map(({ busy }) => busy)));
      const percent = (fraction) => `${(fraction * 100).toFixed(1)}%`;
      yield {
        name: `${size} jobs of ${ms(median(baseline.map(({ jobMs }) => jobMs)))} each`,
        figures: `${percent(share)} busy against ${percent(full)}: ratio ${(share / full).toFixed(3)} (at least ${MIN_RATIO})`,
        met: share / full >= MIN_RATIO,
      };
    }
  } finally {
    await gesso.stop();
  }
}

async function runBatch(gesso, template, values) {
  const body = JSON.stringify({ grid: { value: values } });
  let batch = await (await gesso.request(`/v1/templates/${template}/batches`, { method: "POST", body })).json();
  if (!batch.id) throw new Error(`The batch was refused: ${JSON.stringify(batch)}`);
  while (batch.counts.queued + batch.counts.running > 0)
    batch = await sleep(1000).then(() => gesso.get(`/v1/batches/${batch.id}`));
  if (batch.counts.succeeded !== values.length) throw new Error(`Runs were missed: ${JSON.stringify(batch.counts)}`);
}

async function fillQueue(url, prompts) {
  const client_id = randomUUID();
  for (const prompt of prompts) {
    const response = await fetch(`${url}/prompt`, { method: "POST", body: JSON.stringify({ prompt, client_id }) });
    if (!response.ok) throw new Error(await response.text());
    await response.arrayBuffer();
  }
  while ((await (await fetch(`${url}/prompt`)).json()).exec_info.queue_remaining > 0) await sleep(1000);
}

async function measureBusy(url, count) {
  const history = Object.values(await (await fetch(`${url}/history?max_items=${count}`)).json());
  const spans = history.map(({ status: { messages } }) => [messages[0][1].timestamp, messages.at(-1)[1].timestamp]);
  const inJobs = spans.reduce((sum, [start, end]) => sum + end - start, 0);
  return { busy: inJobs / (spans.at(-1)[1] - spans[0][0]), jobMs: inJobs / count };
}
