import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { launchChromium } from "../../browser/support/chromium.ts";
import { comfyUrl } from "../../support/bare-client.ts";
import { startGesso } from "../../support/start-gesso.ts";
import { median, ms, type Result, Skipped } from "../result.ts";
import { frameRates } from "./frame-rates.ts";
import { openFrontendSide } from "./frontend-side.ts";
import { openGessoSide } from "./gesso-side.ts";

const CORPUS = join(import.meta.dirname, "../../../../shared/corpus/large");
const LOADS = 9;
/** All in view, the least zoom at which Gesso's nodes are elements, and life size. */
const ZOOMS = [0.1, 0.5, 1];
/** Two sides that both keep up with the screen differ by a frame or two in a hundred. */
const TIE = 0.95;

/** Loads, pans, zooms and drags large workflows in the editor and in ComfyUI's own frontend, in turn, in one Chromium. */
export async function* benchEditor(): AsyncGenerator<Result> {
  if (!process.env.COMFYUI_URL) throw new Skipped("set COMFYUI_URL to the address of a running ComfyUI.");
  const workflows = findWorkflows();
  const gesso = await startGesso({ comfy: [comfyUrl()] });
  const browser = await launchChromium();
  try {
    for (const workflow of workflows) {
      const theirs = await measure(await openFrontendSide(browser, comfyUrl(), workflow), workflow);
      const ours = await measure(await openGessoSide(browser, gesso, workflow), workflow);
      const name = `${workflow.nodes.length} nodes`;
      const share = ours.load / theirs.load;
      yield {
        name: `${name}, load`,
        figures: `${ms(ours.load)} against ${ms(theirs.load)}: ratio ${share.toFixed(2)} (at most 0.5)`,
        met: share <= 0.5,
      };
      for (const [index, { action, zoom, rate }] of ours.rates.entries()) {
        const times = rate / theirs.rates[index].rate;
        const least = zoom === ZOOMS[0] && workflow.nodes.length >= 1000 ? 5 : TIE;
        yield {
          name: `${name}, ${action} at ${zoom * 100}%`,
          figures: `${rate.toFixed(1)} against ${theirs.rates[index].rate.toFixed(1)} frames a second: ${times.toFixed(2)} times (at least ${least})`,
          met: times >= least,
        };
      }
    }
  } finally {
    await browser.close();
    await gesso.stop();
  }
}

function findWorkflows() {
  const folder = resolve(process.env.INIT_CWD ?? ".", process.env.BENCH_LARGE ?? CORPUS);
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".ui.json")) : [];
  if (names.length === 0) throw new Skipped("set BENCH_LARGE to a folder of large workflows, named *.ui.json.");
  const workflows = names.map((name) => {
    const path = join(folder, name);
    const text = readFileSync(path, "utf8");
    return { path, text, nodes: JSON.parse(text).nodes };
  });
  return workflows.sort((a, b) => a.nodes.length - b.nodes.length);
}

/** Only one side has a page open at a time, since an idle canvas still takes a share of the processor. */
async function measure(side, workflow) {
  try {
    const loads = [];
    for (let round = 0; round <= LOADS; round++) loads.push(await side.load());
    const rates = [];
    for (const zoom of ZOOMS) rates.push(...(await frameRates(side, workflow, zoom)));
    return { load: median(loads.slice(1)), rates };
  } finally {
    await side.close();
  }
}
