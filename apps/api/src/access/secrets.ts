import { createHash, randomBytes } from "node:crypto";
import type { Row, Tx } from "../storage/database.ts";

const DAY_MS = 86_400_000;

/** The owner's `token`, the CLI's `login`, the `link` that signs in, and the link that can `reset` a password. */
const LIFETIME_MS = { token: null, login: 90 * DAY_MS, link: DAY_MS, reset: DAY_MS } as const;

type Kind = keyof typeof LIFETIME_MS;

/** A secret too long to guess, and so safe to keep under a fast hash. */
export function newSecret(): string {
  return `gesso_${randomBytes(24).toString("hex")}`;
}

/** What the database keeps of a secret. */
export function hashOf(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}

/** Makes a secret that stands for a person. It cannot be read back later. A link replaces the one before it. */
export async function issueSecret(tx: Tx, of: { userId: string; kind: Kind; label?: string }): Promise<string> {
  const { userId, kind } = of;
  const replaced = kind === "link" || kind === "reset" ? [{ userId, kind }] : [];
  await tx.credential.deleteMany({ where: { OR: [{ expiresAt: { lte: new Date() } }, ...replaced] } });
  const [secret, lifetime] = [newSecret(), LIFETIME_MS[kind]];
  const expiresAt = lifetime === null ? null : new Date(Date.now() + lifetime);
  await tx.credential.create({ data: { ...of, hash: hashOf(secret), expiresAt } });
  return secret;
}

/** The person whom a one-time link stands for, while it is good. */
export function findLink(tx: Tx, secret: string, kind: "link" | "reset"): Promise<Row.User | null> {
  const some = { hash: hashOf(secret), kind, expiresAt: { gt: new Date() } };
  return tx.user.findFirst({ where: { disabledAt: null, credentials: { some } } });
}

/** The same, using the link up. Of two callers at once, one gets the person. */
export async function spendLink(tx: Tx, secret: string, kind: "link" | "reset"): Promise<Row.User | null> {
  const user = await findLink(tx, secret, kind);
  return user && (await tx.credential.deleteMany({ where: { hash: hashOf(secret) } })).count === 1 ? user : null;
}

/** Ends a person's sessions, CLI logins and links, but for the one with the id `keep`. */
export async function signOutEverywhere(tx: Tx, userId: string, keep = ""): Promise<void> {
  await tx.session.deleteMany({ where: { userId, id: { not: keep } } });
  await tx.credential.deleteMany({ where: { userId, kind: { not: "token" }, hash: { not: keep } } });
}
