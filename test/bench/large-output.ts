import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, request as forward } from "node:http";
import { pipeline } from "node:stream/promises";
import { startSandbox } from "@gesso/sandbox";
import { startGesso } from "../support/start-gesso.ts";
import { type Result, Skipped } from "./result.ts";

const MEGABYTE = 2 ** 20;
const SIZE_MB = 1024;
const MAX_RISE_MB = 100;

/** The server's peak memory while it stores a 1 GB output and sends it on, over its peak for a 1 MB one. */
export async function* benchLargeOutput(): AsyncGenerator<Result> {
  if (!existsSync("/proc/self/clear_refs"))
    throw new Skipped("it reads a process's peak memory as only Linux gives it.");
  const backend = await startLargeBackend();
  const gesso = await startGesso({ comfy: [backend.url] });
  const peakOf = async (megabytes) => {
    backend.megabytes = megabytes;
    // The start's own peak would hide a rise.
    writeFileSync(`/proc/${gesso.pid}/clear_refs`, "5");
    const run = await gesso.run("text-to-image", { inputs: { steps: 1, width: 64, height: 64 } }, 600);
    const [output] = run.outputs ?? [];
    if (output?.size !== megabytes * MEGABYTE) throw new Error(`The output was missed: ${JSON.stringify(run)}`);
    const hash = createHash("sha256");
    await pipeline((await gesso.request(output.url)).body, hash);
    if (hash.digest("hex") !== output.sha256) throw new Error("The output came back damaged.");
    await pipeline((await gesso.request(`/v1/runs/${run.id}/artifact`)).body, createHash("sha1"));
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${gesso.pid}/status`, "utf8"))[1]) / 1024;
  };
  try {
    await peakOf(1);
    const [small, large] = [await peakOf(1), await peakOf(SIZE_MB)];
    yield {
      name: "a 1 GB output: stored, downloaded and zipped",
      figures: `${large.toFixed(0)} MB against ${small.toFixed(0)} MB: ${(large - small).toFixed(0)} MB more (under ${MAX_RISE_MB})`,
      met: large - small < MAX_RISE_MB,
    };
  } finally {
    await gesso.stop();
    await backend.close();
  }
}

/** A stand-in ComfyUI whose every output is an MP4 of as many megabytes as it is told. */
async function startLargeBackend() {
  const sandbox = await startSandbox({ stepMs: 0 });
  const block = Buffer.concat([Buffer.from("\0\0\0\x18ftypisom"), randomBytes(MEGABYTE - 12)]);
  const front = createServer((request, response) => {
    if (request.url.startsWith("/view"))
      return void pipeline(Array(backend.megabytes).fill(block), response).catch(() => {});
    const { method, headers } = request;
    request.pipe(
      forward(sandbox.url + request.url, { method, headers }, (reply) =>
        reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
      ),
    );
  });
  front.on("upgrade", (_request, socket) => socket.destroy());
  await once(front.listen(0, "127.0.0.1"), "listening");
  const backend = {
    url: `http://127.0.0.1:${front.address().port}`,
    megabytes: 1,
    close: () => sandbox.close().then(() => front.close().closeAllConnections()),
  };
  return backend;
}
