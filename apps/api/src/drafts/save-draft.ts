import { stringifyJson } from "@gesso/graph-core";
import type { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { isSameData } from "../storage/document.ts";
import { baseSchema, draftKeySchema, rowKey, stampSchema, unfinishedSchema } from "./draft.ts";
import { baseTemplate, type OpenDraft, readDraft, readHead, type Standing } from "./open-draft.ts";
import { readReceipt, writeReceipt } from "./receipts.ts";

/** A draft to discard, as the caller saw it: `after` names the only state that may be replaced. */
export const discardSchema = draftKeySchema.extend({ after: stampSchema, base: baseSchema });

/** A draft to save. */
export const saveSchema = discardSchema.extend({ template: unfinishedSchema, stamp: stampSchema.unwrap() });

/** Either it was saved, or nothing was written because the server has a state that the writer has not seen. */
export type Saving = { saved: Standing } | { newer: OpenDraft };

const MOST_TITLE_CHARS = 200;

/** Saves a draft by compare-and-swap. One that is the same as its base is no longer kept. */
export async function saveDraft(deps: Deps, caller: Caller, input: z.infer<typeof saveSchema>): Promise<Saving> {
  const { id, stamp, after } = input;
  const template = { ...input.template, id };
  const where = rowKey(caller, input);
  const isBase = input.base !== null && isSameData(template, await baseTemplate(deps, id, input.base));
  const title = template.title.slice(0, MOST_TITLE_CHARS);
  const data = { stamp, title, updatedAt: new Date(), document: stringifyJson(template) };

  const saved = await deps.db.$transaction(async (tx): Promise<Standing | undefined> => {
    const row = await tx.draft.findFirst({ where, select: { stamp: true, baseId: true } });
    const head = await readHead(tx, input);
    const base = row ? row.baseId : input.base;
    // A draft that began behind its branch would take other tabs back to before what they have seen committed.
    const isStale = !row && base !== null && head !== null && base !== head;
    if ((row?.stamp ?? null) !== after || isStale || (await readReceipt(tx, caller, stamp)) !== undefined) return;
    const isUntouched = isBase && base === input.base;
    if (isUntouched) await tx.draft.deleteMany({ where });
    else if (row) await tx.draft.updateMany({ where, data });
    else await tx.draft.create({ data: { ...where, ...data, baseId: base }, select: { stamp: true } });
    await writeReceipt(tx, caller, { stamp, hasLanded: true });
    return { stamp: isUntouched ? null : stamp, base, head };
  });
  return saved ? { saved } : { newer: await readDraft(deps, caller, { ...input, start: input.base }) };
}

/** Deletes a draft, unless it has been changed since the caller saw it. Returns what is there without it. */
export async function discardDraft(
  deps: Deps,
  caller: Caller,
  input: z.infer<typeof discardSchema>,
): Promise<OpenDraft> {
  const { db } = deps;
  const key = rowKey(caller, input);
  if (input.after) await db.draft.deleteMany({ where: { ...key, stamp: input.after } });
  if ((await db.draft.count({ where: key })) > 0)
    throw new GessoError("conflict", "This draft has just been changed elsewhere, so it was kept. Look at it again.");
  return readDraft(deps, caller, { ...input, start: input.base });
}
