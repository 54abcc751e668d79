import type { Caller } from "../access/caller.ts";
import type { Visit } from "../access/cookies.ts";
import { callerOf } from "../access/credentials.ts";
import { hashPassword, storePassword } from "../access/passwords.ts";
import { hashOf } from "../access/secrets.ts";
import { signIn } from "../access/sign-in.ts";
import { refuseSecret } from "../access/sign-in-limit.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { GessoError } from "../errors.ts";
import { newId } from "../new-id.ts";
import type { Row, Tx } from "../storage/database.ts";
import { refuseField, requireFreeEmail, requireFreeName } from "./identity.ts";
import { type InvitationView, openInvitations, viewInvitation } from "./invitations.ts";

/** What the holder of a dead invitation is told. */
export const INVITATION_GONE =
  "This invitation has been used or cancelled, or has expired. Ask an admin for a new link.";

/** The open invitation that a link's secret stands for. */
export async function findInvitation(visit: Visit, secret: string): Promise<Row.Invitation & { inviter: Row.User }> {
  const where = { hash: hashOf(secret), ...openInvitations() };
  const found = await visit.deps.db.invitation.findFirst({ where, include: { inviter: true } });
  return found ?? refuseSecret(visit, INVITATION_GONE);
}

/** What a link invites to. */
export async function readInvitation(visit: Visit, secret: string): Promise<InvitationView> {
  return viewInvitation(await findInvitation(visit, secret));
}

/** Accepts an invitation with a password, and signs in. A refusal leaves the link good. */
export async function join(
  visit: Visit,
  input: Record<"secret" | "name" | "email" | "password", string>,
): Promise<Caller> {
  const invitation = await findInvitation(visit, input.secret);
  const hash = await hashPassword(visit.deps, input.password);
  const user = await visit.deps.db.$transaction(async (tx) => {
    await spendInvitation(tx, invitation, input.email);
    const [name, email] = [await requireFreeName(tx, input.name), await requireFreeEmail(tx, input.email)];
    const member = { name, email, emailVerified: invitation.email === email, role: invitation.role };
    const added = await addMember(tx, member, `by ${invitation.inviter.name}'s invitation`);
    await storePassword(tx, added.id, hash);
    return added;
  });
  return signIn(visit, { caller: callerOf(user), how: "on joining" });
}

/** Uses an invitation up. Of two people at once, one succeeds. */
export async function spendInvitation(tx: Tx, invitation: Row.Invitation, email: string): Promise<void> {
  if (invitation.email && invitation.email !== email)
    throw refuseField("forbidden", "email", `This invitation is for ${invitation.email}, not ${email}.`);
  const { count } = await tx.invitation.deleteMany({ where: { id: invitation.id, ...openInvitations() } });
  if (count === 0) throw new GessoError("unauthorized", INVITATION_GONE);
}

/** Adds a person. `how` ends the audit entry. */
export async function addMember(
  tx: Tx,
  member: { name: string; email: string; emailVerified: boolean; role: string },
  how: string,
): Promise<Row.User> {
  const { email, role } = member;
  const user = await tx.user.create({ data: { id: newId("user"), ...member } });
  await tx.invitation.deleteMany({ where: { email } });
  await recordAudit(tx, user, { action: "person.join", summary: `joined as ${role} ${how}`, details: { email, role } });
  return user;
}
