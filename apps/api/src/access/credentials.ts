import { createHash, randomBytes } from "node:crypto";
import { LRUCache } from "lru-cache";
import { GessoError } from "../errors.ts";
import type { Db, Row } from "../storage/database.ts";
import { type Caller, roleSchema } from "./caller.ts";

const HOUR_MS = 3_600_000;

/** How long each kind of credential lasts, in milliseconds. A token does not expire. */
export const LIFETIME_MS = { token: null, session: 30 * 24 * HOUR_MS, link: 24 * HOUR_MS } as const;

type Kind = keyof typeof LIFETIME_MS;

/** The secrets that stand for users. Every change goes through here, so that none is honoured after it has ended. */
export interface Credentials {
  /** Makes a secret for a user. It cannot be read back later. */
  issue(userId: string, kind: Kind): Promise<string>;
  /** The user whom a secret of this kind stands for, if it is good. */
  find(secret: string, kind: Kind): Promise<Caller | null>;
  /** Ends a secret. Says whether this call was the one that ended it. */
  revoke(secret: string, kind: Kind): Promise<boolean>;
  /** Ends all of a user's secrets, or those of one kind, and clears away expired ones. */
  revokeAll(userId: string, kind?: Kind): Promise<void>;
}

const REMEMBERED = 10_000;

/** Credentials in the database, with the good ones remembered so that a request costs no query. */
export function createCredentials(db: Db): Credentials {
  const remember = () => new LRUCache<string, Row.Credential & { user: Row.User }>({ max: REMEMBERED });
  let known = remember();

  async function end(where: Row.Prisma.CredentialWhereInput): Promise<number> {
    const { count } = await db.credential.deleteMany({ where });
    // A look-up that is under way holds the old cache, and so cannot put an ended secret into this one.
    known = remember();
    return count;
  }

  return {
    async issue(userId, kind) {
      const secret = `gesso_${randomBytes(24).toString("hex")}`;
      const lifetime = LIFETIME_MS[kind];
      const expiresAt = lifetime === null ? null : new Date(Date.now() + lifetime);
      await db.credential.create({ data: { hash: hashOf(secret), kind, userId, expiresAt } });
      return secret;
    },
    async find(secret, kind) {
      const [hash, cache] = [hashOf(secret), known];
      const include = { user: true };
      const found = cache.get(hash) ?? (await db.credential.findUnique({ where: { hash }, include }));
      if (found?.kind !== kind || (found.expiresAt && found.expiresAt <= new Date())) return null;
      cache.set(hash, found);
      return { id: found.user.id, name: found.user.name, role: roleSchema.parse(found.user.role) };
    },
    revoke: async (secret, kind) => (await end({ hash: hashOf(secret), kind })) === 1,
    revokeAll: async (userId, kind) => void (await end({ OR: [{ userId, kind }, { expiresAt: { lte: new Date() } }] })),
  };
}

/** Trades a one-time link's code, or a token, for a session. */
export async function signIn(credentials: Credentials, secret: string): Promise<{ caller: Caller; session: string }> {
  const linked = await credentials.find(secret, "link");
  const caller =
    linked && (await credentials.revoke(secret, "link")) ? linked : await credentials.find(secret, "token");
  if (!caller) {
    const next = "Paste the token from owner.token in Gesso's data folder, or restart Gesso for a new link.";
    throw new GessoError("unauthorized", `That link or token is wrong, used or expired. ${next}`);
  }
  return { caller, session: await credentials.issue(caller.id, "session") };
}

function hashOf(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}
