import type { Template } from "@gesso/templates";
import type { Deps } from "../../deps.ts";
import { hashData } from "../environment/run-environment.ts";
import type { Lookup } from "./find-result.ts";

/**
 * Widens a lookup that is held to one revision to all with the very same graph. Their files embed nothing that the
 * caller could not fetch, so a new pipeline costs an app no GPU time either.
 */
export async function acrossPipelines({ db, revisions }: Deps, lookup: Lookup, { graph }: Template): Promise<Lookup> {
  const { cacheKey, revisionId: own } = lookup;
  if (typeof own !== "string") return lookup;
  const where = { cacheKey, environmentKey: { not: null }, revisionId: { not: own } };
  const runs = await db.run.findMany({ where, orderBy: { id: "desc" }, select: { revisionId: true }, take: 8 });
  const kin = [own];
  for (const id of new Set(runs.flatMap(({ revisionId }) => revisionId ?? [])))
    if (hashData((await revisions.get(id)).template.graph) === hashData(graph)) kin.push(id);
  return { ...lookup, revisionId: { in: kin } };
}
