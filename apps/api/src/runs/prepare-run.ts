import { type Prompt, slashed, stringifyJson } from "@gesso/graph-core";
import type { Inputs } from "@gesso/templates";
import { readSentName } from "@gesso/templates/edit";
import type { Caller } from "../access/caller.ts";
import { needsFinishing } from "../assets/plan-commissions.ts";
import { requireReferences } from "../assets/require-references.ts";
import { SANDBOX } from "../backends/backend-pool.ts";
import { findSentInput } from "../backends/input-files.ts";
import type { Deps } from "../deps.ts";
import { refuseBackendFiles } from "../files/file-access.ts";
import { newId } from "../new-id.ts";
import { listRequirements } from "../queue/requirements.ts";
import type { Terms } from "../queue/ticket.ts";
import type { Resolved } from "../registry/resolve.ts";
import type { StoredRevision } from "../registry/revision-store.ts";
import type { Db, Row } from "../storage/database.ts";
import { acrossPipelines } from "./cache/across-pipelines.ts";
import { cacheKey } from "./cache/cache-key.ts";
import { findCurrentResult } from "./cache/find-current-result.ts";
import { lookupOf, type Result } from "./cache/find-result.ts";
import { type Choice, chooseBackend } from "./choose-backend.ts";
import { findNeeds } from "./find-needs.ts";
import { bindRun, planReseeding, type RunPlan } from "./plan-run.ts";
import type { RunRequest } from "./run-request.ts";
import { searchWords } from "./search-words.ts";
import { isSnapshot } from "./snapshots.ts";

/** A run that is bound and checked, and not yet written. */
export interface PreparedRun {
  id: string;
  inputs: Inputs;
  plan: RunPlan;
  revision: StoredRevision;
  /** The columns that are settled by now. */
  row: Pick<Row.Run, Settled> & Partial<Pick<Row.Run, "idempotencyKey" | "sampleKey" | "reproduces">>;
  /** The stored result that answers it. */
  source?: Result;
  /** Nothing but that result will do. */
  needsSource?: boolean;
  place?: { batchId: string; batchRow: number };
}

interface Ask {
  request: RunRequest;
  sampleKey?: string;
  /** It is only being checked, and so moves no `increment` control on. */
  isTrial?: boolean;
}

type Settled =
  | "templateId"
  | "revisionId"
  | "snapshotId"
  | "version"
  | "backend"
  | "placeholder"
  | "callerId"
  | "caller"
  | "cacheKey"
  | "ticket"
  | "given"
  | "words";

/** Binds a run of a revision or of a draft's snapshot, checks it against a backend's own catalog, and looks for its result. */
export async function prepareRun(
  deps: Deps,
  caller: Caller,
  { request, revision, version, sampleKey, isTrial }: Resolved & Ask,
): Promise<PreparedRun> {
  const { template } = revision;
  const fixed = sampleKey || isTrial ? { time: new Date() } : undefined;
  const { inputs, binding } = await bindRun(deps.db, revision, request, fixed);
  await requireReferences(deps.db, template);
  const choice = await chooseBackend(deps, {
    prompt: binding.prompt,
    params: template.params,
    backend: request.backend,
  });
  const { backend, prompt } = choice;
  if (caller.role === "app") refuseBackendFiles({ template, inputs: request.inputs }, choice);
  const plan: RunPlan = {
    ...binding,
    ...findNeeds(prompt, choice.catalog),
    prompt,
    sentFiles: await findSentFiles(deps.db, prompt),
    timeoutMs: request.timeout ? Math.ceil(request.timeout * 1000) : null,
    assetName: request.name ?? null,
    reseeding: fixed ? null : planReseeding(revision, request),
  };
  const placeholder = backend === SANDBOX;
  const isPinned = placeholder || Boolean(request.backend);
  const reach = caller.role === "app" ? "revision" : "template";
  const usesCache = request.cache === false || isTrial || (sampleKey && !request.cache) ? false : reach;
  const isDraft = isSnapshot(revision);
  const row = {
    templateId: request.id,
    revisionId: isDraft ? null : revision.id,
    snapshotId: isDraft ? revision.id : null,
    version,
    backend,
    placeholder,
    callerId: caller.id,
    caller: caller.name,
    idempotencyKey: request.idempotencyKey,
    sampleKey,
    cacheKey: cacheKey(plan, template, { placeholder, owner: isDraft ? caller.id : null }),
    ticket: stringifyJson({ ...termsOf(plan, choice, isPinned), usesCache } satisfies Terms),
    given: stringifyJson({ inputs: Object.keys(request.inputs).sort(), preset: request.preset ?? null }),
    words: searchWords(inputs, plan),
  };
  const lookup = lookupOf(row);
  const widened = lookup && needsFinishing(template, plan) ? await acrossPipelines(deps, lookup, template) : lookup;
  const source = widened && (await findCurrentResult(deps, widened, { prompt, chosen: backend, isPinned }));
  return { id: newId("run"), inputs, plan, revision, row, source };
}

/** The terms of a new run that has a job of its own. */
export function termsOf(plan: RunPlan, { backend, prompt, catalog }: Choice, isPinned: boolean): Terms {
  return {
    pin: isPinned ? backend : null,
    requires: listRequirements(prompt, catalog),
    models: [...new Set(plan.models.map(({ name }) => slashed(name)))],
    // A paid job that is lost while it waits in a backend's queue could not be sent again.
    needsIdle: plan.paid,
    usesCache: false,
    avoid: [],
  };
}

/** The files that were put into a node in the editor, perhaps with another backend chosen. */
async function findSentFiles(db: Db, prompt: Prompt): Promise<RunPlan["sentFiles"]> {
  const files: RunPlan["sentFiles"] = [];
  for (const value of new Set(Object.values(prompt).flatMap(({ inputs }) => Object.values(inputs)))) {
    const file = readSentName(value) && (await findSentInput(db, value));
    if (!file) continue;
    const { id, sentAs, extension, contentType, sha256 } = file;
    files.push({ id, sentAs, extension, contentType, sha256, size: Number(file.size) });
  }
  return files;
}
