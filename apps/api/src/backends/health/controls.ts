import { type Actor, recordAudit } from "../../audit/record-audit.ts";
import type { Deps } from "../../deps.ts";
import { GessoError } from "../../errors.ts";
import { findBackend } from "../setup/find-backend.ts";
import { clientOf } from "./client-of.ts";

/** Stops or resumes sending a backend new jobs. Those that it has go on to their end. */
export async function drainBackend(
  { db, backends }: Deps,
  actor: Actor,
  { name, isDraining }: { name: string; isDraining: boolean },
): Promise<void> {
  await findBackend(db, name);
  await db.$transaction(async (tx) => {
    const { count } = await tx.backend.updateMany({ where: { name, isDraining: !isDraining }, data: { isDraining } });
    if (count === 0) return;
    await recordAudit(tx, actor, {
      action: "backend.drain",
      summary: `${isDraining ? "began to drain" : "resumed"} the backend "${name}"`,
      details: { name, isDraining },
    });
  });
  backends.changed();
}

/** Asks a backend to unload its models and drop its cached results, which it does before its next job. */
export async function freeMemory(deps: Deps, actor: Actor, name: string): Promise<void> {
  const { inspection } = await clientOf(deps, name);
  if (!(await inspection.free({ models: true, cache: true })))
    throw new GessoError("conflict", `"${name}" has no way to be asked to free its memory. Restart it instead.`);
  await recordAudit(deps.db, actor, {
    action: "backend.free",
    summary: `freed the memory of the backend "${name}"`,
    details: { name },
  });
}
