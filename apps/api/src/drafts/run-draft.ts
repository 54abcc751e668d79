import type { Catalog } from "@gesso/graph-core";
import { findClass, getOwn, inputSpecs, nodeLabel } from "@gesso/graph-core";
import { type Revision, takesFile, valueAt } from "@gesso/templates";
import type { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { findSentInput, keepInput } from "../backends/input-files.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { requireReadableInputs } from "../files/file-access.ts";
import { refNameSchema } from "../registry/refs.ts";
import { defaultBranch } from "../registry/resolve.ts";
import { findNewSecrets } from "../registry/screen-secrets.ts";
import { candidateBackends } from "../runs/choose-backend.ts";
import { acceptRun } from "../runs/create-run.ts";
import { runRequestSchema } from "../runs/run-request.ts";
import { takeSnapshot } from "../runs/snapshots.ts";
import { allowSecretsSchema, checkDraftState } from "./check-draft-state.ts";
import { unfinishedSchema } from "./draft.ts";
import { readHead } from "./open-draft.ts";

/** A draft to run, as it is in the editor. */
export const runDraftSchema = runRequestSchema
  .pick({ inputs: true, preset: true, poses: true, name: true, backend: true, cache: true })
  .extend({
    template: unfinishedSchema,
    /** The branch that it is a draft of. By default, that of the caller's latest draft, or else the default one. */
    branch: refNameSchema.optional(),
    allowSecrets: allowSecretsSchema,
  });

type Request = z.infer<typeof runDraftSchema>;

/** Accepts a run of a draft, which is kept as a snapshot outside the template's history. Returns the run's id. */
export async function runDraft(deps: Deps, caller: Caller, request: Request): Promise<string> {
  const base = await findBase(deps, caller, request);
  const { state, problems, catalog } = await checkDraftState(deps, request.template, base);
  const errors = state.findings.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw GessoError.listing("invalid_workflow", errors, "The draft cannot run:");
  if (problems.length > 0) throw GessoError.listing("invalid_template", problems, "The draft cannot run:");
  if (state.template.outputs.length === 0)
    throw new GessoError("invalid_template", "The draft has no output. Add a node such as Save Image.");

  const { template, prompt, variables } = state;
  const content = { template, prompt, variables, message: "" };
  const secrets = request.allowSecrets ? [] : findNewSecrets(content, base ? [base] : []);
  if (secrets.length > 0)
    throw GessoError.listing("secret_found", secrets, "Nothing was run, because a run's record is kept for good.");

  await requireReadableInputs(deps.db, caller, { template, inputs: request.inputs });
  const snapshot = takeSnapshot(content, base?.id);
  const inputs = { ...request.inputs, ...(await heldFiles(deps, caller, { request, revision: snapshot, catalog })) };
  return acceptRun(deps, caller, {
    request: { ...request, inputs, id: template.id },
    revision: snapshot,
    version: null,
  });
}

async function findBase({ db, revisions }: Deps, caller: Caller, { template: { id }, branch }: Request) {
  const draft = await db.draft.findFirst({
    where: { userId: caller.id, templateId: id, branch },
    orderBy: { updatedAt: "desc" },
    select: { baseId: true },
  });
  const base = draft ? draft.baseId : await readHead(db, { id, branch: branch ?? (await defaultBranch(db, id)) });
  return base ? revisions.get(base) : undefined;
}

/** For each file parameter that is given nothing, the file that its node holds, as an upload: the artifact keeps it too. */
async function heldFiles(
  deps: Deps,
  caller: Caller,
  { request, revision: { template, prompt }, catalog }: { request: Request; revision: Revision; catalog: Catalog },
): Promise<Record<string, string>> {
  const preset = template.presets.find(({ name }) => name === request.preset)?.values ?? {};
  const files: Record<string, string> = {};
  for (const { name, targets } of template.params.filter(takesFile)) {
    const [target] = targets;
    if (!prompt || !target || (getOwn(request.inputs, name) ?? getOwn(preset, name)) !== undefined) continue;
    const node = getOwn(prompt, target.node);
    const nodeClass = node && findClass(catalog, node.class_type);
    const isLoader =
      nodeClass && inputSpecs(nodeClass, node.inputs).some((it) => it.name === target.input && it.upload);
    const value = valueAt(prompt, target);
    if (!isLoader || typeof value !== "string" || value === "") continue;
    const fetch = async () => {
      const [backend = ""] = await candidateBackends(deps, request.backend);
      return keepInput(deps, caller, { name: backend, value }).catch((error) => {
        if (!(error instanceof GessoError && error.code === "not_found")) throw error;
        const message = `${nodeLabel(prompt, target.node)} · ${target.input}: ${error.message}`;
        throw GessoError.listing("invalid_inputs", [{ ...target, param: name, code: "invalid", message }]);
      });
    };
    files[name] = ((await findSentInput(deps.db, value)) ?? (await fetch())).id;
  }
  return files;
}
