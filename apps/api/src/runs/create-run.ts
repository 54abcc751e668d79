import { isJsonObject, stringifyJson } from "@gesso/graph-core";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { SANDBOX } from "../backends/backend-pool.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { refuseBackendFiles, requireReadableInputs } from "../files/file-access.ts";
import { newId } from "../new-id.ts";
import { type Resolved, refSchema } from "../registry/resolve.ts";
import { resolveFor } from "../registry/resolve-for.ts";
import { isDuplicate } from "../storage/database.ts";
import { chooseBackend } from "./choose-backend.ts";
import { hideInRefusal } from "./hide-backend.ts";
import type { RunPlan } from "./plan-run.ts";
import { bindRun, findNeeds } from "./plan-run.ts";
import { stamp, toLines } from "./run-event.ts";
import { isSnapshot, storeSnapshot } from "./snapshots.ts";

/** What a caller asks for in a run. */
export const runRequestSchema = z.strictObject({
  // z.record would drop a key named __proto__ without a word, where it must be refused as unknown.
  inputs: z
    .custom<Record<string, unknown>>(isJsonObject, "expected an object")
    .default({})
    .meta({ type: "object", description: "Values by parameter name. See the template's `inputSchema`." }),
  ref: refSchema.nullish().describe("A label, version (`v3`), branch or revision hash. By default, `approved`."),
  preset: z.string().nullish().describe("A preset whose values stand in for the defaults."),
  cache: z
    .boolean()
    .nullish()
    .describe("`false` forbids answering with an earlier run's result. No run is answered that way at present."),
  backend: z
    .string()
    .nullish()
    .describe(
      "A backend's name or address, or `sandbox`, which alone an app may ask for. By default, the least busy one that can run it.",
    ),
});

/** A run request, with the template that it is for. */
export type RunRequest = z.infer<typeof runRequestSchema> & { id: string; idempotencyKey?: string };

/** Accepts a run: checked against a backend's own catalog, and on disk, before anything is sent. Returns its id. */
export async function createRun(
  deps: Deps,
  caller: Caller,
  request: RunRequest,
): Promise<{ id: string; replayed: boolean }> {
  const earlier = await findRepeat(deps, caller, request);
  if (earlier) return earlier;

  const isApp = caller.role === "app";
  if (isApp && request.backend && request.backend !== SANDBOX)
    throw new GessoError(
      "forbidden",
      `An app cannot choose its backend. Leave \`backend\` out, or ask for ${SANDBOX}.`,
    );
  const resolved = await resolveFor(deps, caller, { id: request.id, ref: request.ref ?? undefined });
  await requireReadableInputs(deps.db, caller, { template: resolved.revision.template, inputs: request.inputs });
  const accept = () => acceptRun(deps, caller, { request, ...resolved });
  try {
    return { id: await (isApp ? deps.quotas.queue(caller.id, accept) : accept()), replayed: false };
  } catch (error) {
    const winner = isDuplicate(error) && (await findRepeat(deps, caller, request));
    if (winner) return winner;
    throw isApp ? hideInRefusal(error) : error;
  }
}

/** Binds, checks, records and queues a run of a revision, or of a draft's snapshot. Returns its id. */
export async function acceptRun(
  deps: Deps,
  caller: Caller,
  { request, revision, version, sampleKey }: Resolved & { request: RunRequest; sampleKey?: string },
): Promise<string> {
  const { inputs, binding } = await bindRun(deps.db, revision, request, sampleKey ? { time: new Date() } : undefined);
  const { params } = revision.template;
  const { backend, catalog, prompt } = await chooseBackend(deps, {
    prompt: binding.prompt,
    params,
    backend: request.backend,
  });
  if (caller.role === "app")
    refuseBackendFiles({ template: revision.template, inputs: request.inputs }, { prompt, catalog });
  const plan: RunPlan = { ...binding, prompt, ...findNeeds(prompt, catalog) };
  const id = newId("run");
  const createdAt = new Date();
  if (isSnapshot(revision)) await storeSnapshot(deps.db, revision);
  await deps.db.run.create({
    select: { id: true },
    data: {
      id,
      templateId: request.id,
      ...(isSnapshot(revision) ? { snapshotId: revision.id } : { revisionId: revision.id }),
      version,
      status: "queued",
      backend,
      placeholder: backend === SANDBOX,
      callerId: caller.id,
      caller: caller.name,
      idempotencyKey: request.idempotencyKey,
      inputs: stringifyJson(inputs),
      given: stringifyJson({ inputs: Object.keys(request.inputs).sort(), preset: request.preset ?? null }),
      sampleKey,
      plan: stringifyJson(plan),
      createdAt,
      eventCount: 1,
      events: {
        create: { last: 1, lines: toLines([stamp({ type: "status", status: "queued" }, createdAt.getTime())]) },
      },
    },
  });
  deps.jobs.enqueue({ id, backend });
  return id;
}

async function findRepeat({ db }: Deps, caller: Caller, { id: templateId, idempotencyKey }: RunRequest) {
  if (!idempotencyKey) return undefined;
  const key = { callerId: caller.id, templateId, idempotencyKey };
  const run = await db.run.findUnique({ where: { callerId_templateId_idempotencyKey: key }, select: { id: true } });
  return run ? { id: run.id, replayed: true } : undefined;
}
