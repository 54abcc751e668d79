import { compile, type Finding } from "@gesso/graph-core";
import { authoringCatalog } from "../../backends/authoring-catalog.ts";
import type { Deps } from "../../deps.ts";
import { readAncestry } from "../../history/ancestry.ts";
import { isAsCompiled } from "../../history/as-pulled.ts";
import { readFindings } from "../../registry/revision-store.ts";
import { fromDocument } from "../../storage/document.ts";
import type { Review } from "../review.ts";

const CODE = "prompt_differs";

/** Where the prompt that a review would land is not what its graph shows. An imported prompt can outlast its commit. */
export async function findMismatches(deps: Deps, { templateId, afterId, approvedId }: Review): Promise<Finding[]> {
  const { db } = deps;
  const own = (await readFindings(db, afterId)).filter(({ code }) => code === CODE);
  if (own.some(isUnlisted)) return own;
  const where = { templateId, findings: { contains: CODE } };
  const marked = await db.revision.findMany({ where, select: { id: true, findings: true } });
  if (marked.length === 0) return own;

  const ancestry = await readAncestry(db, templateId);
  const [reached, approved] = [ancestry.reach([afterId]), ancestry.reach(approvedId ? [approvedId] : [])];
  const inherited = marked
    .filter(({ id }) => reached.has(id) && !approved.has(id))
    .flatMap(({ findings }) => fromDocument<Finding[]>(findings))
    .find(isUnlisted);
  if (!inherited) return own;
  const after = await deps.revisions.get(afterId);
  const compiled = compile(after.template.graph, await authoringCatalog(deps), deps.settings.limits);
  return isAsCompiled(after, compiled) ? own : [...own, inherited];
}

/** A picture's mismatches are listed one by one. An import's are not, so nobody can say that they are harmless. */
export function isUnlisted({ code, node }: Finding): boolean {
  return code === CODE && node === null;
}
