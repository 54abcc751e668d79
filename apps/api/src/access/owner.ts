import { readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Deps } from "../deps.ts";
import { newId } from "../new-id.ts";

/**
 * Makes sure that there is an owner whose token is in `<data>/owner.token`, and returns a new one-time sign-in code.
 * If the file is gone or wrong, the old token and every session end: deleting it is how a leaked token is replaced.
 */
export async function prepareOwner({ db, credentials }: Deps, data: string): Promise<string> {
  const owner =
    (await db.user.findFirst({ orderBy: { id: "asc" } })) ??
    (await db.user.create({ data: { id: newId("user"), name: "Owner", role: "admin" } }));
  const path = join(data, "owner.token");
  const saved = await readFile(path, "utf8").catch(() => "");
  if (!(await credentials.find(saved.trim(), "token"))) {
    await credentials.revokeAll(owner.id);
    await rm(`${path}.new`, { force: true });
    await writeFile(`${path}.new`, `${await credentials.issue(owner.id, "token")}\n`, { mode: 0o600 });
    await rename(`${path}.new`, path);
  }
  await credentials.revokeAll(owner.id, "link");
  return credentials.issue(owner.id, "link");
}
