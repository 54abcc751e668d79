import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { inChunks } from "../in-chunks.ts";
import { visibleRuns } from "../runs/run-access.ts";
import type { Db } from "../storage/database.ts";
import type { Tally, Usage, UsageLine } from "./views.ts";

const DAY_MS = 86_400_000;
const daySchema = z.iso.date("write a date as 2030-12-31");

/** Which runs to add up. */
export const usageFilterSchema = z.object({
  since: daySchema.optional().describe("The first day, in UTC. By default, the span is 30 days."),
  until: daySchema.optional().describe("The last day, in UTC. By default, today."),
  template: z.string().max(200).optional(),
});

const NOTHING: Tally = { runs: 0, failed: 0, cached: 0, gpuMs: 0, cost: 0, unpricedMs: 0, savedMs: 0, savedCost: 0 };

/** Adds up the runs that ended in a span of days, among those that the caller may see. */
export async function readUsage(
  { db, settings }: Deps,
  caller: Caller,
  filter: z.infer<typeof usageFilterSchema>,
): Promise<Usage> {
  const { until = dayOf(Date.now()), since = dayOf(Date.parse(until) - 29 * DAY_MS), template } = filter;
  if (since > until) throw new GessoError("invalid_request", `${since} is after ${until}. Give the earlier day first.`);
  if (template !== undefined && (await db.template.count({ where: { id: template } })) === 0)
    throw new GessoError("not_found", `There is no template "${template}". The Templates page lists them.`);
  const groups = await tallyGroups(db, caller, { since, until, template });
  const sumBy = (nameOf: (group: (typeof groups)[number]) => [key: string, name?: string]) => {
    const lines = new Map<string, UsageLine>();
    for (const group of groups) {
      const [key, name = key] = nameOf(group);
      lines.set(key, { key, name, ...add(lines.get(key) ?? NOTHING, group.tally) });
    }
    return [...lines.values()].sort((a, b) => b.gpuMs - a.gpuMs || b.runs - a.runs || a.name.localeCompare(b.name));
  };
  return {
    since,
    until,
    currency: settings.currency,
    total: groups.map(({ tally }) => tally).reduce(add, NOTHING),
    by: {
      template: sumBy(({ templateId }) => [templateId]),
      caller: sumBy((group) => [group.callerId, group.caller]),
      backend: sumBy(({ backend }) => [backend]),
      day: sumBy(({ endedOn }) => [endedOn ?? ""]).sort((a, b) => a.key.localeCompare(b.key)),
    },
  };
}

async function tallyGroups(db: Db, caller: Caller, { since, until, template }: z.infer<typeof usageFilterSchema>) {
  const by = ["endedOn", "templateId", "callerId", "caller", "backend", "status", "cachedFrom"] as const;
  const where = { ...visibleRuns(caller), templateId: template, endedOn: { gte: since, lte: until } };
  const sum = async (cost: null | { not: null }) =>
    db.run.groupBy({ by: [...by], where: { ...where, cost }, _count: true, _sum: { gpuMs: true, cost: true } });
  // In the order of days, so that a caller who was renamed goes by their latest name.
  const groups = [...(await sum(null)), ...(await sum({ not: null }))].sort((a, b) =>
    (a.endedOn ?? "").localeCompare(b.endedOn ?? ""),
  );
  const originals = await readOriginals(db, [...new Set(groups.flatMap(({ cachedFrom }) => cachedFrom ?? []))]);
  return groups.map(({ _count: runs, _sum: { gpuMs, cost }, ...group }) => {
    const original = originals.get(group.cachedFrom ?? "");
    const tally: Tally = {
      runs,
      failed: group.status === "failed" ? runs : 0,
      cached: group.cachedFrom ? runs : 0,
      gpuMs: gpuMs ?? 0,
      cost: cost ?? 0,
      unpricedMs: cost === null ? (gpuMs ?? 0) : 0,
      savedMs: runs * (original?.gpuMs ?? 0),
      savedCost: runs * (original?.cost ?? 0),
    };
    return { ...group, tally };
  });
}

/** A cached run saves what the run that answered it took. */
async function readOriginals(db: Db, ids: string[]) {
  const select = { id: true, gpuMs: true, cost: true };
  const originals = new Map<string, { gpuMs: number | null; cost: number | null }>();
  for (const chunk of inChunks(ids)) {
    for (const run of await db.run.findMany({ where: { id: { in: chunk } }, select })) originals.set(run.id, run);
  }
  return originals;
}

function add(a: Tally, b: Tally): Tally {
  const sum = { ...NOTHING };
  for (const key of Object.keys(NOTHING) as (keyof Tally)[]) sum[key] = a[key] + b[key];
  return sum;
}

function dayOf(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}
