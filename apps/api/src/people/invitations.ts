import { z } from "zod";
import { type Caller, type Role, roleSchema } from "../access/caller.ts";
import { hashOf, newSecret } from "../access/secrets.ts";
import { recordAudit } from "../audit/record-audit.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { newId } from "../new-id.ts";
import type { Row } from "../storage/database.ts";
import { emailSchema, requireFreeEmail } from "./identity.ts";

/** Whom to invite. With an email, only that address can join by the link. */
export const inviteSchema = z.object({
  role: roleSchema,
  email: emailSchema.optional(),
  days: z.int().min(1).max(30).default(7),
});

/** An invitation that nobody has used yet. */
export interface InvitationView {
  id: string;
  role: Role;
  email: string | null;
  invitedBy: string;
  expiresAt: string;
}

/** Selects the invitations that can still be used. One is only as good as the admin who made it. */
export function openInvitations(): Row.Prisma.InvitationWhereInput {
  return { expiresAt: { gt: new Date() }, inviter: { role: "admin", disabledAt: null } };
}

/** Makes a link by which one person can join. It is relative unless the server knows its public address. */
export function invite(
  { db, settings }: Deps,
  admin: Caller,
  input: z.infer<typeof inviteSchema>,
): Promise<InvitationView & { link: string }> {
  const { role, email, days } = input;
  const secret = newSecret();
  return db.$transaction(async (tx) => {
    if (email) await requireFreeEmail(tx, email);
    await tx.invitation.deleteMany({ where: { expiresAt: { lte: new Date() } } });
    const replaces = email !== undefined && (await tx.invitation.deleteMany({ where: { email } })).count > 0;
    const expiresAt = new Date(Date.now() + days * 86_400_000);
    const data = { id: newId("invitation"), hash: hashOf(secret), role, email, inviterId: admin.id, expiresAt };
    const view = viewInvitation(await tx.invitation.create({ data, include: { inviter: true } }));
    const summary = `invited ${email ?? "someone by link"} as ${role}${replaces ? ", which ended their earlier link" : ""}`;
    await recordAudit(tx, admin, { action: "person.invite", summary, details: { invitation: view.id, role } });
    return { ...view, link: `${settings.publicUrl ?? ""}/join#${secret}` };
  });
}

/** Ends an invitation before anyone has used it. */
export function cancelInvitation({ db }: Deps, admin: Caller, id: string): Promise<void> {
  return db.$transaction(async (tx) => {
    const found = await tx.invitation.findUnique({ where: { id } });
    if (!found || (await tx.invitation.deleteMany({ where: { id } })).count === 0)
      throw new GessoError("not_found", `There is no open invitation ${id}. It may have been used or cancelled.`);
    const summary = `cancelled the invitation of ${found.email ?? "someone by link"} as ${found.role}`;
    await recordAudit(tx, admin, { action: "person.cancel-invitation", summary, details: { invitation: id } });
  });
}

/** An invitation with nothing secret in it. */
export function viewInvitation({
  id,
  role,
  email,
  inviter,
  expiresAt,
}: Row.Invitation & { inviter: Row.User }): InvitationView {
  return { id, role: roleSchema.parse(role), email, invitedBy: inviter.name, expiresAt: expiresAt.toISOString() };
}
