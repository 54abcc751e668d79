import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/scratch.ts";
import { BIN, plainEnv } from "./built-cli.ts";
import { range } from "./inputs/canvas.ts";
import { SHAPES } from "./inputs/shapes.ts";
import { median, ms, type Result, time } from "./result.ts";

const MAX_EXTRA_MS = 150;
const ROUNDS = 21;

/** Starts `gesso validate` on one file, and a Node that does nothing, in turns. */
export async function* benchColdStart(): AsyncGenerator<Result> {
  const folder = scratchFolder();
  const node = (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { env: plainEnv(), cwd: folder.path });
    if (status !== 0) throw new Error(`node ${args.join(" ")} failed. ${stdout}${stderr}`);
  };
  try {
    const draw = (count) => JSON.stringify(SHAPES["samplers, with a reroute and a bypass each"](count), null, 2);
    writeFileSync(join(folder.path, "small.json"), draw(24));
    writeFileSync(join(folder.path, "large.json"), draw(248));
    node(BIN, "convert", "small.json", "--out", "api");
    node(BIN, "catalog", "--out", "catalog.json");
    const cases = {
      "an editor file of 26 nodes": ["small.json"],
      "an editor file of 250 nodes": ["large.json"],
      "an API file": ["api/small.json"],
      "an editor file of 26 nodes, with a saved catalog": ["small.json", "--catalog", "catalog.json"],
    };
    for (const [name, args] of Object.entries(cases)) {
      const rounds = range(ROUNDS).map(() => [time(() => node(BIN, "validate", ...args)), time(() => node("-e", "0"))]);
      const [gesso, bare] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
      yield {
        name,
        figures: `${ms(gesso)} against ${ms(bare)}: ${ms(gesso - bare)} more (at most ${MAX_EXTRA_MS})`,
        met: gesso - bare <= MAX_EXTRA_MS,
      };
    }
  } finally {
    folder.remove();
  }
}
