import { readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { newId } from "../new-id.ts";
import type { Db } from "../storage/database.ts";
import { findCaller, issueCredential } from "./credentials.ts";

/**
 * Makes sure that there is an owner whose token is in `<data>/owner.token`, and returns a new one-time sign-in code.
 * If the file is gone or wrong, the old token and every session end: deleting it is how a leaked token is replaced.
 */
export async function prepareOwner(db: Db, data: string): Promise<string> {
  const owner =
    (await db.user.findFirst({ orderBy: { id: "asc" } })) ??
    (await db.user.create({ data: { id: newId("user"), name: "Owner" } }));
  const path = join(data, "owner.token");
  const saved = await readFile(path, "utf8").catch(() => "");
  if (!(await findCaller(db, saved.trim(), "token"))) {
    await db.credential.deleteMany({ where: { userId: owner.id } });
    await rm(`${path}.new`, { force: true });
    await writeFile(`${path}.new`, `${await issueCredential(db, owner.id, "token")}\n`, { mode: 0o600 });
    await rename(`${path}.new`, path);
  }
  await db.credential.deleteMany({ where: { OR: [{ kind: "link" }, { expiresAt: { lte: new Date() } }] } });
  return issueCredential(db, owner.id, "link");
}
