import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { tempFolder } from "../testing/start-test-server.ts";
import { BadPicture } from "./bench.ts";
import { Workshop } from "./workshop.ts";

// A worker that does as each order's name says.
const WORKER = `process.on("message", ({ name }) => {
  if (name === "crash") process.kill(process.pid, "SIGKILL");
  else if (name !== "hang") process.send({ delivery: { warnings: [name] } });
});`;

function open(timeoutMs = 30_000) {
  const path = join(tempFolder(), "worker.mjs");
  writeFileSync(path, WORKER);
  const workshop = new Workshop({ path }, { workers: 1, timeoutMs });
  onTestFinished(() => workshop.close());
  return (name, handing) => workshop.finish(async () => ({ name }), handing);
}

it("fails only the order whose worker dies", async () => {
  const finish = open();
  const [crashed, next] = await Promise.allSettled([finish("crash"), finish("next")]);
  expect(crashed.reason).toBeInstanceOf(BadPicture);
  expect(next.value).toEqual({ warnings: ["next"] });
});

it("stops an order that takes too long", async () => {
  await expect(open(50)("hang")).rejects.toThrow("GESSO_PIPELINE_TIMEOUT_SECONDS");
});

it("gives up a canceled order, waiting or begun, and takes an urgent one first", async () => {
  const finish = open();
  const [begun, waiting] = [new AbortController(), new AbortController()];
  const done = [];
  const all = Promise.allSettled([
    finish("hang", { signal: begun.signal }),
    finish("hang", { signal: waiting.signal }),
    finish("run").then(() => done.push("run")),
    finish("preview", { isUrgent: true }).then(() => done.push("preview")),
  ]);
  waiting.abort();
  setImmediate(() => begun.abort());
  expect((await all).map(({ status }) => status)).toEqual(["rejected", "rejected", "fulfilled", "fulfilled"]);
  expect(done).toEqual(["preview", "run"]);
});
