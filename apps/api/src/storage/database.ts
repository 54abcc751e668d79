import { Prisma, PrismaClient } from "../../generated/prisma/client.ts";
import { migrate } from "./migrate.ts";
import { SqliteAdapter } from "./sqlite-adapter.ts";

export type * as Row from "../../generated/prisma/client.ts";

/** The database. */
export type Db = PrismaClient;

/** The database inside a transaction. */
export type Tx = Prisma.TransactionClient;

/** Opens a SQLite file, creating or migrating it first. */
export function openDatabase(file: string, migrations: string): Db {
  migrate(file, migrations);
  return new PrismaClient({
    adapter: new SqliteAdapter({ url: file }),
    // Any other format captures a stack trace for every query.
    errorFormat: "minimal",
    transactionOptions: { maxWait: 60_000, timeout: 60_000 },
  });
}

/** Whether a write failed because its key was taken. */
export function isDuplicate(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === "P2002";
}
