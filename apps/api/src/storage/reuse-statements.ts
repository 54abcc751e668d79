import type Sqlite from "better-sqlite3";
import { LRUCache } from "lru-cache";

/**
 * Makes Prisma's adapter parse each SQL text once. It calls `prepare(sql).bind(args)` for every query, and a real
 * statement can be bound only once, so it gets a view that passes the arguments with each call.
 */
export function reuseStatements(connection: Sqlite.Database): void {
  const prepare = connection.prepare.bind(connection);
  const statements = new LRUCache<string, Sqlite.Statement>({ max: 500, memoMethod: (sql) => prepare(sql) });
  const view = (statement: Sqlite.Statement, args: unknown[] = []) => ({
    reader: statement.reader,
    bind: (bound: unknown[]) => view(statement, bound),
    columns: () => statement.columns(),
    run: () => statement.run(args),
    raw: () => ({ all: () => statement.raw().all(args) }),
  });
  Object.assign(connection, { prepare: (sql: string) => view(statements.memo(sql)) });
}
