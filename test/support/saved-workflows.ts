import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./cli.ts";
import { testPicture } from "./pictures.ts";

const CORPUS = join(ROOT, "../shared/corpus");

/** Whether files that ComfyUI really saved are beside the checkout. */
export const hasSavedWorkflows = existsSync(CORPUS);

const SAMPLING = "seed width height steps cfg model";

/** Files that run on one Stable Diffusion 1.5 checkpoint or none, each with the parameters that it should get. */
export const SAVED_WORKFLOWS = [
  ["convert/example_embedding_example.ui.json", `prompt negative ${SAMPLING}`],
  ["convert/example_inpaint_example.ui.json", "prompt negative image seed steps cfg model"],
  ["convert/hard_primitive_fanout.ui.json", "prompt seed size steps cfg model"],
  ["convert/hard_primitive_through_reroutes.ui.json", `prompt negative ${SAMPLING}`],
  ["convert/hard_subgraph_nested.ui.json", "width height"],
  ["convert/hard_text_wildcard_and_date.ui.json", `prompt negative ${SAMPLING}`],
  ["media/img2img_workflow.png", "prompt negative image seed steps cfg model"],
  ["media/sdxlturbo_example.png", `prompt negative ${SAMPLING}`],
  ["media/saved-nan-max-seed-unicode.png", `prompt negative ${SAMPLING}`],
  ["media/saved-animated.webp", "width height"],
];

/** Pushes one of them with its suggested parameters, approves it and runs it small. */
export async function importAndRun(gesso, file) {
  const id = file.replace(/\W+/g, "-").slice(0, 60);
  const { params } = (await gesso.cli("push", join(CORPUS, file), "--id", id, "-m", "Import", "--json")).json();
  await gesso.cli("approve", id);
  writeFileSync(join(gesso.folder.path, "input.png"), await testPicture(64, 64));
  const small = { size: 64, width: 64, height: 64, steps: 2, model: "noise.safetensors", image: "input.png" };
  const settings = params.flatMap(({ name }) => (name in small ? ["--set", `${name}=${small[name]}`] : []));
  return {
    names: params.map(({ name }) => name).join(" "),
    run: (await gesso.cli("run", id, ...settings, "--json")).json(),
  };
}
