import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseJson, stringifyJson } from "@gesso/graph-core";
import { ROOT } from "../../support/cli.ts";
import { Skipped } from "../result.ts";

/** Files to convert or to validate, as text, and the path of the `/object_info` to do it with. */
export interface Workload {
  name: string;
  job: "convert" | "validate";
  catalog: string;
  texts: string[];
}

/** The files in `BENCH_WORKFLOWS`, or else those of the corpus beside the repository. */
export function findWorkloads(): Workload[] {
  const { BENCH_WORKFLOWS: folder, BENCH_OBJECT_INFO: objectInfo, INIT_CWD: here = "." } = process.env;
  if (folder && objectInfo) return inFolder(resolve(here, folder), resolve(here, objectInfo));
  const corpus = join(ROOT, "../shared/corpus");
  if (folder || !existsSync(corpus))
    throw new Skipped("set BENCH_WORKFLOWS to a folder of workflows, and BENCH_OBJECT_INFO to a saved /object_info.");
  const cases = readFileSync(join(corpus, "validate/cases.jsonl"), "utf8").trim().split("\n");
  return [
    ...inFolder(join(corpus, "convert"), join(corpus, "catalog/comfyui-0.33.0-packs.json")),
    {
      name: "validate prompts with planted mistakes",
      job: "validate",
      catalog: join(corpus, "catalog/comfyui-0.33.0-models.json"),
      texts: cases.map((line) => stringifyJson(parseJson(line).prompt)),
    },
  ];
}

function inFolder(folder: string, catalog: string): Workload[] {
  const names = readdirSync(folder).filter((name) => name.endsWith(".json"));
  const texts = names.sort().map((name) => readFileSync(join(folder, name), "utf8"));
  const isDrawn = (text) => /"nodes"\s*:\s*\[/.test(text);
  const prompts = texts.filter((text) => !isDrawn(text) && text.includes('"class_type"'));
  const workloads: Workload[] = [
    { name: "convert editor files", job: "convert", catalog, texts: texts.filter(isDrawn) },
    { name: "validate API files", job: "validate", catalog, texts: prompts },
  ];
  return workloads.filter((workload) => workload.texts.length > 0);
}
