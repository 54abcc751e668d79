import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { GESSO, recordAudit } from "../audit/record-audit.ts";
import { newId } from "../new-id.ts";
import type { Db } from "../storage/database.ts";
import { hashOf, issueSecret, signOutEverywhere } from "./secrets.ts";
import { writePrivate } from "./write-private.ts";

/** Makes sure that there is an owner with a token, and returns a new one-time sign-in code, unless they are disabled. */
export async function prepareOwner(db: Db, data: string): Promise<string | null> {
  const owner =
    (await db.user.findFirst({ where: { isOwner: true } })) ??
    (await db.user.create({ data: { id: newId("user"), name: "Owner", role: "admin", isOwner: true } }));
  if (owner.disabledAt) return null;
  await ensureOwnerToken(db, owner.id, data);
  return issueSecret(db, { userId: owner.id, kind: "link" });
}

/**
 * Makes sure that the owner's token is in `<data>/owner.token`. If the file is gone or wrong, the old token and the
 * owner's sessions end: deleting it is how a leaked token is replaced.
 */
export async function ensureOwnerToken(db: Db, userId: string, data: string): Promise<void> {
  const path = join(data, "owner.token");
  const saved = await readFile(path, "utf8").catch(() => "");
  if (await db.credential.count({ where: { hash: hashOf(saved.trim()), userId, kind: "token" } })) return;
  const token = await db.$transaction(async (tx) => {
    const { count } = await tx.credential.deleteMany({ where: { userId } });
    await signOutEverywhere(tx, userId);
    const summary = "replaced the owner's token, whose file was gone or changed";
    if (count > 0) await recordAudit(tx, GESSO, { action: "token.replace", summary, details: { person: userId } });
    return issueSecret(tx, { userId, kind: "token" });
  });
  await writePrivate(path, token);
}
