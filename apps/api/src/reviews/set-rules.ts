import { stringifyJson } from "@gesso/graph-core";
import { z } from "zod";
import { type Caller, requireRole } from "../access/caller.ts";
import { recordAudit } from "../audit/record-audit.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { APPROVED, MAIN, refNameSchema } from "../registry/refs.ts";
import { addressSchema } from "../registry/resolve.ts";
import type { Tx } from "../storage/database.ts";
import { changeReviews } from "./change-reviews.ts";
import { addEvent } from "./review.ts";
import { CAN_REVIEW, CHECKS, type Rules, readRules, rulesSchema } from "./rules.ts";

/** A template, and those of its rules that are to change. */
export const setRulesSchema = z.object({ id: addressSchema.shape.id, rules: rulesSchema.partial() });

/** A template's rules, and how many people there are to meet them. */
export async function viewRules({ db }: Deps, id: string): Promise<{ rules: Rules; reviewers: number }> {
  return { rules: await readRules(db, id), reviewers: await db.user.count({ where: CAN_REVIEW }) };
}

/** Changes a template's rules. It is told in the audit log, and in each open review. */
export async function setRules(deps: Deps, caller: Caller, { id, rules: given }: z.infer<typeof setRulesSchema>) {
  requireRole(caller, "admin");
  await changeReviews(deps, async (tx) => {
    const from = await readRules(tx, id);
    const to: Rules = {
      approvals: given.approvals ?? from.approvals,
      authorsCount: given.authorsCount ?? from.authorsCount,
      checks: CHECKS.filter((name) => (given.checks ?? from.checks).includes(name)),
      protectedLabels: [...new Set(given.protectedLabels ?? from.protectedLabels)]
        .filter((it) => it !== APPROVED)
        .sort(),
    };
    const summary = describeChange(from, to);
    if (!summary) return;
    for (const label of to.protectedLabels) if (!from.protectedLabels.includes(label)) await checkLabel(tx, id, label);
    await tx.template.update({ where: { id }, data: { rules: stringifyJson(to) } });
    const entry = { template: id, summary: `changed the rules of ${id}: ${summary}`, details: { from, to } };
    await recordAudit(tx, caller, { action: "rules.change", ...entry });
    for (const { number } of await tx.review.findMany({ where: { templateId: id, state: "open", approves: true } }))
      await addEvent(tx, number, caller, { type: "rules", summary });
  });
  return viewRules(deps, id);
}

/** A protected label stands for an approved revision from the moment that it is protected. */
async function checkLabel(tx: Tx, templateId: string, name: string): Promise<void> {
  const refuse = (why: string) =>
    GessoError.listing("invalid_request", [
      { param: "protectedLabels", message: `"${name}" cannot be a protected label: ${why}.` },
    ]);
  const fault = refNameSchema.safeParse(name).error?.issues[0]?.message;
  if (fault) throw refuse(fault);
  const ref = await tx.ref.findUnique({ where: { templateId_name: { templateId, name } } });
  if (name === MAIN || ref?.kind === "branch") throw refuse("it is a branch");
  if (ref && !(await tx.version.findFirst({ where: { revisionId: ref.revisionId } })))
    throw refuse("it is on a revision that was never approved. Move it to an approved one first");
  if (ref && (await tx.withdrawal.count({ where: { revisionId: ref.revisionId } })) > 0)
    throw refuse("it is on a revision that was withdrawn. Move it to another first");
}

function describeChange(from: Rules, to: Rules): string {
  const words = ({ approvals, authorsCount, checks, protectedLabels }: Rules) =>
    new Map([
      ["approvals", String(approvals)],
      ["authors count", authorsCount ? "yes" : "no"],
      ["required checks", checks.join(", ") || "none"],
      ["protected labels", protectedLabels.join(", ") || "(none)"],
    ]);
  const was = words(from);
  return [...words(to)]
    .flatMap(([rule, now]) => (was.get(rule) === now ? [] : `${rule} ${was.get(rule)} → ${now}`))
    .join("; ");
}
