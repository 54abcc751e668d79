import { spawn } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { judge, type Order, openTextReader, type Picture, readPicture } from "@gesso/assets";
import sharp from "sharp";
import { drawScene } from "../assets/draw-scene.ts";
import { installPython, QUIET } from "../peer/install-python.ts";
import { median, ms, type Result } from "../result.ts";

const PEER = "numpy==2.4.6 pillow==13.0.0";
const PALETTE = ["#1b2a49", "#3f6c8f", "#7fa65a", "#a0523d", "#7a4b8c", "#c9b27c", "#55554f", "#f2f2f2"];
const MAX_PIXELS = 100_000_000;
const WARM_UP = 4;
const ROUNDS = 15;

// Limits of 0, since a failure would add an overlay, which NumPy does not draw. The values are the same.
const GATES: Order["gates"] = [
  { type: "colors", palette: PALETTE, share: 0 },
  { type: "sharpness", min: 0 },
  { type: "likeness", reference: "approved", min: 0 },
];

/** Colour, sharpness and likeness on a 1024x1024 picture, against the same in NumPy. Then an overlay, and OCR. */
export async function* benchGates(): AsyncGenerator<Result> {
  const python = installPython(PEER, "numpy, PIL");
  const asset = await drawScene(1);
  const approved = await sharp(asset)
    .extract({ left: 24, top: 12, width: 1000, height: 1000 })
    .resize(1024)
    .png()
    .toBuffer();
  const picture = await readPicture(asset, MAX_PIXELS);
  const folder = await mkdtemp(join(tmpdir(), "gesso-gates-"));
  const job = { asset: join(folder, "asset.png"), reference: join(folder, "approved.png"), palette: PALETTE };
  await Promise.all([writeFile(job.asset, asset), writeFile(job.reference, approved)]);
  const worker = spawn(python, [fileURLToPath(new URL("numpy_gates.py", import.meta.url))], {
    env: QUIET,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const answers = createInterface(worker.stdout)[Symbol.asyncIterator]();
  try {
    for (const [count, name] of [
      [1, "one asset, and decoding its reference"],
      [4, "each of four assets with one reference"],
    ] as const) {
      const subjects = Array.from({ length: count }, () => ({ picture, size: asset.length }));
      const ours: number[] = [];
      const theirs: number[] = [];
      for (let round = 0; round < WARM_UP + ROUNDS; round++) {
        const [verdicts, spent] = await timed(() =>
          judge(subjects, { gates: GATES, references: { approved }, maxPixels: MAX_PIXELS }),
        );
        worker.stdin.write(`${JSON.stringify({ ...job, count })}\n`);
        const { value, done } = await answers.next();
        if (done) throw new Error("NumPy's worker ended early.");
        const answer: { values: number[]; ms: number } = JSON.parse(value);
        for (const [at, expected] of answer.values.entries())
          if (!(Math.abs(verdicts[at].value / expected - 1) < 0.001))
            throw new Error(`The ${verdicts[at].gate} gate measured ${verdicts[at].value}, and NumPy ${expected}.`);
        ours.push(spent / count);
        theirs.push(answer.ms / count);
      }
      const [gesso, numpy] = [ours, theirs].map((times) => median(times.slice(WARM_UP)));
      yield {
        name,
        figures: `${ms(gesso)}, NumPy ${ms(numpy)}: ${(numpy / gesso).toFixed(1)} times as fast`,
        met: gesso < 50 && gesso < numpy,
      };
    }
  } finally {
    worker.stdin.end();
    await rm(folder, { recursive: true });
  }
  yield* benchTheRest(picture);
}

async function* benchTheRest(picture: Picture): AsyncGenerator<Result> {
  const reader = openTextReader();
  async function timesOf(gate: Order["gates"][number]): Promise<number[]> {
    const rules = { gates: [gate], references: {}, maxPixels: MAX_PIXELS };
    const times: number[] = [];
    while (times.length < 6) times.push((await timed(() => judge([{ picture, size: 0 }], rules, reader.read)))[1]);
    return times;
  }
  try {
    yield {
      name: "a colour gate that fails, with its overlay",
      figures: ms(median(await timesOf({ type: "colors", palette: PALETTE }))),
    };
    const [first, ...later] = await timesOf({ type: "text" });
    yield { name: "the text gate", figures: `${ms(median(later))}, and ${ms(first)} the first time` };
  } finally {
    await reader.close();
  }
}

async function timed<Value>(work: () => Promise<Value>): Promise<[Value, number]> {
  const start = performance.now();
  return [await work(), performance.now() - start];
}
