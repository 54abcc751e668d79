import type { Visit } from "../access/cookies.ts";
import type { Holder } from "../access/credentials.ts";
import { hashPassword, isPassword, PASSWORD, storePassword } from "../access/passwords.ts";
import { signOutEverywhere } from "../access/secrets.ts";
import { auditFailure, countGuess } from "../access/sign-in-limit.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { findPerson } from "./change-person.ts";
import { refuseField, requireFreeEmail, requireFreeName } from "./identity.ts";

/** What someone changes of their own account. Once there is a password, a new email or password takes the `current` one. */
export interface AccountChange {
  name?: string;
  email?: string;
  password?: string;
  current?: string;
}

/** Changes one's own name, email or password, all or none. A new password ends every other session and CLI login. */
export async function changeAccount(
  visit: Visit,
  { caller, credential }: Holder,
  change: AccountChange,
): Promise<void> {
  const { deps } = visit;
  const { id } = caller;
  const before = await findPerson(deps.db, id);
  const email = change.email === before.email ? undefined : change.email;
  if (change.password && !(email ?? before.email))
    throw refuseField("invalid_request", "email", "A password needs an email to sign in with. Give one too.");
  const where = { userId: id, providerId: PASSWORD };
  const old = (await deps.db.account.findFirst({ where }))?.password;
  const wrong = refuseField("invalid_request", "current", "That is not your current password.");
  if (old && (email || change.password)) {
    if (!change.current) throw refuseField("invalid_request", "current", "Give your current password to change this.");
    const takeBack = countGuess(visit, before.email ?? id);
    if (!(await isPassword(deps, change.current, old))) {
      auditFailure(visit, `gave a wrong password to change ${before.name}'s account`, before);
      throw wrong;
    }
    takeBack();
  }
  const hash = change.password && (await hashPassword(deps, change.password));

  await deps.credentials.change(async (tx) => {
    if ((await tx.account.findFirst({ where }))?.password !== old) throw wrong;
    const audit = (summary: string) => recordAudit(tx, caller, { action: "person.account", summary });
    if (change.name && change.name !== before.name) {
      await tx.user.update({ where: { id }, data: { name: await requireFreeName(tx, change.name, id) } });
      await audit(`changed their name to ${change.name}`);
    }
    if (email) {
      await tx.user.update({ where: { id }, data: { email: await requireFreeEmail(tx, email), emailVerified: false } });
      await audit(`changed their email to ${email}`);
    }
    if (hash) {
      await storePassword(tx, id, hash);
      await signOutEverywhere(tx, id, credential);
      await audit(old ? "changed their password" : "set a password");
    }
  });
}
