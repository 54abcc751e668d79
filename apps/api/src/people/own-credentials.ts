import type { Holder } from "../access/credentials.ts";
import { recordAudit } from "../audit/record-audit.ts";
import type { Deps } from "../deps.ts";

/** A browser's session, or a CLI's login. */
export interface CredentialView {
  id: string;
  kind: "session" | "login";
  /** The browser's user agent, or the machine's name. */
  label: string;
  createdAt: string;
  isCurrent: boolean;
}

/** Where someone is signed in: here first, then the newest. */
export async function listCredentials({ db }: Deps, { caller, credential }: Holder): Promise<CredentialView[]> {
  const where = { userId: caller.id, expiresAt: { gt: new Date() } };
  const sessions = await db.session.findMany({ where });
  const logins = await db.credential.findMany({ where: { ...where, kind: "login" } });
  return [
    ...sessions.map(({ id, userAgent, createdAt }) => ({ id, kind: "session" as const, label: userAgent, createdAt })),
    ...logins.map(({ hash, label, createdAt }) => ({ id: hash, kind: "login" as const, label, createdAt })),
  ]
    .map((row) => ({
      ...row,
      label: row.label ?? "",
      createdAt: row.createdAt.toISOString(),
      isCurrent: row.id === credential,
    }))
    .sort((a, b) => Number(b.isCurrent) - Number(a.isCurrent) || b.createdAt.localeCompare(a.createdAt));
}

/** Ends one of someone's own sessions or CLI logins. Says whether there was one. */
export function endCredential({ credentials }: Deps, { caller, credential }: Holder, id: string): Promise<boolean> {
  return credentials.change(async (tx) => {
    const sessions = await tx.session.deleteMany({ where: { id, userId: caller.id } });
    const logins = await tx.credential.deleteMany({ where: { hash: id, userId: caller.id, kind: "login" } });
    if (sessions.count + logins.count === 0) return false;
    const browser = id === credential ? "signed out" : "signed out of another browser";
    const summary = logins.count ? "signed out of the command line" : browser;
    await recordAudit(tx, caller, { action: "session.sign-out", summary });
    return true;
  });
}
