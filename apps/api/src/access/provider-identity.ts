import { randomUUID } from "node:crypto";
import { recordAudit } from "../audit/record-audit.ts";
import { GessoError } from "../errors.ts";
import { emailSchema, freeName, nameSchema } from "../people/identity.ts";
import { openInvitations } from "../people/invitations.ts";
import { addMember, INVITATION_GONE, spendInvitation } from "../people/join.ts";
import type { Row, Tx } from "../storage/database.ts";
import type { OidcSettings } from "./oidc-settings.ts";
import { disabled } from "./sign-in.ts";

/** The id of the OpenID provider, in accounts and in the redirect address. */
export const PROVIDER = "oidc";

/** Who the provider says that someone is. */
export interface Identity {
  subject: string;
  email: unknown;
  name: unknown;
  isVerified: boolean;
}

/** Why a browser went to the provider. It travels in an encrypted cookie. */
export interface Intent {
  next: string;
  /** The id of the invitation to join by. */
  invitation?: string;
  /** The id of the signed-in person who wants to sign in this way too. */
  connect?: string;
}

interface Arrival {
  identity: Identity;
  intent: Intent;
  oidc: OidcSettings;
}

/** The person whom an identity stands for: one who is known, or is to be connected, or may join. Anyone else is refused. */
export async function admitIdentity(tx: Tx, arrival: Arrival): Promise<Row.User> {
  const { identity, intent, oidc } = arrival;
  const email = emailSchema.safeParse(identity.email).data;
  if (!email)
    throw refusal(`${oidc.label} did not give your email address. Ask whoever runs it to allow the email scope.`);
  const key = { providerId: PROVIDER, accountId: identity.subject };
  const known = await tx.user.findFirst({ where: { accounts: { some: key } } });
  if (known && intent.connect && known.id !== intent.connect)
    throw refusal(`That account at ${oidc.label} already signs in as ${known.name}.`);
  const user = known ?? (await findMember(tx, arrival, email)) ?? (await addNewcomer(tx, arrival, email));
  if (user.disabledAt) throw disabled();
  if (!known) await tx.account.create({ data: { id: randomUUID(), ...key, userId: user.id } });
  return user;
}

async function findMember(tx: Tx, { identity, intent, oidc }: Arrival, email: string): Promise<Row.User | null> {
  const user = await tx.user.findUnique({ where: intent.connect ? { id: intent.connect } : { email } });
  if (!user) return null;
  // Both sides must be sure of the address. Anyone can type a colleague's under Account, and wait for them to arrive.
  if (!intent.connect && !(identity.isVerified && user.emailVerified)) {
    const next = `Sign in with its password, then connect ${oidc.label} under Account.`;
    throw refusal(`An account here has the address ${email}, but Gesso cannot be sure that it is yours. ${next}`);
  }
  await tx.account.deleteMany({ where: { userId: user.id, providerId: PROVIDER } });
  await recordAudit(tx, user, { action: "person.account", summary: `connected ${email} at ${oidc.label}` });
  return user;
}

async function addNewcomer(tx: Tx, { identity, intent, oidc }: Arrival, email: string): Promise<Row.User> {
  const { isVerified } = identity;
  const wanted = nameSchema.safeParse(identity.name).data ?? email.slice(0, Math.min(50, email.indexOf("@")));
  const member = { name: await freeName(tx, wanted), email, emailVerified: isVerified };
  const wantedInvitation = intent.invitation ? { id: intent.invitation } : isVerified && { email };
  const invitation =
    wantedInvitation && (await tx.invitation.findFirst({ where: { ...wantedInvitation, ...openInvitations() } }));
  if (invitation) {
    await spendInvitation(tx, invitation, email);
    return addMember(tx, { ...member, role: invitation.role }, `by invitation, through ${oidc.label}`);
  }
  if (intent.invitation) throw refusal(INVITATION_GONE);
  if (!oidc.domains.includes(email.slice(email.lastIndexOf("@") + 1)))
    throw refusal(`${email} has no account in this Gesso. Ask an admin for an invitation link.`);
  if (!isVerified)
    throw refusal(`${oidc.label} has not verified ${email}. Verify it there, or ask an admin for an invitation link.`);
  return addMember(tx, { ...member, role: oidc.role }, `through ${oidc.label}, by their email's domain`);
}

function refusal(message: string): GessoError {
  return new GessoError("forbidden", message);
}
