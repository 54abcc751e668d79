import { recordAudit } from "../audit/record-audit.ts";
import { GessoError } from "../errors.ts";
import type { Tx } from "../storage/database.ts";
import { APP_TOKEN_PREFIX } from "../tokens/app-tokens.ts";
import type { Caller } from "./caller.ts";
import { sendCookies, type Visit } from "./cookies.ts";
import { callerOf } from "./credentials.ts";
import { isPassword, PASSWORD } from "./passwords.ts";
import { spendLink } from "./secrets.ts";
import { auditFailure, countGuess, refuseSecret } from "./sign-in-limit.ts";

/** Someone who has shown who they are. */
export interface Proof {
  caller: Caller;
  /** Ends the audit entry: `with a password`. */
  how: string;
  /** Throws if what they showed has been replaced in the meantime. */
  confirm?: (tx: Tx) => Promise<void>;
}

/** Takes the code of a one-time link, or a person's token. */
export async function proveBySecret(visit: Visit, secret: string): Promise<Proof> {
  if (secret.startsWith(APP_TOKEN_PREFIX))
    throw new GessoError("unauthorized", "That is an app's token, which cannot sign in. Use your email and password.");
  const linked = await spendLink(visit.deps.db, secret, "link");
  if (linked) return { caller: callerOf(linked), how: "with a one-time link" };
  const holder = await visit.deps.credentials.byToken(secret);
  if (holder) return { caller: holder.caller, how: "with a token" };
  const next = "Paste the token from owner.token in Gesso's data folder, or restart Gesso for a new link.";
  return refuseSecret(visit, `That link or token is wrong, used or expired. ${next}`);
}

/** Takes an email and a password. Neither the answer nor its timing tells whether the account exists. */
export async function proveByPassword(
  visit: Visit,
  { email, password }: Record<"email" | "password", string>,
): Promise<Proof> {
  const { db } = visit.deps;
  const takeBack = countGuess(visit, email);
  const [user, account] = await Promise.all([
    db.user.findUnique({ where: { email } }),
    db.account.findFirst({ where: { providerId: PASSWORD, user: { email } } }),
  ]);
  const wrong = new GessoError(
    "unauthorized",
    "That email and password do not match. An admin can give you a link to set a new one.",
  );
  if (!(await isPassword(visit.deps, password, account?.password)) || !user || !account) {
    auditFailure(visit, `failed to sign in as ${user?.name ?? "an unknown account"}`, user ?? undefined);
    throw wrong;
  }
  if (user.disabledAt) {
    auditFailure(visit, `tried to sign in as ${user.name}, who is disabled`, user);
    throw disabled();
  }
  takeBack();
  const where = { id: account.id, password: account.password, user: { disabledAt: null } };
  const confirm = async (tx: Tx) => {
    if (!(await tx.account.count({ where }))) throw wrong;
  };
  return { caller: callerOf(user), how: "with a password", confirm };
}

/** The refusal of someone who has shown that they are a disabled person. */
export function disabled(): GessoError {
  return new GessoError("forbidden", "Your account has been disabled. An admin can enable it again.");
}

/** Opens a session for a browser, and sets its cookie. */
export async function signIn(visit: Visit, proof: Proof): Promise<Caller> {
  const { db, signIns } = visit.deps;
  const { headers, response } = await (await signIns.library()).api.openSession({
    body: { userId: proof.caller.id },
    headers: agentOf(visit),
    returnHeaders: true,
  });
  try {
    await db.$transaction((tx) => recordSignIn(tx, visit, proof));
  } catch (error) {
    await db.session.deleteMany({ where: { id: response.id } });
    throw error;
  }
  sendCookies(visit, headers);
  return proof.caller;
}

/** Audits a sign-in whose proof still holds, and clears away expired sessions. */
export async function recordSignIn(tx: Tx, { request }: Visit, { caller, how, confirm }: Proof): Promise<void> {
  await confirm?.(tx);
  await tx.session.deleteMany({ where: { expiresAt: { lte: new Date() } } });
  await tx.user.update({ where: { id: caller.id }, data: { signedInAt: new Date() } });
  await recordAudit(tx, caller, {
    action: "session.sign-in",
    summary: `signed in ${how}`,
    details: { address: request.ip },
  });
}

/** The header by which a session is later told from others. */
export function agentOf({ request }: Visit): Headers {
  return new Headers({ "user-agent": request.headers["user-agent"]?.slice(0, 300) ?? "" });
}
