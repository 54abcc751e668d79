import { z } from "zod";
import type { Caller } from "../../access/caller.ts";
import type { Deps } from "../../deps.ts";
import { GessoError } from "../../errors.ts";
import type { Approval } from "../../registry/record-approval.ts";
import { addressSchema, refSchema, resolve } from "../../registry/resolve.ts";
import type { Db } from "../../storage/database.ts";
import { approve } from "./approve.ts";

/** An earlier version to go back to. `from` is the approved revision that the caller saw. */
export const rollBackSchema = z.object({
  id: addressSchema.shape.id,
  to: refSchema.optional(),
  from: z.string().optional(),
  acknowledge: z.boolean().optional(),
});

/** Approves an earlier version again. It was reviewed once, so it takes no review. No branch moves. */
export async function rollBack(deps: Deps, caller: Caller, input: z.infer<typeof rollBackSchema>): Promise<Approval> {
  const { id, to, acknowledge } = input;
  const { from = (await resolve(deps, { id })).revision.id } = input;
  return approve(deps, caller, { id, ref: await findRollBack(deps, id, to), from, acknowledge });
}

/** The version that a rollback goes to, as a ref. */
export async function findRollBack(deps: Deps, id: string, to: string | undefined): Promise<string> {
  const { version } = await resolve(deps, { id, ref: to });
  const number = to ? version : await findEarlierVersion(deps.db, id);
  if (number) return `v${number}`;
  const why = to ? `${id}@${to} was never approved` : `${id} has no earlier version that still stands`;
  throw new GessoError("conflict", `There is nothing to roll back to: ${why}.`);
}

/** What apps got before they first got the approved revision, so that rolling back twice goes back twice. */
export async function findEarlierVersion(db: Db, templateId: string): Promise<number | undefined> {
  const versions = await db.version.findMany({ where: { templateId }, orderBy: { number: "asc" } });
  const withdrawn = new Set(
    (await db.withdrawal.findMany({ where: { templateId } })).map(({ revisionId }) => revisionId),
  );
  const first = versions.findIndex(({ revisionId }) => revisionId === versions.at(-1)?.revisionId);
  return versions.slice(0, first).findLast(({ revisionId }) => !withdrawn.has(revisionId))?.number;
}
