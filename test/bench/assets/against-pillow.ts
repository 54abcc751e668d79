import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { finishOrder, type Order } from "@gesso/assets";
import sharp from "sharp";
import { scratchFolder } from "../../support/scratch.ts";
import { installPython } from "../peer/install-python.ts";
import { median, ms, type Result } from "../result.ts";
import { drawScene } from "./draw-scene.ts";

type Export = NonNullable<Order["pipeline"]["exports"]>[number];

const PEER = "pillow==13.0.0";
const SCRIPT = fileURLToPath(new URL("pillow_exports.py", import.meta.url));
const ROUNDS = 3;
const TIMES_AS_FAST = 10;
const MOST_GROWTH = 5;

const EXPORT: Export = {
  type: "web",
  size: 512,
  scales: [0.75, 1, 1.5, 2, 3, 4],
  formats: [{ type: "png" }, { type: "webp" }, { type: "jpeg" }],
};
const ABOUT = {
  run: "bench",
  template: "app-icon",
  revision: "0".repeat(64),
  output: "icon",
  prompt: "a key",
  seed: "1",
};
const MAX_PIXELS = 100_000_000;

/** Exports one picture in six densities and three formats, with Gesso and with Pillow, in turns. */
export async function* benchExports(): AsyncGenerator<Result> {
  const python = installPython(PEER, "PIL.Image");
  const source = await findPicture();
  const folder = scratchFolder();
  try {
    const path = join(folder.path, "source.png");
    writeFileSync(path, source);
    const files = await exportAll(source);
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++)
      rounds.push({
        gesso: await timed(() => exportAll(source)),
        pillow: Number(execFileSync(python, [SCRIPT, path, folder.path], { encoding: "utf8" })),
      });
    const [gesso, pillow] = ["gesso", "pillow"].map((side) => median(rounds.map((round) => round[side])));
    const against = (ours) => `${ms(ours)} against ${ms(pillow)}: ${(pillow / ours).toFixed(1)} times as fast`;
    yield {
      name: `${files.length} files`,
      figures: `${against(gesso)} (at least ${TIMES_AS_FAST})`,
      met: pillow / gesso >= TIMES_AS_FAST,
    };
    yield* compareFiles(
      files.map((file) => {
        const name = `${file.width}${extname(file.path)}`;
        return { name, ours: file.bytes, theirs: readFileSync(join(folder.path, name)) };
      }),
    );
  } finally {
    folder.remove();
  }
}

function findPicture(): Promise<Buffer> {
  const { BENCH_PICTURE: path, INIT_CWD: here = "." } = process.env;
  return path
    ? sharp(resolve(here, path)).resize(1024, 1024).flatten().png({ adaptiveFiltering: true }).toBuffer()
    : drawScene(1);
}

/** Android takes one format, so this is a web export at Android's densities. The source stands as the asset, as on Pillow's side. */
async function exportAll(source: Buffer) {
  const order = { sources: [source], gates: [], references: {}, name: "icon", about: ABOUT, maxPixels: MAX_PIXELS };
  return (await finishOrder({ ...order, keepsSources: true, pipeline: { exports: [EXPORT] } })).files;
}

async function* compareFiles(pairs: { name: string; ours: Uint8Array; theirs: Uint8Array }[]): AsyncGenerator<Result> {
  const find = (name) => pairs.find((pair) => pair.name === name);
  for (const extension of ["", "png", "webp", "jpg"]) {
    const some = pairs.filter(({ name }) => name.endsWith(extension));
    const [ours, theirs] = ["ours", "theirs"].map((side) => some.reduce((sum, pair) => sum + pair[side].length, 0));
    const growth = (ours / theirs - 1) * 100;
    const figures = `${Math.round(ours / 1000)} kB against ${Math.round(theirs / 1000)} kB: ${growth > 0 ? "+" : ""}${growth.toFixed(1)}%`;
    if (extension) yield { name: `size of the ${extension} files`, figures };
    else
      yield { name: "size of all files", figures: `${figures} (at most ${MOST_GROWTH}%)`, met: growth <= MOST_GROWTH };
  }
  // At the picture's own size, both sides encode the same pixels.
  for (const extension of ["webp", "jpg"]) {
    const [ours, theirs] = await Promise.all(
      ["ours", "theirs"].map((side) => psnr(find(`1024.${extension}`)[side], find("1024.png").theirs)),
    );
    yield {
      name: `PSNR of the ${extension} at 1024`,
      figures: `${ours.toFixed(2)} dB against ${theirs.toFixed(2)} dB`,
    };
  }
}

async function psnr(...files: Uint8Array[]): Promise<number> {
  const [one, other] = await Promise.all(files.map((file) => sharp(file).raw().toBuffer()));
  return 10 * Math.log10((255 ** 2 * one.length) / one.reduce((sum, value, at) => sum + (value - other[at]) ** 2, 0));
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
