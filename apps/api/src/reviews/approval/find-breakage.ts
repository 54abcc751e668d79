import type { TemplateChange } from "@gesso/templates";
import { diffTemplates, isRequired } from "@gesso/templates";
import { authoringCatalog } from "../../backends/authoring-catalog.ts";
import type { Deps } from "../../deps.ts";
import type { StoredRevision } from "../../registry/revision-store.ts";
import type { Db } from "../../storage/database.ts";
import { fromDocument } from "../../storage/document.ts";
import { pairOf, type Review, seenOf } from "../review.ts";
import type { AffectedToken, Breakage, Seen } from "../views.ts";

const DAYS = 30;

/** What a run's caller gave, as its row has it. */
interface Given {
  inputs: string[];
  preset: string | null;
}

/** What merging a review would break for apps, if anything. */
export async function findBreakage(deps: Deps, review: Review): Promise<Breakage | null> {
  const { number, approves, approvedId, beforeId, afterId, impact } = review;
  if (!approves || !approvedId || beforeId !== approvedId || impact !== "breaking") return null;
  const breakage = await findBroken(deps, approvedId, await deps.revisions.get(afterId));
  const said = await deps.db.reviewEvent.findMany({ where: { reviewNumber: number, type: "acknowledged" } });
  const current = said.find(
    ({ details }) => pairOf(fromDocument<{ seen: Seen }>(details).seen) === pairOf(seenOf(review)),
  );
  return breakage && { ...breakage, acknowledgedBy: current?.actor ?? null };
}

/** What going from the approved revision to another breaks, and for which apps. */
export async function findBroken(deps: Deps, approvedId: string, after: StoredRevision): Promise<Breakage | null> {
  const before = await deps.revisions.get(approvedId);
  const diff = diffTemplates(before, after, await authoringCatalog(deps), deps.settings.limits);
  const changes = diff.template.filter(({ impact }) => impact === "breaking");
  if (changes.length === 0) return null;
  const usesOf = (given: Given) => changes.flatMap((change) => touches(change, given, after));
  return { changes, tokens: await findTokens(deps.db, after.template.id, usesOf), days: DAYS, acknowledgedBy: null };
}

/** What a call like this one used that the change breaks. */
function touches({ part, name }: TemplateChange, { inputs, preset }: Given, { template }: StoredRevision): string[] {
  if (part === "preset") return preset === name ? [`preset ${name}`] : [];
  if (part === "output") return [`output ${name}`];
  if (part === "policy")
    return inputs.filter((input) => template.params.some((it) => it.name === input && it.type === "text"));
  if (part !== "param" || name === null) return ["the template"];
  if (inputs.includes(name)) return [name];
  const param = template.params.find((each) => each.name === name);
  const isPreset = template.presets.some((each) => each.name === preset && Object.hasOwn(each.values, name));
  return param && isRequired(param) && !isPreset ? [`no ${name}`] : [];
}

async function findTokens(db: Db, templateId: string, usesOf: (given: Given) => string[]): Promise<AffectedToken[]> {
  const now = new Date();
  const since = { gte: new Date(now.getTime() - DAYS * 86_400_000) };
  const tokens = await db.appToken.findMany({
    where: { revokedAt: null, OR: [{ expiresAt: null }, { expiresAt: { gt: now } }] },
    include: { fetches: { where: { templateId, at: since } } },
  });
  const calls = await db.run.groupBy({
    by: ["callerId", "given"],
    where: { templateId, createdAt: since, callerId: { startsWith: "token_" } },
    _count: true,
    _max: { createdAt: true },
  });
  const affected = tokens.flatMap(({ id, name, fetches: [fetched] }): AffectedToken[] => {
    const own = calls
      .filter(({ callerId }) => callerId === id)
      .map((call) => ({ ...call, uses: usesOf(fromDocument(call.given)) }));
    if (own.length === 0) return fetched ? [{ id, name, uses: [], runs: 0, lastUsedAt: fetched.at.toISOString() }] : [];
    const hit = own.filter(({ uses }) => uses.length > 0);
    if (hit.length === 0) return [];
    const lastUsedAt = new Date(Math.max(...hit.map(({ _max }) => _max.createdAt?.getTime() ?? 0))).toISOString();
    const runs = hit.reduce((sum, { _count }) => sum + _count, 0);
    return [{ id, name, uses: [...new Set(hit.flatMap(({ uses }) => uses))], runs, lastUsedAt }];
  });
  return affected.sort((a, b) => b.runs - a.runs || b.lastUsedAt.localeCompare(a.lastUsedAt));
}
