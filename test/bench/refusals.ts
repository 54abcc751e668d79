import { spawn } from "node:child_process";
import { once } from "node:events";
import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { scratchFolder } from "../support/scratch.ts";
import { BIN, plainEnv } from "./built-cli.ts";
import { BAD_INPUTS, type BadInput } from "./inputs/bad-inputs.ts";
import { ms, type Result } from "./result.ts";

const MAX_MS = 1000;
const MAX_MB = 300;
const ROUNDS = 3;

/** Gives the built `gesso validate` each bad input, and measures the whole process: its best time, and its peak memory. */
export async function* benchRefusals(): AsyncGenerator<Result> {
  const folder = scratchFolder();
  try {
    for (const input of BAD_INPUTS) {
      const path = join(folder.path, "input");
      const content = input.content();
      const bytes = typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content);
      writeFileSync(path, bytes);
      if (input.size) truncateSync(path, input.size);
      const runs = [];
      while (runs.length < ROUNDS) runs.push(await validate(input, path, bytes));
      const [time, memory] = [Math.min(...runs.map((run) => run.ms)), Math.max(...runs.map((run) => run.megabytes))];
      const wrong = runs.find(({ status, output }) => status === 0 || !input.says.test(output));
      yield {
        name: input.name,
        figures: `${ms(time)}, ${memory.toFixed(0)} MB${wrong ? `, but it said: ${wrong.output.slice(0, 300)}` : ""}`,
        met: !wrong && time < MAX_MS && memory < MAX_MB,
      };
    }
  } finally {
    folder.remove();
  }
}

async function validate({ endless }: BadInput, path: string, start: Uint8Array | string) {
  const began = performance.now();
  const report = new URL("report-memory.mjs", import.meta.url).href;
  const child = spawn(process.execPath, ["--import", report, BIN, "validate", "--json", endless ? "-" : path], {
    env: plainEnv(),
  });
  // The pipe breaks when the command stops reading, as it should.
  if (endless) pipeline(Readable.from(forever(start, endless)), child.stdin).catch(() => {});
  const [output, memory, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status, output, ms: performance.now() - began, megabytes: Number(memory) };
}

function* forever(start: Uint8Array | string, piece: string) {
  yield start;
  const block = Buffer.alloc(2 ** 20, piece);
  while (true) yield block;
}
