import type { Catalog, CheckOptions, Finding, Fixed, Json, Limits } from "@gesso/graph-core";
import {
  checkWorkflow,
  findSecrets,
  fixDocument,
  isJsonObject,
  loadWorkflow,
  readDocument,
  removeSecrets,
  secretsRemoved,
} from "@gesso/graph-core";
import type { Source } from "@gesso/templates";
import type { FileOptions } from "./load-catalog.ts";
import { loadLimits } from "./load-limits.ts";
import { readWorkflowBytes } from "./read-input.ts";

/** The options of `gesso validate`. */
export interface ValidateOptions extends FileOptions {
  fix?: boolean;
  removeSecrets?: boolean;
  allowSecrets?: boolean;
  out?: string;
}

/** What is wrong with a file now. If it was to be changed: what was mended, and the file that was written. */
export interface Report {
  issues: Finding[];
  fixed?: Finding[];
  out?: string;
}

interface Reader {
  loadSource(document: Json, catalog: Catalog, limits: Limits): Source;
  fixSource(document: Json, options: CheckOptions): Fixed<Json>;
}

/** Checks one file, after changing it if the options say so. */
export async function validateFile(path: string, catalog: Catalog, options: ValidateOptions): Promise<Report> {
  const limits = loadLimits();
  const bytes = await readWorkflowBytes(path, limits);
  const document = readDocument(bytes, limits);
  const { loadSource, fixSource } = await readerOf(document);
  const source = loadSource(document, catalog, limits);
  const graph = "ownPrompt" in source && source.ownPrompt ? undefined : source.graph;
  const secrets = options.allowSecrets
    ? { values: [], findings: [] }
    : findSecrets({ document, bytes, graph }, catalog, limits);
  const check = (held: Json) => {
    // Findings quote values, so they are made from a copy without the keys.
    const shown = removeSecrets(held, secrets.values);
    return checkWorkflow(shown === document ? source : loadSource(shown, catalog, limits), { catalog, limits });
  };
  if (!options.fix && !options.removeSecrets) return { issues: [...secrets.findings, ...check(document)] };

  const values = options.removeSecrets ? secrets.values : [];
  const clean = removeSecrets(document, secrets.values);
  const mend = (held: Json) => (options.fix ? fixSource(held, { catalog, limits }) : { result: held, fixed: [] });
  const mended = mend(clean);
  const { result } = options.removeSecrets || clean === document ? mended : mend(document);
  const fixed = [...(options.removeSecrets ? secretsRemoved(secrets.findings) : []), ...mended.fixed];
  const issues = [...(options.removeSecrets ? [] : secrets.findings), ...check(result)];
  if (fixed.length === 0 && options.out === undefined) return { issues, fixed };
  const { saveFixed } = await import("./fix-file.ts");
  return { issues, fixed, out: await saveFixed({ path, bytes, document: result, values }, options.out, limits) };
}

/** The code for template files is slow to load, and most files are plain workflows. */
async function readerOf(document: Json): Promise<Reader> {
  const mayBeTemplate = isJsonObject(document) && Object.hasOwn(document, "format");
  return mayBeTemplate ? import("@gesso/templates") : { loadSource: loadWorkflow, fixSource: fixDocument };
}
