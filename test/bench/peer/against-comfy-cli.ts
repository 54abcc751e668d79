import { readFileSync } from "node:fs";
import { bundleCore } from "../bundle-core.ts";
import { median, ms, type Result, time } from "../result.ts";
import { findWorkloads } from "./find-workloads.ts";
import { startComfyCli } from "./start-comfy-cli.ts";

const WARM_UP = 4;
const ROUNDS = 9;
const TIMES_AS_FAST = 3;

/** Converts and validates the same parsed files with Gesso and with comfy-cli, in turns, both warm. */
export async function* benchAgainstComfyCli(): AsyncGenerator<Result> {
  const workloads = findWorkloads();
  const core = await bundleCore();
  const peer = startComfyCli();
  try {
    for (const { name, job, catalog: path, texts } of workloads) {
      const catalog = core.readCatalog(core.parseJson(readFileSync(path, "utf8")));
      const work = (document) =>
        job === "convert" ? convert(core, document, catalog) : core.validate(document, catalog);
      // A refusal is quick, so only the files that both sides get through are timed.
      const ours = texts.filter((text) => finishes(() => work(core.parseJson(text))));
      const shared = await peer.prepare(job, path, ours);
      const documents = ours.filter((_, at) => shared[at]).map((text) => core.parseJson(text));
      const rounds = [];
      for (let round = -WARM_UP; round < ROUNDS; round++) {
        const pair = { gesso: time(() => documents.forEach(work)), peer: await peer.round() };
        if (round >= 0) rounds.push(pair);
      }
      const [gesso, other] = ["gesso", "peer"].map((side) => median(rounds.map((pair) => pair[side])));
      yield {
        name: `${name}, ${documents.length} of ${texts.length}`,
        figures: `${ms(gesso)} against ${ms(other)}: ${(other / gesso).toFixed(1)} times as fast (at least ${TIMES_AS_FAST})`,
        met: documents.length > 0 && other / gesso >= TIMES_AS_FAST,
      };
    }
  } finally {
    peer.stop();
  }
}

/** Like comfy-cli's converter, this ends with the wildcards picked. */
function convert(core, document, catalog) {
  const { prompt, variables } = core.loadWorkflow(document, catalog).compiled;
  const texts = variables.filter(({ kind }) => kind !== "seed");
  return prompt && core.resolveVariables(prompt, texts, { seed: 1, time: new Date() });
}

function finishes(work): boolean {
  try {
    return Boolean(work());
  } catch {
    return false;
  }
}
