import { recordAudit } from "../audit/record-audit.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { findPerson } from "../people/change-person.ts";
import { requireFreeEmail } from "../people/identity.ts";
import type { Caller } from "./caller.ts";
import type { Visit } from "./cookies.ts";
import { callerOf } from "./credentials.ts";
import { hashPassword, storePassword } from "./passwords.ts";
import { findLink, issueSecret, signOutEverywhere, spendLink } from "./secrets.ts";
import { signIn } from "./sign-in.ts";
import { refuseSecret } from "./sign-in-limit.ts";

const GONE = "This link is wrong, used or expired. Ask an admin for a new one.";

/** The page that a reset link opens. The secret is its fragment, which browsers send to no server and no log. */
export const resetPath = (secret: string): string => `/reset#${secret}`;

/** An admin makes a one-time link with which someone sets a new password. Their old one works until then. */
export function makeResetLink({ db, settings }: Deps, admin: Caller, id: string): Promise<{ link: string }> {
  return db.$transaction(async (tx) => {
    const { name, disabledAt } = await findPerson(tx, id);
    if (disabledAt) throw new GessoError("conflict", `${name} is disabled. Enable them first.`);
    const secret = await issueSecret(tx, { userId: id, kind: "reset" });
    const summary = `made a link for ${name} to set a new password`;
    await recordAudit(tx, admin, { action: "person.recover", summary, details: { person: id } });
    return { link: (settings.publicUrl ?? "") + resetPath(secret) };
  });
}

/** Whose link this is. */
export async function readResetLink(visit: Visit, secret: string): Promise<{ name: string; email: string | null }> {
  const { name, email } = (await findLink(visit.deps.db, secret, "reset")) ?? refuseSecret(visit, GONE);
  // `gesso recover` writes from another process, and then reads its link here.
  visit.deps.credentials.forget();
  return { name, email };
}

/** Sets a new password by a link, ends every other session, and signs in. `email` is for someone who has none. */
export async function resetPassword(
  visit: Visit,
  input: Record<"secret" | "email" | "password", string>,
): Promise<Caller> {
  const { deps } = visit;
  await readResetLink(visit, input.secret);
  const hash = await hashPassword(deps, input.password);
  const user = await deps.credentials.change(async (tx) => {
    const found = (await spendLink(tx, input.secret, "reset")) ?? refuseSecret(visit, GONE);
    const email = found.email ?? (await requireFreeEmail(tx, input.email));
    await tx.user.update({ where: { id: found.id }, data: { email } });
    await storePassword(tx, found.id, hash);
    await signOutEverywhere(tx, found.id);
    await recordAudit(tx, found, { action: "person.account", summary: "set a new password with a one-time link" });
    return { ...found, email };
  });
  deps.signIns.failures.accounts.clear(user.email);
  return signIn(visit, { caller: callerOf(user), how: "with a one-time link" });
}
