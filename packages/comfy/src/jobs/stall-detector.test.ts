import { expect, test } from "vitest";
import { fakeComfy, job, NEVER } from "../testing/fake-comfy.ts";

const DEATH = [
  "Exception in thread Thread-1 (prompt_worker):\nTraceback (most recent call last):\n",
  '  File "main.py", line 1, in prompt_worker\n',
  "KeyError",
  ": 'inputs'\n",
];

/** What is left of a traceback that was longer than the log. */
const tail = (file) => [..."^^^^\n", `  File "${file}", line 1, in f\n`, ..."    f()\n    ^^^\n", ...DEATH.slice(2)];

async function started(options, log = []) {
  const fake = await fakeComfy();
  fake.routes["GET /internal/logs/raw"] = () => ({ entries: log.map((m, t) => ({ t: `${t}`, m })) });
  const backend = fake.client({ pollMs: 5, quietMs: 1, stallMs: NEVER, ...options });
  return { fake, backend, id: await backend.submit(job()) };
}

async function survives(fake, result, id) {
  await expect.poll(() => fake.count("GET /queue"), { timeout: 20_000 }).toBeGreaterThan(10);
  fake.finish(id);
  expect(await result).toMatchObject({ status: "succeeded" });
}

test.each([
  ["whole", ["got prompt\n", ...DEATH]],
  ["cut to its last frames", tail("C:\\ComfyUI\\comfy_execution\\caching.py")],
])("a dead worker's traceback, %s, stalls the running job and those behind it", async (_name, log) => {
  const { fake, backend, id } = await started({}, [...log, "got prompt\n"]);
  fake.pending = ["behind"];
  const message = expect.stringMatching(/has died \(KeyError: 'inputs'\)\. Restart ComfyUI/);
  expect(await backend.follow(id)).toEqual({ status: "stalled", hasStarted: true, message });
  expect(await backend.follow("behind")).toEqual({ status: "stalled", hasStarted: false, message });
});

test.each([
  ["a worker that was replaced", [...DEATH, "Prompt executed in 1.00 seconds\n"]],
  ["another thread's death", ["Exception in thread Thread-2 (monitor):\nKeyError\n"]],
  ["the last frames of another thread", tail("/comfy/custom_nodes/pack/monitor.py")],
  ["an old traceback before a progress bar", [...tail("/comfy/execution.py"), " 5%|# | 1/20"]],
  [
    "an exception that was caught",
    ["Error handling request\nTraceback (most recent call last):\n", ...tail("/comfy/execution.py").slice(5)],
  ],
])("%s is no stall", async (_name, log) => {
  const { fake, backend, id } = await started({}, log);
  await survives(fake, backend.follow(id), id);
  expect(fake.count("GET /internal/logs/raw")).toBeGreaterThan(0);
});

test("the log is not read for a job that has not been quiet for long", async () => {
  const { fake, backend, id } = await started({ quietMs: NEVER });
  await survives(fake, backend.follow(id), id);
  expect(fake.count("GET /internal/logs/raw")).toBe(0);
});

test("a job with no news for too long has stalled, and can still be followed to its end", async () => {
  const { fake, backend, id } = await started({ stallMs: 20 });
  expect(await backend.follow(id)).toMatchObject({ status: "stalled", message: expect.stringMatching(/on this job/) });
  fake.finish(id);
  expect(await backend.follow(id)).toMatchObject({ status: "succeeded" });
});

test("a queue with jobs waiting and none running has stalled", async () => {
  const { fake, backend, id } = await started();
  Object.assign(fake, { running: [], pending: [id] });
  expect(await backend.follow(id)).toMatchObject({ hasStarted: false, message: expect.stringMatching(/run nothing/) });
});

test("a job that waits behind others does not stall while they move on", async () => {
  const { fake, backend, id } = await started({ stallMs: 200, quietMs: NEVER, pollMs: 90 });
  fake.routes["GET /queue"] = () => ({ queue_running: [[0, `${fake.requests.length}`]], queue_pending: [[1, id]] });
  const result = backend.follow(id);
  await expect.poll(() => fake.count("GET /queue"), { timeout: 20_000 }).toBeGreaterThan(11);
  fake.finish(id);
  expect(await result).toMatchObject({ status: "succeeded" });
});
