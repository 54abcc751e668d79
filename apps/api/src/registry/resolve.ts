import { parseAddress } from "@gesso/templates";
import { z } from "zod";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import type { Db } from "../storage/database.ts";
import { APPROVED, HASH_PATTERN, MAIN, readRef, VERSION_PATTERN } from "./refs.ts";
import type { StoredRevision } from "./revision-store.ts";

/** A ref in a request. */
export const refSchema = z.string().min(1).max(200).describe("A label, version (`v3`), branch or revision hash.");

/** A template, and optionally a ref of it. */
export const addressSchema = z.object({ id: z.string().max(200), ref: refSchema.optional() });

/** A template, and optionally a ref of it. */
export type Address = z.infer<typeof addressSchema>;

/** What an address points at. */
export interface Resolved {
  revision: StoredRevision;
  /** The version that was asked for, or else this revision's latest; null if it was never approved. */
  version: number | null;
}

/** Finds the revision that an address means. With no ref, that is the approved one. For an app, use `resolveFor`. */
export async function resolve(deps: Deps, { id, ref = APPROVED }: Address): Promise<Resolved> {
  const found = await lookUp(deps, { id, ref });
  if (!found) throw await explainMissing(deps.db, id, ref);
  return found;
}

/** The revision that an address means, if there is one. */
export async function lookUp({ db, revisions }: Deps, { id, ref }: Required<Address>): Promise<Resolved | undefined> {
  const named = VERSION_PATTERN.exec(ref)?.[1];
  if (named || ref === APPROVED) {
    // `approved` moves in the transaction that takes a version, so it is always at the latest one.
    const where = { templateId: id, ...(named && { number: Number(named) }) };
    const version = await db.version.findFirst({ where, orderBy: { number: "desc" } });
    if (version) return { revision: await revisions.get(version.revisionId), version: version.number };
  }
  const revisionId = HASH_PATTERN.test(ref) ? await findByHash(db, { id, ref }) : await readRef(db, id, ref);
  if (!revisionId) return undefined;
  const latest = await db.version.findFirst({
    where: { revisionId },
    orderBy: { number: "desc" },
    select: { number: true },
  });
  return { revision: await revisions.get(revisionId), version: latest?.number ?? null };
}

/** One address from a path's `id` or `id@ref`, and any other place where a ref was given. Two that differ are refused. */
export function addressOf(path: string, ...refs: (string | null | undefined)[]): Address {
  const { id, ref } = parseAddress(path);
  const given = [...new Set([ref, ...refs].filter((each) => typeof each === "string"))];
  if (given.length < 2) return { id, ref: given[0] };
  throw GessoError.listing("invalid_request", [
    { param: "ref", message: `ref is given as both ${given.join(" and ")}. Give it once.` },
  ]);
}

/** The branch that authors mean when they name none: `main`, or the first one of a template that began elsewhere. */
export async function defaultBranch(db: Db, templateId: string): Promise<string> {
  const branches = await db.ref.findMany({ where: { templateId, kind: "branch" }, orderBy: { name: "asc" } });
  return branches.some((branch) => branch.name === MAIN) ? MAIN : (branches[0]?.name ?? MAIN);
}

/** The one revision whose hash begins so, among all of a template's or among those that were ever `approved`. */
export async function findByHash(
  db: Db,
  { id: templateId, ref: prefix, approved }: Required<Address> & { approved?: boolean },
): Promise<string | undefined> {
  const found = await db.revision.findMany({
    where: { templateId, id: { startsWith: prefix }, ...(approved && { versions: { some: {} } }) },
    select: { id: true },
    take: 2,
  });
  if (found.length > 1)
    throw new GessoError("conflict", `Several revisions of ${templateId} begin with ${prefix}. Give more digits.`);
  return found[0]?.id;
}

async function explainMissing(db: Db, id: string, ref: string): Promise<GessoError> {
  const template = await db.template.findUnique({
    where: { id },
    select: {
      refs: { select: { name: true }, take: 10 },
      versions: { select: { number: true }, orderBy: { number: "desc" }, take: 1 },
    },
  });
  if (!template) {
    const recent = await db.template.findMany({ select: { id: true }, orderBy: { updatedAt: "desc" }, take: 5 });
    const known = recent.length > 0 ? ` Recent ones: ${recent.map((row) => row.id).join(", ")}.` : "";
    return new GessoError(
      "not_found",
      `There is no template "${id}". Check the id, or push a workflow under it.${known}`,
    );
  }
  if (ref === APPROVED) {
    const branch = await defaultBranch(db, id);
    const next = `Approve it in the web app or with \`gesso approve ${id}@${branch}\`, or ask for a branch, as in ${id}@${branch}.`;
    return new GessoError("not_approved", `${id} has no approved revision yet. ${next}`);
  }
  const names = [...template.refs.map(({ name }) => name), ...template.versions.map(({ number }) => `v${number}`)];
  return new GessoError(
    "not_found",
    `${id} has no branch, label, version or revision "${ref}". It has ${names.join(", ")}.`,
  );
}
