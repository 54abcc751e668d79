import type Sqlite from "better-sqlite3";
import { LRUCache } from "lru-cache";

/**
 * Makes Prisma's adapter parse each SQL text once. It calls `prepare(sql).bind(args)` for every query, and a real
 * statement can be bound only once, so it gets a view that passes the arguments with each call.
 */
export function reuseStatements(connection: Sqlite.Database): void {
  const prepare = connection.prepare.bind(connection);
  const parse = (sql: string) => {
    const statement = prepare<unknown[]>(sql);
    return { statement, columns: statement.reader ? statement.columns() : [] };
  };
  const statements = new LRUCache<string, ReturnType<typeof parse>>({ max: 500, memoMethod: parse });
  const view = (parsed: ReturnType<typeof parse>, args: unknown[] = []) => ({
    reader: parsed.statement.reader,
    bind: (bound: unknown[]) => view(parsed, bound),
    columns: () => parsed.columns,
    run: () => parsed.statement.run(args),
    raw: () => ({ all: () => parsed.statement.raw().all(args) }),
  });
  Object.assign(connection, { prepare: (sql: string) => view(statements.memo(sql)) });
}
