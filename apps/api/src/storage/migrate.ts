import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { StartError } from "../start-error.ts";

/** Applies the SQL files that a database has not had yet, each whole or not at all. */
export function migrate(file: string, folder: string): void {
  const db = new Sqlite(file);
  try {
    db.exec("CREATE TABLE IF NOT EXISTS _migration (name TEXT PRIMARY KEY, appliedAt TEXT NOT NULL)");
    const applied = db.prepare<[], string>("SELECT name FROM _migration").pluck().all();
    const names = readdirSync(folder)
      .filter((name) => name.endsWith(".sql"))
      .sort();
    if (applied.some((name) => !names.includes(name))) {
      throw new StartError(`${file} was written by a newer Gesso, and was left untouched. Update Gesso to open it.`);
    }
    // Prisma's migrations rebuild tables. With foreign keys on, dropping the old one would delete its children,
    // and the PRAGMA inside the file does nothing once a transaction is open.
    db.pragma("foreign_keys = OFF");
    const apply = db.transaction((name: string) => {
      db.exec(readFileSync(join(folder, name), "utf8"));
      if (db.prepare("PRAGMA foreign_key_check").get())
        throw new Error(`${name} would leave rows without their parent.`);
      db.prepare("INSERT INTO _migration VALUES (?, ?)").run(name, new Date().toISOString());
    });
    for (const name of names) if (!applied.includes(name)) apply(name);
  } finally {
    db.close();
  }
}
