import { createHash, randomBytes } from "node:crypto";
import { join } from "node:path";
import Database from "better-sqlite3";
import { connectAs } from "./start-test-server.ts";

/** Someone with a role and a token, written straight into a test server's database, which skips hashing a password. */
export function addPerson(server, role, name = role) {
  const id = `user_z${randomBytes(8).toString("hex")}`;
  const token = `gesso_${randomBytes(24).toString("hex")}`;
  const db = new Database(join(server.data, "gesso.db"));
  try {
    db.prepare("INSERT INTO User (id, name, role) VALUES (?, ?, ?)").run(id, name, role);
    const hash = createHash("sha256").update(token).digest("hex");
    db.prepare("INSERT INTO Credential (hash, kind, userId) VALUES (?, 'token', ?)").run(hash, id);
  } finally {
    db.close();
  }
  return { id, name, ...connectAs(server, token) };
}
