import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { StartError } from "../start-error.ts";

/**
 * Keeps a second server out of a data folder, where both would work the same queue. Returns the way to let go.
 * It borrows SQLite's file lock, which the system releases however the process ends.
 */
export function lockFolder(data: string): () => void {
  let lock: Sqlite.Database | undefined;
  try {
    lock = new Sqlite(join(data, "lock"), { timeout: 1000 });
    lock.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
    return lock.close.bind(lock);
  } catch (error) {
    lock?.close();
    if (!(error instanceof Sqlite.SqliteError)) throw error;
    throw new StartError(
      error.code === "SQLITE_BUSY"
        ? `The data folder ${data} is in use by another Gesso. Stop that one, or choose another folder with --data and another port with --port.`
        : `The data folder ${data} cannot be written to (${error.message}). Check its permissions, or choose another with --data.`,
    );
  }
}
