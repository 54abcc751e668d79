import type { Caller } from "../access/caller.ts";
import { SANDBOX } from "../backends/backend-pool.ts";
import type { Deps } from "../deps.ts";
import { mayCancel, visibleRuns } from "../runs/run-access.ts";
import { UNFINISHED } from "../runs/status.ts";
import { fromDocument } from "../storage/document.ts";
import type { Prospect } from "./jobs.ts";
import type { Terms } from "./ticket.ts";
import type { QueueEntry, QueueView } from "./views.ts";

const MOST_ENTRIES = 200;

type Place = Prospect & { id: string; count: number };

/** The queue as a person sees it. */
export async function viewQueue(deps: Deps, caller: Caller): Promise<QueueView> {
  const { db, jobs, backends } = deps;
  const unfinished = await db.run.findMany({
    where: { status: { in: UNFINISHED } },
    select: { id: true, batchId: true },
  });
  const batchOf = new Map(unfinished.map(({ id, batchId }) => [id, batchId]));
  const prospects = [...jobs.forecast().runs].filter(([id]) => batchOf.has(id));
  const places = new Map<string, Place>();
  for (const [id, prospect] of prospects) {
    const key = (prospect.position > 0 && batchOf.get(id)) || id;
    const first = places.get(key) ?? { ...prospect, id, count: 0 };
    places.set(key, { ...first, count: first.count + 1, endsInMs: latest(first.endsInMs, prospect.endsInMs) });
  }
  const all = [...places.values()];
  const registered = await backends.registered();
  const hasSandbox = registered.length === 0 || jobs.standing(SANDBOX).held > 0;
  const stations = [...registered, ...(hasSandbox ? [{ name: SANDBOX, slots: 1, isDraining: false }] : [])];
  const waiting = prospects.filter(([, { position }]) => position > 0).length;
  return {
    running: prospects.length - waiting,
    waiting,
    clearInMs: all.reduce<number | null>((most, { endsInMs }) => latest(most, endsInMs), 0),
    backends: stations.map(({ name, slots, isDraining }) => ({ name, slots, isDraining, ...jobs.standing(name) })),
    entries: await describePlaces(deps, caller, all.slice(0, MOST_ENTRIES)),
    unlisted: all.slice(MOST_ENTRIES).reduce((sum, { count }) => sum + count, 0),
  };
}

function latest(a: number | null, b: number | null): number | null {
  return a === null || b === null ? null : Math.max(a, b);
}

async function describePlaces({ db, jobs }: Deps, caller: Caller, places: Place[]): Promise<QueueEntry[]> {
  const where = { id: { in: places.map(({ id }) => id) } };
  const visible = await db.run.findMany({ where: { ...where, ...visibleRuns(caller) }, select: { id: true } });
  const runs = await db.run.findMany({
    where,
    omit: { plan: true, manifest: true, words: true, inputs: true, given: true },
    include: { batch: { select: { id: true, title: true } } },
  });
  return places.flatMap(({ id, ...place }) => {
    const run = runs.find((each) => each.id === id);
    if (!run) return [];
    const isVisible = visible.some((each) => each.id === id);
    return {
      ...place,
      id: isVisible ? id : null,
      template: isVisible ? run.templateId : null,
      caller: run.caller,
      backend: run.status === "running" ? run.backend : fromDocument<Terms>(run.ticket).pin,
      batch: run.batch,
      isStuck: run.status === "running" && jobs.standing(run.backend).trouble !== null,
      isRetry: run.retryAt !== null,
      mayCancel: isVisible && mayCancel(caller, run),
      createdAt: run.createdAt.toISOString(),
    };
  });
}
