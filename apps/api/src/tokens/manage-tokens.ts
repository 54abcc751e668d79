import { randomBytes } from "node:crypto";
import { templateIdSchema } from "@gesso/templates";
import { z } from "zod";
import type { Caller, Grant } from "../access/caller.ts";
import { recordAudit } from "../audit/record-audit.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { newId } from "../new-id.ts";
import type { Row } from "../storage/database.ts";
import { APP_TOKEN_PREFIX, grantOf, hashOfToken } from "./app-tokens.ts";
import { readExpiry } from "./read-expiry.ts";

/** What it takes to make a token. */
export const newTokenSchema = z.object({
  name: z
    .string()
    .trim()
    .min(1, "give the app's name")
    .max(100)
    .regex(/^\P{Cc}*$/u, "use one line of text"),
  /** Null for every template. */
  templates: z.array(templateIdSchema).min(1, "name at least one").max(500).nullable().default(null),
  scope: z.enum(["fetch", "run"]).default("run"),
  unapproved: z.boolean().default(false),
  /** As `readExpiry` takes it. */
  expires: z.string().trim().max(100).default("90d"),
});

/** A token without its secret. */
export interface TokenView extends Grant {
  id: string;
  name: string;
  /** The secret's last characters, to know it by. */
  ending: string;
  state: "active" | "expired" | "revoked";
  createdBy: string;
  createdAt: string;
  expiresAt: string | null;
  revokedAt: string | null;
  /** To within a minute. */
  lastUsedAt: string | null;
}

/** Makes a token, and returns its secret this once. `missing` lists its templates that do not exist yet. */
export async function createToken({ db }: Deps, caller: Caller, input: z.infer<typeof newTokenSchema>) {
  const { name, scope, unapproved } = input;
  const templates = input.templates && [...new Set(input.templates)].sort();
  const expiresAt = readExpiry(input.expires, new Date());
  const token = APP_TOKEN_PREFIX + randomBytes(24).toString("hex");
  const kept = { id: newId("token"), hash: hashOfToken(token), ending: token.slice(-4), createdBy: caller.name };
  const view = await db.$transaction(async (tx) => {
    const data = { ...kept, name, scope, unapproved, expiresAt, templates: templates?.join(" ") };
    const made = viewToken(await tx.appToken.create({ data }));
    const reach = `${scope} ${templates?.join(", ") ?? "every template"}${unapproved ? ", approved or not" : ""}`;
    await recordAudit(tx, caller, {
      action: "token.create",
      template: onlyTemplate(made),
      summary: `created the token "${name}", to ${reach}`,
      details: { token: made.id, name, scope, templates, unapproved, expiresAt: made.expiresAt },
    });
    return made;
  });
  const found = await db.template.findMany({ where: { id: { in: templates ?? [] } }, select: { id: true } });
  return { ...view, token, missing: (templates ?? []).filter((id) => !found.some((row) => row.id === id)) };
}

/** Every token, newest first. */
export async function listTokens({ db }: Deps): Promise<TokenView[]> {
  return (await db.appToken.findMany({ orderBy: { id: "desc" } })).map(viewToken);
}

/** Ends a token, and cancels its runs that have not started. Safe to repeat. */
export async function revokeToken({ db, tokens }: Deps, caller: Caller, id: string): Promise<TokenView> {
  const view = await db.$transaction(async (tx) => {
    const { count } = await tx.appToken.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: new Date() } });
    const row = await tx.appToken.findUnique({ where: { id } });
    // What was given may be the secret itself, so it is not repeated.
    if (!row) throw new GessoError("not_found", "There is no token with that id. `gesso token list` shows the ids.");
    const revoked = viewToken(row);
    if (count === 0) return revoked;
    await tx.run.updateMany({ where: { callerId: id, status: "queued" }, data: { cancelRequested: true } });
    await recordAudit(tx, caller, {
      action: "token.revoke",
      template: onlyTemplate(revoked),
      summary: `revoked the token "${row.name}"`,
      details: { token: id, name: row.name, templates: revoked.templates },
    });
    return revoked;
  });
  tokens.forget();
  return view;
}

function onlyTemplate({ templates }: Grant): string | undefined {
  return templates?.length === 1 ? templates[0] : undefined;
}

function viewToken(row: Row.AppToken): TokenView {
  const { id, name, ending, createdBy, expiresAt, revokedAt } = row;
  const hasExpired = expiresAt !== null && expiresAt <= new Date();
  return {
    id,
    name,
    ending,
    ...grantOf(row),
    state: revokedAt ? "revoked" : hasExpired ? "expired" : "active",
    createdBy,
    createdAt: row.createdAt.toISOString(),
    expiresAt: expiresAt?.toISOString() ?? null,
    revokedAt: revokedAt?.toISOString() ?? null,
    lastUsedAt: row.lastUsedAt?.toISOString() ?? null,
  };
}
