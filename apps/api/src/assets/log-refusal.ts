import { getOwn } from "@gesso/graph-core";
import { BREACHES } from "@gesso/templates";
import type { Caller } from "../access/caller.ts";
import { recordAudit } from "../audit/record-audit.ts";
import type { BatchRow } from "../batches/row.ts";
import type { Deps } from "../deps.ts";
import { type Detail, GessoError } from "../errors.ts";

const ACTION = "policy.refuse";
const KEPT_CHARACTERS = 1000;
const KEPT_REFUSALS = 10;
/** The audit log is never pruned, so an app in a loop must not fill it. The server's log has every refusal. */
const MOST_A_MINUTE = 60;

/** A request that was refused. A batch has the values of each of its rows. */
export interface Refused {
  id: string;
  inputs: Record<string, unknown>;
  poses?: string[] | null;
  rows?: BatchRow[];
}

/** Records that a template's policy refused a request, if that is what an error says. */
export async function logRefusal(
  { db, log }: Deps,
  caller: Caller,
  { request, error }: { request: Refused; error: unknown },
): Promise<void> {
  const template = request.id;
  const breaches = error instanceof GessoError ? error.details.filter(({ code }) => BREACHES.includes(code ?? "")) : [];
  const [first] = breaches;
  if (!first) return;
  const refusals = breaches.slice(0, KEPT_REFUSALS).map((breach) => {
    const { param = "", code = "", message } = breach;
    const text = textOf(request, breach);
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

/** A breach in a grid names no row, so each of the grid's values is given, as is each pose. */
function textOf({ inputs, poses, rows = [] }: Refused, { param = "", line, row }: Detail): unknown {
  if (param === "poses" && poses) return poses.join("\n");
  const named = rows.filter((each) => (line ? each.line === line : !row || each.row === row));
  const own = new Set(named.map(({ values }) => getOwn(values, param)).filter((text) => typeof text === "string"));
  return own.size > 0 ? [...own].map((text) => text.slice(0, 2 * KEPT_CHARACTERS)).join("\n") : getOwn(inputs, param);
}
