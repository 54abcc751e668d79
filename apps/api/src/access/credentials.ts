import { createHash, randomBytes } from "node:crypto";
import { GessoError } from "../errors.ts";
import type { Db } from "../storage/database.ts";

/** Who is asking. */
export interface Caller {
  id: string;
  name: string;
}

const HOUR_MS = 3_600_000;

/** How long each kind of credential lasts, in milliseconds. A token does not expire. */
export const LIFETIME_MS = { token: null, session: 30 * 24 * HOUR_MS, link: 24 * HOUR_MS } as const;

type Kind = keyof typeof LIFETIME_MS;

/** Makes a secret for a user. It cannot be read back later. */
export async function issueCredential(db: Db, userId: string, kind: Kind): Promise<string> {
  const secret = `gesso_${randomBytes(24).toString("hex")}`;
  const lifetime = LIFETIME_MS[kind];
  const expiresAt = lifetime === null ? null : new Date(Date.now() + lifetime);
  await db.credential.create({ data: { hash: hashOf(secret), kind, userId, expiresAt } });
  return secret;
}

/** The user whom a secret of this kind stands for, if it is good. */
export function findCaller(db: Db, secret: string, kind: Kind): Promise<Caller | null> {
  const good = { hash: hashOf(secret), kind, OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] };
  return db.user.findFirst({ where: { credentials: { some: good } }, select: { id: true, name: true } });
}

/** Ends a secret. Says whether this call was the one that ended it. */
export async function revokeCredential(db: Db, secret: string, kind: Kind): Promise<boolean> {
  const { count } = await db.credential.deleteMany({ where: { hash: hashOf(secret), kind } });
  return count === 1;
}

/** Trades a one-time link's code, or a token, for a session. */
export async function signIn(db: Db, secret: string): Promise<{ caller: Caller; session: string }> {
  const linked = await findCaller(db, secret, "link");
  const caller =
    linked && (await revokeCredential(db, secret, "link")) ? linked : await findCaller(db, secret, "token");
  if (!caller) {
    const next = "Paste the token from owner.token in Gesso's data folder, or restart Gesso for a new link.";
    throw new GessoError("unauthorized", `That link or token is wrong, used or expired. ${next}`);
  }
  return { caller, session: await issueCredential(db, caller.id, "session") };
}

function hashOf(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}
