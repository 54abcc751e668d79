import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import type { SqlDriverAdapter, Transaction } from "@prisma/driver-adapter-utils";
import { Mutex } from "async-mutex";
import Sqlite from "better-sqlite3";
import { reuseStatements } from "./reuse-statements.ts";

/**
 * Prisma's adapter has one connection and locks only transactions, so a plain write can run inside someone else's
 * transaction and vanish with its rollback. This one takes turns for everything.
 * It follows that the outer client must never be used inside a transaction callback: it would wait for ever.
 */
export class SqliteAdapter extends PrismaBetterSqlite3 {
  override async connect(): Promise<SqlDriverAdapter> {
    const adapter = await super.connect();
    await adapter.executeScript("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON;");
    if ("client" in adapter && adapter.client instanceof Sqlite) reuseStatements(adapter.client);
    const turn = new Mutex();
    return {
      provider: adapter.provider,
      adapterName: adapter.adapterName,
      queryRaw: (query) => turn.runExclusive(() => adapter.queryRaw(query)),
      executeRaw: (query) => turn.runExclusive(() => adapter.executeRaw(query)),
      executeScript: (script) => turn.runExclusive(() => adapter.executeScript(script)),
      dispose: () => turn.runExclusive(() => adapter.dispose()),
      async startTransaction(isolation) {
        const release = await turn.acquire();
        try {
          return releasingAtEnd(await adapter.startTransaction(isolation), release);
        } catch (error) {
          release();
          throw error;
        }
      },
    };
  }
}

function releasingAtEnd(transaction: Transaction, release: () => void): Transaction {
  const commit = transaction.commit.bind(transaction);
  const rollback = transaction.rollback.bind(transaction);
  // After a failed COMMIT, or a timeout, Prisma may end the transaction without sending ROLLBACK.
  // SQLite's "no transaction is active" is the usual answer here, and means that all is well.
  const abandon = () => transaction.executeRaw({ sql: "ROLLBACK", args: [], argTypes: [] }).catch(() => {});
  let ended: Promise<void> | undefined;
  const endOnce = (end: () => Promise<void>) => () => {
    ended ??= end().finally(release);
    return ended;
  };
  return Object.assign(transaction, { commit: endOnce(commit), rollback: endOnce(() => abandon().then(rollback)) });
}
