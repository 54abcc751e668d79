import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { recordAudit } from "../audit/record-audit.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { findEarlierVersion } from "../reviews/approval/roll-back.ts";
import { failWithdrawnRuns } from "../runs/fail-withdrawn-runs.ts";
import type { Db } from "../storage/database.ts";
import { APPROVED, readRef, versionName } from "./refs.ts";
import { addressSchema, refSchema, resolve } from "./resolve.ts";

/** One revision. There is no default, since a mistake here stops apps. */
export const withdrawnSchema = z.object({ id: addressSchema.shape.id, ref: refSchema });

/** A revision to withdraw, and what apps are told. */
export const withdrawSchema = withdrawnSchema.extend({
  reason: z.string().trim().min(1, "say why, since apps are told").max(1000),
});

/** Refuses a revision to apps from now on. If it is the approved one, `fallback` is the version to roll back to. */
export async function withdraw(deps: Deps, caller: Caller, { id, ref, reason }: z.infer<typeof withdrawSchema>) {
  const { revision, version } = await resolve(deps, { id, ref });
  const name = `${id}@${versionName(version) ?? revision.id.slice(0, 7)}`;
  await deps.db.$transaction(async (tx) => {
    const earlier = await tx.withdrawal.findUnique({ where: { revisionId: revision.id } });
    if (earlier) throw new GessoError("conflict", `${earlier.actor} has already withdrawn ${name}: ${earlier.reason}`);
    await tx.withdrawal.create({ data: { revisionId: revision.id, templateId: id, reason, actor: caller.name } });
    await recordAudit(tx, caller, {
      action: "approval.withdraw",
      template: id,
      summary: `withdrew ${name}: ${reason}`,
      details: { revision: revision.id, version: versionName(version), reason },
    });
  });
  announce(deps);
  failWithdrawnRuns(deps, revision.id).catch((error) => {
    if (!deps.stopping.aborted) deps.log.error({ err: error }, "The runs of a withdrawn revision were left queued");
  });
  const { approved, fallback } = await listWithdrawals(deps.db, id);
  const isApproved = approved === revision.id;
  return {
    id,
    revision: revision.id,
    version: versionName(version),
    isApproved,
    fallback: isApproved ? fallback : null,
  };
}

/** Lets apps have a withdrawn revision again. */
export async function reinstate(deps: Deps, caller: Caller, { id, ref }: z.infer<typeof withdrawnSchema>) {
  const { revision, version } = await resolve(deps, { id, ref });
  const name = `${id}@${versionName(version) ?? revision.id.slice(0, 7)}`;
  await deps.db.$transaction(async (tx) => {
    const { count } = await tx.withdrawal.deleteMany({ where: { revisionId: revision.id } });
    if (count === 0) throw new GessoError("conflict", `${name} is not withdrawn, so there is nothing to undo.`);
    await recordAudit(tx, caller, {
      action: "approval.reinstate",
      template: id,
      summary: `reinstated ${name}`,
      details: { revision: revision.id, version: versionName(version) },
    });
  });
  announce(deps);
  return { id, revision: revision.id, version: versionName(version) };
}

/** A template's withdrawn revisions, its approved one, and the version that a rollback would go to. */
export async function listWithdrawals(db: Db, templateId: string) {
  const rows = await db.withdrawal.findMany({ where: { templateId }, orderBy: { createdAt: "desc" } });
  return {
    approved: await readRef(db, templateId, APPROVED),
    fallback: versionName(await findEarlierVersion(db, templateId)),
    items: rows.map(({ revisionId: revision, reason, actor, createdAt }) => ({
      revision,
      reason,
      by: actor,
      at: createdAt.toISOString(),
    })),
  };
}

function announce({ withdrawals, events }: Deps): void {
  withdrawals.forget();
  events.publish("reviews");
}
