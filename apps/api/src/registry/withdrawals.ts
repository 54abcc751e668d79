import type { Db, Row } from "../storage/database.ts";

/** The withdrawn revisions. They are few, and each request of an app asks, so they are kept in memory. */
export interface Withdrawals {
  /** Not for use inside a transaction. */
  find(revisionId: string): Promise<Row.Withdrawal | undefined>;
  /** Drops what is remembered. Call it once one has been added or removed. */
  forget(): void;
}

/** Reads the table when it is first asked, and after each change. */
export function createWithdrawals(db: Db): Withdrawals {
  let known: Promise<Map<string, Row.Withdrawal>> | undefined;
  const forget = () => {
    known = undefined;
  };
  async function read() {
    try {
      return new Map((await db.withdrawal.findMany()).map((row) => [row.revisionId, row]));
    } catch (error) {
      forget();
      throw error;
    }
  }
  return {
    async find(revisionId) {
      known ??= read();
      return (await known).get(revisionId);
    },
    forget,
  };
}

/** What an app is told of a withdrawn revision. */
export function describeWithdrawal({ templateId, revisionId, reason }: Row.Withdrawal, version: number | null): string {
  return `${templateId}@${version ? `v${version}` : revisionId.slice(0, 7)} was withdrawn: ${reason}`;
}
