import type { Catalog, Json, JsonObject } from "@gesso/graph-core";
import {
  compile,
  exportFindings,
  exportWorkflow,
  isJsonObject,
  rewriteWithout,
  stringifyJson,
} from "@gesso/graph-core";
import type { Conflict, MergedWorkflow, MergeOptions, Side, Three } from "@gesso/graph-core/compare";
import { mergeWorkflows } from "@gesso/graph-core/compare";
import type { Template } from "@gesso/templates";
import { CliError } from "../cli-error.ts";
import { keyMasker } from "./key-masker.ts";
import { loadLimits } from "./load-limits.ts";
import type { Version } from "./open-version.ts";
import { asDrawn, stateOf, workflowOf } from "./open-version.ts";
import { refuseLosses } from "./refuse-losses.ts";
import { editSavedWorkflow } from "./rewrite/edit-saved-workflow.ts";
import { replay } from "./rewrite/replay.ts";

/** What a merge of files gives. */
export interface MergedFile {
  /** In the format, encoding and layout of ours. Absent while a conflict is open. */
  content?: Uint8Array | string;
  /** With no API key in them. */
  conflicts: Conflict[];
}

/** Merges three files. `prefer` settles every conflict. */
export async function mergeVersions(given: Three<Version>, catalog: Catalog, prefer?: Side): Promise<MergedFile> {
  refuseLosses(given);
  const result = await mergeAsGiven(given, catalog, prefer);
  if (result.conflicts.length === 0) return result;
  const mask = keyMasker(Object.values(given), catalog);
  const masked = { base: mask(given.base), ours: mask(given.ours), theirs: mask(given.theirs) };
  if (masked.base === given.base) return result;
  // A conflict's words quote pieces of values, so those that are shown come from files with no key in them.
  return { ...result, conflicts: (await mergeAsGiven(masked, catalog, prefer)).conflicts };
}

async function mergeAsGiven(given: Three<Version>, catalog: Catalog, prefer?: Side): Promise<MergedFile> {
  const options = { catalog, limits: loadLimits(), prefer };
  const [base, ours, theirs] = [
    asDrawn(given.base, catalog),
    asDrawn(given.ours, catalog),
    asDrawn(given.theirs, catalog),
  ];
  if (ours.format === "template") return mergeTemplateFiles({ base, ours, theirs }, options);

  const { merged, conflicts } = mergeWorkflows(
    { base: workflowOf(base), ours: workflowOf(ours), theirs: workflowOf(theirs) },
    options,
  );
  const document =
    merged &&
    (ours.format === "ui" ? asWorkflow(merged, ours, catalog) : asPrompt(merged, { base, ours, theirs }, options));
  return { ...(document && { content: spelledLike(ours, document) }), conflicts };
}

function asWorkflow({ graph }: MergedWorkflow, ours: Version, catalog: Catalog): Json {
  const [loss] = exportFindings(graph, catalog);
  if (loss) throw new CliError(loss.code, `The result cannot be written for ComfyUI's editor. ${loss.message}`);
  const saved = ours.isBare ? ours.document : ours.drawn;
  return isJsonObject(saved)
    ? editSavedWorkflow(saved, [ours.source.graph, graph], catalog)
    : exportWorkflow(graph, catalog);
}

function asPrompt({ compiled }: MergedWorkflow, three: Three<Version>, { catalog, limits }: MergeOptions): Json {
  const { ours } = three;
  const fault = compiled.findings.find(({ severity }) => severity === "error");
  if (!compiled.prompt)
    throw new CliError("invalid_workflow", `The result cannot be written as a prompt. ${fault?.message}`);
  const [from, to] = [compile(ours.source.graph, catalog, limits).prompt, compiled.prompt] as unknown as [Json, Json];
  if (!ours.isBare) return replay(ours.source.compiled.prompt as unknown as Json, [from, to]);
  return replay(replay(ours.document, [from, to]), [notesOf(three.base), notesOf(three.theirs)]);
}

/** Some tools keep notes of their own among a prompt's nodes. */
function notesOf({ document, format, isBare, source }: Version): JsonObject {
  const entries = format === "api" && isBare && isJsonObject(document) ? Object.entries(document) : [];
  return Object.fromEntries(entries.filter(([id]) => !Object.hasOwn(source.graph.nodes, id)));
}

async function mergeTemplateFiles(three: Three<Version>, options: MergeOptions): Promise<MergedFile> {
  const { checkTemplate, formatTemplate, mergeTemplates } = await import("@gesso/templates");
  const stateIn = (version: Version) => {
    const { template, compiled } = version.source;
    if (!template) throw new Error(`${version.name} is not a template file.`);
    // A fault in the base may be what the sides mended.
    const [problem] = version === three.base ? [] : checkTemplate(template, compiled.prompt);
    if (problem) throw new CliError("invalid_template", `${version.name}: ${problem} Mend that, and merge again.`);
    return stateOf(version, template);
  };
  const states = { base: stateIn(three.base), ours: stateIn(three.ours), theirs: stateIn(three.theirs) };
  const { merged, conflicts } = mergeTemplates(states, options);
  if (!merged) return { conflicts };

  const { ours } = three;
  const [from, to] = [states.ours.template, merged.template] satisfies Template[] as unknown as [Json, Json];
  // A file that Gesso wrote stays sorted, so that the next pull changes nothing.
  const ending = ["\n", "\r\n"].find((end) =>
    Buffer.from(formatTemplate(states.ours.template).replaceAll("\n", end)).equals(ours.bytes),
  );
  const content = ending
    ? formatTemplate(merged.template).replaceAll("\n", ending)
    : spelledLike(ours, replay(ours.document, [from, to]));
  return { content, conflicts };
}

function spelledLike({ bytes, isBare }: Version, document: Json): Uint8Array | string {
  const rewritten = isBare ? rewriteWithout(bytes, { document, values: [] }, loadLimits()) : undefined;
  return rewritten ?? `${stringifyJson(document, { indent: 2 })}\n`;
}
