import type { Prompt } from "@gesso/graph-core";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import type { Tx } from "../storage/database.ts";
import { findObstacles } from "./find-obstacles.ts";
import { APPROVED, MAIN, moveRef, readRef, refNameSchema } from "./refs.ts";
import type { Address } from "./resolve.ts";
import { addressSchema, resolve } from "./resolve.ts";
import type { StoredRevision } from "./revision-store.ts";

/** What an approval did. */
export interface Approval {
  id: string;
  revision: string;
  version: string;
  /** It was the approved revision already, so no version was taken. */
  unchanged: boolean;
}

/** Makes a revision the one that apps get, by default the head of `main`. */
export async function approve(deps: Deps, caller: Caller, { id, ref = MAIN }: Address): Promise<Approval> {
  const { revision } = await resolve(deps, { id, ref });
  requireRunnable(revision, "approved");
  const obstacles = await findObstacles(deps, revision);
  if (obstacles.length > 0) {
    const heading = `${id}@${revision.id.slice(0, 7)} cannot be approved, since no backend would run it. Push it again, mended in ComfyUI or, where a fix is offered, with --fix.`;
    throw GessoError.listing("invalid_template", obstacles, heading);
  }
  return deps.db.$transaction((tx) => recordApproval(tx, { id, revision: revision.id, by: caller.name }));
}

/** Moves `approved` and takes the next version, within the caller's transaction. `imported` tells of one given elsewhere. */
export async function recordApproval(
  tx: Tx,
  { id, revision, by, imported }: { id: string; revision: string; by: string; imported?: { by: string; time: Date } },
): Promise<Approval> {
  const from = await readRef(tx, id, APPROVED);
  const last = (await tx.version.aggregate({ where: { templateId: id }, _max: { number: true } }))._max.number ?? 0;
  if (from === revision) return { id, revision, version: `v${last}`, unchanged: true };
  await moveRef(tx, { templateId: id, name: APPROVED, kind: "label", from, to: revision, actor: by });
  const given = imported ? { approvedBy: imported.by, createdAt: imported.time, importedBy: by } : { approvedBy: by };
  await tx.version.create({ data: { templateId: id, number: last + 1, revisionId: revision, ...given } });
  return { id, revision, version: `v${last + 1}`, unchanged: false };
}

/** A label, and the revision to put it on. */
export const labelSchema = z.object({ ...addressSchema.shape, label: refNameSchema });

/** Points a label such as `staging` at a revision, by default the head of `main`. */
export async function setLabel(deps: Deps, caller: Caller, { id, ref = MAIN, label }: z.infer<typeof labelSchema>) {
  if (label === MAIN)
    throw new GessoError("conflict", `"${MAIN}" is a branch, so it cannot be a label. Choose another name.`);
  const { revision } = await resolve(deps, { id, ref });
  await deps.db.$transaction(async (tx) => {
    const from = await readRef(tx, id, label);
    await moveRef(tx, { templateId: id, name: label, kind: "label", from, to: revision.id, actor: caller.name });
  });
  return { id, label, revision: revision.id };
}

/** The prompt of a revision that can give a result. */
export function requireRunnable({ id, template, prompt }: StoredRevision, verb: "approved" | "run"): Prompt {
  const refusal = `${template.id}@${id.slice(0, 7)} cannot be ${verb}`;
  if (!prompt) {
    throw new GessoError(
      "invalid_template",
      `${refusal}: it has unresolved nodes. Connect a backend that has their packs, then push the file again.`,
    );
  }
  if (template.outputs.length === 0) {
    throw new GessoError(
      "invalid_template",
      `${refusal}: it has no output. Add a node such as Save Image, then push the file again.`,
    );
  }
  return prompt;
}
