import { existsSync } from "node:fs";
import { join } from "node:path";
import { GESSO, recordAudit } from "../audit/record-audit.ts";
import { freeName } from "../people/identity.ts";
import { StartError } from "../start-error.ts";
import { openDatabase } from "../storage/database.ts";
import { lockFolder } from "../storage/lock-folder.ts";
import { ensureOwnerToken } from "./owner.ts";
import { resetPath } from "./reset-password.ts";
import { issueSecret } from "./secrets.ts";

/** The owner's way back in. */
export interface Recovery {
  name: string;
  secret: string;
  /** Of the page that takes the secret. */
  path: string;
  /** Whether a server is running on the folder. */
  isServing: boolean;
}

/**
 * For whoever has the server's shell: makes the owner an active admin, with a one-time link that sets a new password.
 * A server may be running on the folder. It learns of the change when the link is first read.
 */
export async function recoverOwner(data: string, migrations: string): Promise<Recovery> {
  const file = join(data, "gesso.db");
  const missing = new StartError(`There is no Gesso in ${data}. Name the server's data folder with --data.`);
  if (!existsSync(file)) throw missing;
  const db = openDatabase(file, migrations);
  try {
    // A write first, so that SQLite waits for the server's turn to end and does not refuse a stale read.
    const owner = await db.$transaction(async (tx) => {
      await tx.user.updateMany({ where: { isOwner: true }, data: { role: "admin", disabledAt: null } });
      const found = await tx.user.findFirst({ where: { isOwner: true } });
      if (!found) throw missing;
      const name = await freeName(tx, found.name, found.id);
      const summary = `recovered the owner, ${name}, from the server's shell`;
      await recordAudit(tx, GESSO, { action: "person.recover", summary, details: { person: found.id } });
      return tx.user.update({ where: { id: found.id }, data: { name } });
    });
    await ensureOwnerToken(db, owner.id, data);
    const secret = await issueSecret(db, { userId: owner.id, kind: "reset" });
    return { name: owner.name, secret, path: resetPath(secret), isServing: isLocked(data) };
  } finally {
    await db.$disconnect();
  }
}

function isLocked(data: string): boolean {
  try {
    lockFolder(data)();
    return false;
  } catch {
    return true;
  }
}
