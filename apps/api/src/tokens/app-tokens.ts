import { createHash } from "node:crypto";
import type { Caller } from "../access/caller.ts";
import type { Db } from "../storage/database.ts";

/** How an app's token begins, which tells it from a person's. */
export const APP_TOKEN_PREFIX = "gesso_app_";

/** The secrets that stand for apps. */
export interface AppTokens {
  /** The app that a secret stands for, if it is good. */
  find(secret: string): Promise<Caller | null>;
}

/** Tokens in the database. */
export function createAppTokens(db: Db): AppTokens {
  return {
    async find(secret) {
      const row = await db.appToken.findUnique({ where: { hash: createHash("sha256").update(secret).digest("hex") } });
      if (!row || row.revokedAt || (row.expiresAt && row.expiresAt <= new Date())) return null;
      const scope = row.scope === "run" ? "run" : "fetch";
      return {
        id: row.id,
        name: row.name,
        role: "app",
        grant: { scope, templates: row.templates?.split(" ") ?? null },
      };
    },
  };
}
