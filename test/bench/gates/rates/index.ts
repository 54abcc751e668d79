// Prints how often each gate fails real pictures, as the table in docs/gates.md.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { judge, openTextReader } from "@gesso/assets";
import { MAX_PIXELS, readCorpus } from "./corpus.ts";
import { open, trialsOf } from "./trials.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { tuning: { type: "boolean" }, list: { type: "boolean" } },
});
const [folder, ...named] = positionals;
if (!folder) {
  console.error(
    "Give the folder of pictures, and then gates if you want only some. --tuning takes the other half, and --list prints each value.",
  );
  process.exit(2);
}

const corpus = await readCorpus(resolve(process.env.INIT_CWD ?? "", folder), values.tuning ? "tuning" : "report");
const reader = openTextReader();
console.log("| Gate | Should | Pictures | Failed |\n|---|---|---|---|");
for (const { gate: type, should, title, samples, make } of trialsOf(corpus)) {
  if (named.length > 0 && !named.includes(type)) continue;
  let failed = 0;
  for (const [at, sample] of samples.entries()) {
    const other = [...samples.slice(at), ...samples].find(({ family }) => family !== sample.family) ?? sample;
    const { picture, gate, reference, size = 0 } = await make(sample, other);
    const references = reference ? { reference: await open(reference).png({ compressionLevel: 0 }).toBuffer() } : {};
    const [verdict] = await judge(
      [{ picture, size }],
      { gates: [gate], references, maxPixels: MAX_PIXELS },
      reader.read,
    );
    if (!verdict.passed) failed++;
    if (values.list) console.error([type, should, title, sample.name, verdict.value, verdict.summary].join("\t"));
  }
  console.log(
    `| \`${type}\` | ${should} | ${title} | ${failed} of ${samples.length} (${Math.round((1000 * failed) / samples.length) / 10}%) |`,
  );
}
await reader.close();
