import { createHash } from "node:crypto";
import { BackendError, type Library } from "@gesso/comfy";
import { exportFindings, exportWorkflow, findSecrets, stringifyJson } from "@gesso/graph-core";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { authoringCatalog } from "../backends/authoring-catalog.ts";
import { SANDBOX } from "../backends/backend-pool.ts";
import { libraryOf } from "../backends/library.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { stampGraph } from "../history/stamp.ts";
import { newId } from "../new-id.ts";
import { MAIN } from "../registry/refs.ts";
import type { Db } from "../storage/database.ts";
import { allowSecretsSchema } from "./check-draft-state.ts";
import { type DraftKey, draftKeySchema, rowKey, unfinishedSchema } from "./draft.ts";

/** A draft's file on one backend. */
export const loanKeySchema = draftKeySchema.extend({ backend: z.string() });

/** A draft to save among a backend's workflows. */
export const lendSchema = loanKeySchema.extend({
  template: unfinishedSchema,
  /** If the file there has changes that were not brought back, keeps them in a copy and goes ahead. */
  setAside: z.boolean().default(false),
  allowSecrets: allowSecretsSchema,
});

const KEPT_LOANS = 10;

/** Saves a draft among a backend's workflows. Returns its path, and that of the copy if one was set aside. */
export async function lendDraft(deps: Deps, caller: Caller, input: z.infer<typeof lendSchema>) {
  const { db } = deps;
  const { backend, template } = input;
  if (backend === SANDBOX)
    throw new GessoError("invalid_request", "The sandbox has no editor of its own. Choose a real ComfyUI backend.");
  const catalog = await authoringCatalog(deps);
  const losses = exportFindings(template.graph, catalog);
  if (losses.length > 0)
    throw GessoError.listing("invalid_template", losses, "The draft would lose values in ComfyUI's editor.");

  const mark = newId("loan");
  const document = exportWorkflow(stampGraph(template.graph, { loan: mark }), catalog);
  const secrets = input.allowSecrets ? [] : findSecrets({ document }, catalog, deps.settings.limits).findings;
  if (secrets.length > 0)
    throw GessoError.listing("secret_found", secrets, `Everyone who can reach ${backend} can read its workflows.`);

  const library = await libraryOf(deps, backend);
  const key = { ...rowKey(caller, input), backend };
  const earlier = await readLoans(db, key);
  const path = earlier[0]?.path ?? (await choosePath(db, input));
  const there = await library.readSaved(path);
  const isUnreturned = there !== null && !earlier.some(({ sha256 }) => sha256 === hashOf(there));
  const refusal = new GessoError("conflict", `${path} on ${backend} has changes that were not brought back.`);
  if (isUnreturned && !input.setAside) throw refusal;
  const setAside = isUnreturned ? await saveCopy(library, path, there) : null;

  const text = stringifyJson(document);
  // The row comes first, so that a file whose reply is lost can still be brought back.
  const loan = { ...key, mark, path, sha256: hashOf(text), createdAt: new Date(), document: stringifyJson(template) };
  await db.loan.create({ data: loan, select: { mark: true } });
  if (!(await library.save(path, text, { overwrite: there !== null }))) throw refusal;
  await db.loan.deleteMany({ where: { ...key, mark: { in: earlier.slice(KEPT_LOANS).map((old) => old.mark) } } });
  return { path, setAside };
}

/** Where a draft has a file in ComfyUI, and whether that has been saved there since. A backend that is down is left out. */
export async function listLoans(deps: Deps, caller: Caller, draft: DraftKey) {
  const loans = await readLoans(deps.db, rowKey(caller, draft));
  const views = (await deps.backends.registered()).map(async ({ name: backend, url }) => {
    const own = loans.filter((loan) => loan.backend === backend);
    if (!own[0]) return [];
    const { path } = own[0];
    const text = await (await libraryOf(deps, backend))
      .readSaved(path)
      .catch((error) => (error instanceof BackendError ? null : Promise.reject(error)));
    return text === null ? [] : { backend, url, path, hasChanges: !own.some(({ sha256 }) => sha256 === hashOf(text)) };
  });
  return (await Promise.all(views)).flat();
}

/** A draft's loans without their templates, the latest first. */
export function readLoans(db: Db, where: ReturnType<typeof rowKey> & { backend?: string }) {
  return db.loan.findMany({ where, omit: { document: true, priorDocument: true }, orderBy: { createdAt: "desc" } });
}

/** The SHA-256 of a file's text. */
export function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** A name that no other draft's file has: someone else's, or one that a commit took to a new branch. */
async function choosePath(db: Db, { id, branch, backend }: DraftKey & { backend: string }): Promise<string> {
  const stem = `Gesso/${id}${branch === MAIN ? "" : `@${branch.replaceAll("/", "+")}`}`;
  for (let count = 1; ; count++) {
    const path = `${stem}${count > 1 ? ` (${count})` : ""}.json`;
    if ((await db.loan.count({ where: { backend, path } })) === 0) return path;
  }
}

async function saveCopy(library: Library, path: string, text: string): Promise<string> {
  for (let count = 1; count <= 1000; count++) {
    const copy = path.replace(/\.json$/, ` (set aside${count > 1 ? ` ${count}` : ""}).json`);
    if (await library.save(copy, text, { overwrite: false })) return copy;
  }
  throw new GessoError("conflict", `There are too many copies of ${path}. Delete some in ComfyUI.`);
}
