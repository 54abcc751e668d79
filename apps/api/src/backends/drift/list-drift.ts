import type { z } from "zod";
import { eachApproved } from "../../dependencies/each-approved.ts";
import { findFaults } from "../../dependencies/find-faults.ts";
import type { Deps } from "../../deps.ts";
import { type Page, type pageSchema, toPage } from "../../page.ts";
import type { Db } from "../../storage/database.ts";
import { fromDocument } from "../../storage/document.ts";
import { lastCatalog } from "../last-catalog.ts";
import { findBackend } from "../setup/find-backend.ts";
import type { DriftView } from "../views.ts";
import type { DriftDocument } from "./survey-backend.ts";

/** A backend's changes, newest first. Those of an earlier backend of the same name are left out. */
export async function listDrift(
  db: Db,
  { name, cursor, limit }: z.infer<typeof pageSchema> & { name: string },
): Promise<Page<DriftView>> {
  const before = /^\d{1,9}$/.test(cursor ?? "") ? { lt: Number(cursor) } : undefined;
  const rows = await db.drift.findMany({
    where: { ...(await ownRows(db, name)), id: before },
    orderBy: { id: "desc" },
    take: limit + 1,
  });
  const views = rows.map(({ id, createdAt, document }) => ({
    id,
    noticedAt: createdAt.toISOString(),
    ...fromDocument<DriftDocument>(document),
  }));
  return toPage(views, limit, ({ id }) => String(id));
}

/** The ids of the templates that a change to a backend broke, and that it still cannot run. The backend is not asked. */
export async function stillBroken(deps: Deps, name: string): Promise<string[]> {
  const rows = await deps.db.drift.findMany({
    where: { ...(await ownRows(deps.db, name)), NOT: { document: { contains: '"broken":[]' } } },
  });
  const only = [
    ...new Set(rows.flatMap((row) => fromDocument<DriftDocument>(row.document).broken.map(({ id }) => id))),
  ];
  const catalog = only.length > 0 && (await lastCatalog(deps, name));
  if (!catalog) return [];
  const ids: string[] = [];
  for await (const { template, revision, needs } of eachApproved(deps, { only }))
    if (findFaults(revision, needs, catalog).length > 0) ids.push(template.id);
  return ids;
}

async function ownRows(db: Db, name: string) {
  return { backend: name, createdAt: { gte: (await findBackend(db, name)).createdAt } };
}
