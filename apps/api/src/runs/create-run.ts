import type { Caller } from "../access/caller.ts";
import { logRefusal } from "../assets/log-refusal.ts";
import { SANDBOX } from "../backends/backend-pool.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { requireReadableInputs } from "../files/file-access.ts";
import { resolveFor } from "../registry/resolve-for.ts";
import { isDuplicate } from "../storage/database.ts";
import { hideInRefusal } from "./hide-backend.ts";
import { prepareRun } from "./prepare-run.ts";
import { queueRuns } from "./queue-runs.ts";
import type { RunRequest } from "./run-request.ts";

/** Accepts a run: checked against a backend's own catalog, and on disk, before anything is sent. Returns its id. */
export async function createRun(
  deps: Deps,
  caller: Caller,
  request: RunRequest,
): Promise<{ id: string; replayed: boolean }> {
  const earlier = await findRepeat(deps, caller, request);
  if (earlier) return earlier;

  const isApp = caller.role === "app";
  requireBackendChoice(caller, request.backend);
  const resolved = await resolveFor(deps, caller, { id: request.id, ref: request.ref ?? undefined });
  await requireReadableInputs(deps.db, caller, { template: resolved.revision.template, inputs: request.inputs });
  const accept = () => acceptRun(deps, caller, { request, ...resolved });
  try {
    return { id: await (isApp ? deps.quotas.queue(caller.id, accept) : accept()), replayed: false };
  } catch (error) {
    const winner = isDuplicate(error) && (await findRepeat(deps, caller, request));
    if (winner) return winner;
    await logRefusal(deps, caller, { request, error });
    throw isApp ? hideInRefusal(error) : error;
  }
}

/** Binds, checks, records and queues a run of a revision, or of a draft's snapshot. Returns its id. */
export async function acceptRun(deps: Deps, caller: Caller, ask: Parameters<typeof prepareRun>[2]): Promise<string> {
  const run = await prepareRun(deps, caller, ask);
  await queueRuns(deps, [run]);
  return run.id;
}

/** Refuses an app that names a backend, other than the sandbox. */
export function requireBackendChoice(caller: Caller, backend: string | null | undefined): void {
  if (caller.role !== "app" || !backend || backend === SANDBOX) return;
  throw new GessoError("forbidden", `An app cannot choose its backend. Leave \`backend\` out, or ask for ${SANDBOX}.`);
}

async function findRepeat({ db }: Deps, caller: Caller, { id: templateId, idempotencyKey }: RunRequest) {
  if (!idempotencyKey) return undefined;
  const key = { callerId: caller.id, templateId, idempotencyKey };
  const run = await db.run.findUnique({ where: { callerId_templateId_idempotencyKey: key }, select: { id: true } });
  return run ? { id: run.id, replayed: true } : undefined;
}
