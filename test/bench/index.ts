// Runs the benchmarks that are named, or all of them. Exits 1 if a target is missed.
import { cpus } from "node:os";
import { benchExports } from "./assets/against-pillow.ts";
import { benchLatency } from "./assets/latency.ts";
import { benchBatch } from "./batch.ts";
import { benchCacheHit } from "./cache-hit.ts";
import { benchColdStart } from "./cold-start.ts";
import { benchDiffMerge } from "./diff-merge.ts";
import { benchEditor } from "./editor/against-frontend.ts";
import { benchGates } from "./gates/against-numpy.ts";
import { benchLargeOutput } from "./large-output.ts";
import { benchAgainstComfyCli } from "./peer/against-comfy-cli.ts";
import { benchRefusals } from "./refusals.ts";
import { Skipped } from "./result.ts";
import { benchRunOverhead } from "./run-overhead.ts";
import { benchScaling } from "./scaling.ts";

const BENCHMARKS = new Map([
  ["comfy-cli", benchAgainstComfyCli],
  ["scaling", benchScaling],
  ["diff-merge", benchDiffMerge],
  ["cold-start", benchColdStart],
  ["refusals", benchRefusals],
  ["run", benchRunOverhead],
  ["batch", benchBatch],
  ["cache", benchCacheHit],
  ["large-output", benchLargeOutput],
  ["gates", benchGates],
  ["editor", benchEditor],
  ["exports", benchExports],
  ["latency", benchLatency],
]);

const named = process.argv.slice(2).filter((name) => name !== "--");
const unknown = named.find((name) => !BENCHMARKS.has(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${[...BENCHMARKS.keys()].join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const [title, bench] of BENCHMARKS) {
  if (named.length > 0 && !named.includes(title)) continue;
  console.log(`\n${title}`);
  try {
    for await (const { name, figures, met } of bench()) {
      console.log(`  ${(met === undefined ? "" : met ? "met" : "MISSED").padEnd(7)}${name.padEnd(54)} ${figures}`);
      if (met === false) process.exitCode = 1;
    }
  } catch (error) {
    if (!(error instanceof Skipped)) throw error;
    console.log(`  Skipped: ${error.message}`);
  }
}
