import { GessoError } from "../errors.ts";
import { UNFINISHED } from "../runs/status.ts";
import type { Settings } from "../settings.ts";
import type { Db } from "../storage/database.ts";

/** What keeps one app from crowding out the others. Both refuse with `rate_limited`. */
export interface Quotas {
  /** Counts one request of a token's. */
  spend(tokenId: string): void;
  /** Accepts runs, by default one, if the token has room for all of them. */
  queue<Result>(tokenId: string, accept: () => Promise<Result>, count?: number): Promise<Result>;
}

/** Counts requests in memory, and runs in the database. */
export function createQuotas(db: Db, { requestsPerSecond, queuedRuns }: Settings["perToken"]): Quotas {
  const buckets = new Map<string, { left: number; at: number }>();
  // Runs that are being accepted have no row yet, so a burst would pass the count together.
  const arriving = new Map<string, number>();
  return {
    spend(tokenId) {
      const at = performance.now();
      const last = buckets.get(tokenId) ?? { left: requestsPerSecond, at };
      const left = Math.min(requestsPerSecond, last.left + ((at - last.at) / 1000) * requestsPerSecond);
      if (left < 1) {
        const limit = `${requestsPerSecond} requests a second (GESSO_MAX_REQUESTS_PER_SECOND)`;
        throw new GessoError("rate_limited", `This token is above the limit of ${limit}. Try again in a second.`);
      }
      buckets.set(tokenId, { left: left - 1, at });
    },
    async queue(tokenId, accept, count = 1) {
      const ahead = arriving.get(tokenId) ?? 0;
      arriving.set(tokenId, ahead + count);
      try {
        const waiting = await db.run.count({ where: { callerId: tokenId, status: { in: UNFINISHED } } });
        if (waiting + ahead + count <= queuedRuns) return await accept();
        const limit = `${queuedRuns} unfinished runs (GESSO_MAX_QUEUED_RUNS)`;
        const cause = count === 1 ? "This token is at" : `${count} more runs would take this token past`;
        throw new GessoError("rate_limited", `${cause} the limit of ${limit}. Let some end, or cancel them.`);
      } finally {
        arriving.set(tokenId, (arriving.get(tokenId) ?? count) - count);
      }
    },
  };
}
