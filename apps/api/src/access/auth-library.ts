import type { BetterAuthPlugin } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { createAuthEndpoint } from "better-auth/api";
import { setSessionCookie } from "better-auth/cookies";
import { betterAuth } from "better-auth/minimal";
import type { FastifyBaseLogger } from "fastify";
import { z } from "zod";
import type { Db } from "../storage/database.ts";
import { SESSION_COOKIE, SESSION_SECONDS } from "./cookies.ts";

/** What better-auth is built on. */
export interface LibraryOptions {
  db: Db;
  /** Signs session cookies, so that a copy of the database opens no session. */
  key: string;
  log: FastifyBaseLogger;
  publicUrl: string | undefined;
}

/** better-auth, which holds the sessions and the passwords. None of its endpoints is mounted: Gesso calls them. */
export function createAuthLibrary({ db, key, log, publicUrl }: LibraryOptions, provider?: BetterAuthPlugin) {
  return betterAuth({
    baseURL: publicUrl ?? "http://127.0.0.1",
    basePath: "/auth",
    secrets: [{ version: 1, value: key }],
    secret: key,
    database: prismaAdapter(db, { provider: "sqlite" }),
    telemetry: { enabled: false },
    rateLimit: { enabled: false },
    logger: { level: "error", log: (_level, message, cause) => log.warn(`Signing in: ${message}${describe(cause)}`) },
    onAPIError: { errorURL: "/sign-in" },
    session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    account: { storeStateStrategy: "cookie", updateAccountOnSignIn: false, accountLinking: { enabled: false } },
    advanced: {
      cookiePrefix: "gesso",
      cookies: { session_token: { name: SESSION_COOKIE } },
      // One server may be reached both through a TLS proxy and directly, so `sendCookies` decides for each request.
      useSecureCookies: false,
      ipAddress: { disableIpTracking: true },
    },
    plugins: [gessoSessions, provider ?? { id: "no-provider" }],
  });
}

/** See `createAuthLibrary`. */
export type AuthLibrary = ReturnType<typeof createAuthLibrary>;

/** Why the library gave up, such as the provider's `invalid_client`. The rest of a cause may hold tokens. */
function describe(cause: unknown): string {
  const words = z.string().optional().catch(undefined);
  const { error, message } = z.object({ error: words, message: words }).safeParse(cause).data ?? {};
  return error || message ? ` (${error || message})` : "";
}

const gessoSessions = {
  id: "gesso-sessions",
  endpoints: {
    openSession: createAuthEndpoint.serverOnly(
      { method: "POST", body: z.object({ userId: z.string() }) },
      async (ctx) => {
        const user = await ctx.context.internalAdapter.findUserById(ctx.body.userId);
        if (!user) throw new Error(`There is no user ${ctx.body.userId}.`);
        const session = await ctx.context.internalAdapter.createSession(user.id);
        await setSessionCookie(ctx, { session, user });
        return { id: session.id };
      },
    ),
  },
} satisfies BetterAuthPlugin;
