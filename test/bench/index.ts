// Every figure is a ratio to a baseline that is measured in the same run. Exits 1 if a target is missed.
import { cpus } from "node:os";
import { benchRunOverhead } from "./run-overhead.ts";

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
const results = await benchRunOverhead();
for (const { name, ours, baseline, target } of results) {
  const ratio = ours.median / baseline.median;
  const spread = ({ median, p95 }) => `median ${median.toFixed(1)} ms, p95 ${p95.toFixed(1)} ms`;
  console.log(`\n${name}\n  Gesso:    ${spread(ours)}\n  baseline: ${spread(baseline)}`);
  console.log(`  ratio ${ratio.toFixed(2)}, target at most ${target}: ${ratio <= target ? "met" : "MISSED"}`);
  if (ratio > target) process.exitCode = 1;
}
