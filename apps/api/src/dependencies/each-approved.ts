import { setImmediate as yieldTurn } from "node:timers/promises";
import { type Catalog, type Dependencies, mergeCatalogs } from "@gesso/graph-core";
import { templateDependencies } from "@gesso/templates";
import { knownCatalogs } from "../backends/authoring-catalog.ts";
import type { ApprovedTemplate } from "../backends/views.ts";
import type { Deps } from "../deps.ts";
import type { StoredRevision } from "../registry/revision-store.ts";
import { STARTER_AUTHOR } from "../registry/seed-starters.ts";

/** What apps get of one template, and what that needs. */
export interface Approved {
  template: ApprovedTemplate;
  isStarter: boolean;
  revision: StoredRevision;
  needs: Dependencies;
}

/** Every approved template that is not withdrawn, or `only` some. An `earlier` catalog names packs that have since gone. */
export async function* eachApproved(
  deps: Deps,
  { only, earlier }: { only?: string[]; earlier?: Catalog } = {},
): AsyncGenerator<Approved> {
  const { db, revisions, withdrawals, settings } = deps;
  const rows = await db.template.findMany({
    where: { id: only && { in: only } },
    orderBy: { id: "asc" },
    select: { id: true, versions: { orderBy: { number: "desc" }, take: 1, omit: { triedOn: true } } },
  });
  const signatures = mergeCatalogs(...(await knownCatalogs(deps)), ...(earlier ? [earlier] : []));
  for (const { id, versions } of rows) {
    const [version] = versions;
    if (!version || (await withdrawals.find(version.revisionId))) continue;
    await yieldTurn();
    const revision = await revisions.get(version.revisionId);
    yield {
      template: { id, title: revision.template.title, version: `v${version.number}` },
      isStarter: version.number === 1 && version.approvedBy === STARTER_AUTHOR,
      revision,
      needs: templateDependencies(revision, signatures, settings.limits),
    };
  }
}
