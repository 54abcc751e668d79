import { stringifyJson } from "@gesso/graph-core";
import { z } from "zod";
import type { Caller } from "../access/credentials.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { isDuplicate } from "../storage/database.ts";
import { isSameData } from "../storage/document.ts";
import { draftKeySchema, rowKey, stampSchema, unfinishedSchema } from "./draft.ts";
import { baseTemplate, type OpenDraft, readDraft, readHead, type Standing } from "./open-draft.ts";

/** The states that a write may replace: the last that its writer saw, and its own since then whose replies were lost. */
const afterSchema = z.array(stampSchema).min(1).max(1000);

/** A draft to save. */
export const saveSchema = draftKeySchema.extend({
  template: unfinishedSchema,
  base: z.string().nullable(),
  stamp: stampSchema.unwrap(),
  after: afterSchema,
});

/** Either it was saved, or nothing was written because the server has a state that the writer has not seen. */
export type Saving = { saved: Standing } | { newer: OpenDraft };

/** Saves a draft by compare-and-swap. One that is the same as its base is no longer kept. */
export async function saveDraft(deps: Deps, caller: Caller, input: z.infer<typeof saveSchema>): Promise<Saving> {
  const { db } = deps;
  const { id, base, stamp, after } = input;
  const template = { ...input.template, id };
  const key = rowKey(caller, input);
  const where = { ...key, stamp: { in: after.filter((each) => each !== null) } };
  const isUntouched = base !== null && isSameData(template, await baseTemplate(deps, id, base));
  const data = { stamp, baseId: base, title: template.title, updatedAt: new Date(), document: stringifyJson(template) };

  const { count } = await (isUntouched ? db.draft.deleteMany({ where }) : db.draft.updateMany({ where, data }));
  const begin = async () => {
    if (isUntouched) return (await db.draft.count({ where: key })) === 0;
    return db.draft.create({ data: { ...key, ...data }, select: { stamp: true } }).then(
      () => true,
      (error) => (isDuplicate(error) ? false : Promise.reject(error)),
    );
  };
  if (count === 1 || (after.includes(null) && (await begin())))
    return { saved: { stamp: isUntouched ? null : stamp, base, head: await readHead(db, input) } };
  return { newer: await readDraft(deps, caller, { ...input, start: base }) };
}

/** A draft to discard, as the caller saw it. */
export const discardSchema = draftKeySchema.extend({ after: afterSchema, base: z.string().nullable() });

/** Deletes a draft, unless it has been changed since the caller saw it. Returns what is there without it. */
export async function discardDraft(
  deps: Deps,
  caller: Caller,
  input: z.infer<typeof discardSchema>,
): Promise<OpenDraft> {
  const { db } = deps;
  const key = rowKey(caller, input);
  await db.draft.deleteMany({ where: { ...key, stamp: { in: input.after.filter((each) => each !== null) } } });
  if ((await db.draft.count({ where: key })) > 0)
    throw new GessoError("conflict", "This draft has just been changed elsewhere, so it was kept. Look at it again.");
  return readDraft(deps, caller, { ...input, start: input.base });
}
