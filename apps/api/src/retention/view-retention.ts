import type { Deps } from "../deps.ts";
import { DAY_MS } from "./free-files.ts";

/** How long files are kept, and about how much the kept outputs come to. */
export async function viewRetention({ db, settings: { keepMs } }: Deps) {
  const { _sum } = await db.output.aggregate({
    where: { run: { freedAt: null, cachedFrom: null } },
    _sum: { size: true },
  });
  return {
    keepDays: keepMs === undefined ? null : keepMs / DAY_MS,
    outputBytes: Number(_sum.size ?? 0),
    pinnedRuns: await db.run.count({ where: { pinnedBy: { not: null } } }),
  };
}
