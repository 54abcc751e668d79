import { compile, isJsonObject, loadWorkflow, mergeCatalogs, readDocument, stringifyJson } from "@gesso/graph-core";
import { draftTemplate, type Template, withParams } from "@gesso/templates";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { catalogOfGraph, knownCatalogs } from "../backends/authoring-catalog.ts";
import { libraryOf } from "../backends/library.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { withoutStamp } from "../history/stamp.ts";
import { fromDocument } from "../storage/document.ts";
import { rowKey, unfinishedSchema } from "./draft.ts";
import { keepDormant } from "./keep-dormant.ts";
import { hashOf, loanKeySchema, readLoans } from "./lend-draft.ts";

/**
 * Reads a draft's file from ComfyUI, and writes nothing. `theirs` is what it holds, with the mappings carried over from
 * `base`, which it began as. Null if it was never saved there.
 */
export async function readLoan(deps: Deps, caller: Caller, input: z.infer<typeof loanKeySchema>) {
  const { db, settings } = deps;
  const { id, backend } = input;
  const key = { ...rowKey(caller, input), backend };
  const loans = await readLoans(db, key);
  const [latest] = loans;
  if (!latest)
    throw new GessoError("not_found", "This draft has not been in ComfyUI yet. Choose Open in ComfyUI first.");
  const text = await (await libraryOf(deps, backend)).readSaved(latest.path);
  if (text === null)
    throw new GessoError("not_found", `${latest.path} is no longer on ${backend}. If it was renamed, use Import.`);

  const document = readDocument(Buffer.from(text), settings.limits);
  const stamp = isJsonObject(document) && isJsonObject(document.extra) ? document.extra.gesso : undefined;
  const written = isJsonObject(stamp) ? stamp.loan : undefined;
  const mark = written === undefined ? latest.mark : loans.find((loan) => loan.mark === written)?.mark;
  // Against any other beginning, all that this draft has and the file lacks would count as deleted in ComfyUI.
  if (mark === undefined)
    throw new GessoError(
      "conflict",
      `${latest.path} was saved from another draft, or from a much older state of this one. Use Import for it.`,
    );
  const loan = await db.loan.findFirstOrThrow({ where: { ...key, mark } });
  const sha256 = hashOf(text);
  const began = sha256 === loan.sha256 ? loan.priorDocument : loan.document;
  if (began === null) return null;

  const base = { ...fromDocument<Template>(began), id };
  // The artist may have installed a pack for it meanwhile.
  const catalog = mergeCatalogs(...(await knownCatalogs(deps, true)));
  const { graph, compiled } = loadWorkflow(document, catalog, settings.limits);
  const { prompt, variables } = compile(base.graph, catalog, settings.limits);
  const parent = { template: base, frozen: prompt && { prompt, variables } };
  const carried = draftTemplate({ graph: withoutStamp(graph), compiled }, { id, catalog, parent });
  const template = keepDormant({ template: base, prompt }, carried.template, catalog);
  const isIn = (parts: { name: string }[], name: string) => parts.some((part) => part.name === name);
  const lost = carried.lost.filter(({ name }) => !isIn(template.params, name));
  const lostOutputs = base.outputs
    .filter(({ name }) => !isIn(template.outputs, name))
    .map(({ name }) => carried.lostOutputs.find((it) => it.name === name) ?? { name, reason: "its node is gone" });
  const gone = lost.map(({ name }) => name);
  return {
    base,
    theirs: withParams(template, template.params, gone),
    catalog: await catalogOfGraph(deps, graph),
    lost: [
      ...lost.map(({ name, reason }) => `Parameter ${name} was lost: ${reason}.`),
      ...lostOutputs.map(({ name, reason }) => `Output ${name} was lost: ${reason}.`),
    ],
    receipt: { mark, sha256 },
  };
}

/** What `readLoan` gave, once it is in the draft. */
export const returnSchema = loanKeySchema.extend({
  receipt: z.object({ mark: z.string(), sha256: z.string() }),
  theirs: unfinishedSchema,
});

/** Notes that a file was brought back: it may now be replaced, and its later changes count from here. */
export async function recordReturn({ db }: Deps, caller: Caller, input: z.infer<typeof returnSchema>): Promise<void> {
  const { mark, sha256 } = input.receipt;
  const where = { ...rowKey(caller, input), backend: input.backend, mark };
  const loan = await db.loan.findFirst({ where });
  if (!loan || loan.sha256 === sha256) return;
  await db.loan.updateMany({
    where: { ...where, sha256: loan.sha256 },
    data: { sha256, document: stringifyJson(input.theirs), priorDocument: loan.document },
  });
}
