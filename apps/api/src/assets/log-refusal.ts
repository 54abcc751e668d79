import { getOwn } from "@gesso/graph-core";
import { BREACHES } from "@gesso/templates";
import type { Caller } from "../access/caller.ts";
import { recordAudit } from "../audit/record-audit.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";

const ACTION = "policy.refuse";
const KEPT_CHARACTERS = 1000;
const KEPT_REFUSALS = 10;
/** The audit log is never pruned, so an app in a loop must not fill it. The server's log has every refusal. */
const MOST_A_MINUTE = 60;

/** Records that a template's policy refused a request, if that is what an error says. */
export async function logRefusal(
  { db, log }: Deps,
  caller: Caller,
  { template, error, inputs }: { template: string; error: unknown; inputs: Record<string, unknown> },
): Promise<void> {
  const breaches = error instanceof GessoError ? error.details.filter(({ code }) => BREACHES.includes(code ?? "")) : [];
  const [first] = breaches;
  if (!first) return;
  const refusals = breaches.slice(0, KEPT_REFUSALS).map(({ param = "", code = "", message }) => {
    const text = getOwn(inputs, param);
    const kept = typeof text === "string" ? [...text.slice(0, 2 * KEPT_CHARACTERS)].slice(0, KEPT_CHARACTERS) : null;
    return { param, code, message, text: kept?.join("") ?? null };
  });
  log.warn(
    { template, caller: caller.name, reasons: refusals.map(({ message }) => message) },
    "A policy refused a run",
  );
  await db.$transaction(async (tx) => {
    const where = { actorId: caller.id, action: ACTION };
    const oldest = await tx.auditEntry.findFirst({ where, orderBy: { id: "desc" }, skip: MOST_A_MINUTE - 1 });
    if (oldest && oldest.createdAt.getTime() > Date.now() - 60_000) return;
    const summary = `was refused a run of ${template}: ${first.message}`;
    await recordAudit(tx, caller, { action: ACTION, template, summary, details: { refusals } });
  });
}
