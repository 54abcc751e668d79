import { createHash } from "node:crypto";
import type { FastifyBaseLogger } from "fastify";
import { LRUCache } from "lru-cache";
import type { Caller, Grant } from "../access/caller.ts";
import type { Db, Row } from "../storage/database.ts";

/** How an app's token begins, which tells it from a person's. */
export const APP_TOKEN_PREFIX = "gesso_app_";

/** The secrets that stand for apps, and what is known of their use. */
export interface AppTokens {
  /** The app that a secret stands for, if it is good. */
  find(secret: string): Promise<Caller | null>;
  /** Drops what is remembered. Call it once a token has been changed. */
  forget(): void;
  /** Notes that an app fetched a template. */
  noteFetch(tokenId: string, templateId: string): Promise<void>;
}

const REMEMBERED = 10_000;

// A write is flushed to disk, which takes longer than the fetch that it would tell of.
const NOTE_EVERY_MS = 60_000;

/** Tokens in the database, with the good ones remembered so that a request costs no query. */
export function createAppTokens(db: Db, log: FastifyBaseLogger): AppTokens {
  const remember = () => new LRUCache<string, { app: Caller; expiresAt: Date | null }>({ max: REMEMBERED });
  let known = remember();
  const noted = new LRUCache<string, true>({ max: REMEMBERED, ttl: NOTE_EVERY_MS });

  async function note(key: string, write: (at: Date) => Promise<unknown>): Promise<void> {
    if (noted.has(key)) return;
    noted.set(key, true);
    // An app is still served while the disk is full.
    await write(new Date()).catch((error) => log.warn({ err: error }, "A token's use could not be recorded"));
  }

  async function read(hash: string) {
    const row = await db.appToken.findUnique({ where: { hash } });
    if (!row || row.revokedAt) return undefined;
    const app: Caller = { id: row.id, name: row.name, role: "app", grant: grantOf(row) };
    return { app, expiresAt: row.expiresAt };
  }

  return {
    async find(secret) {
      // A look-up that is under way holds the old cache, and so cannot put a revoked token into the new one.
      const [hash, cache] = [hashOfToken(secret), known];
      const found = cache.get(hash) ?? (await read(hash));
      if (!found || (found.expiresAt && found.expiresAt <= new Date())) return null;
      cache.set(hash, found);
      const { id } = found.app;
      await note(id, (lastUsedAt) => db.appToken.updateMany({ where: { id }, data: { lastUsedAt } }));
      return found.app;
    },
    forget() {
      known = remember();
    },
    noteFetch: (tokenId, templateId) =>
      note(`${tokenId} ${templateId}`, (at) =>
        db.tokenFetch.upsert({
          where: { templateId_tokenId: { templateId, tokenId } },
          create: { tokenId, templateId, at },
          update: { at },
        }),
      ),
  };
}

/** What a stored token allows. */
export function grantOf({ scope, templates, unapproved }: Row.AppToken): Grant {
  return { scope: scope === "run" ? "run" : "fetch", templates: templates?.split(" ") ?? null, unapproved };
}

/** All that is kept of a secret. */
export function hashOfToken(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}
