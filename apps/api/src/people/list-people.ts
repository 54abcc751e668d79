import { type Role, roleSchema } from "../access/caller.ts";
import { PASSWORD } from "../access/passwords.ts";
import { PROVIDER } from "../access/provider-identity.ts";
import type { Deps } from "../deps.ts";
import type { Row } from "../storage/database.ts";
import { type InvitationView, openInvitations, viewInvitation } from "./invitations.ts";

/** A person, as they and admins see them. */
export interface PersonView {
  id: string;
  name: string;
  email: string | null;
  role: Role;
  isOwner: boolean;
  isDisabled: boolean;
  hasPassword: boolean;
  hasProvider: boolean;
  signedInAt: string | null;
}

/** Everyone, by name with the disabled last, and the open invitations. */
export async function listPeople({ db }: Deps): Promise<{ people: PersonView[]; invitations: InvitationView[] }> {
  const people = (await db.user.findMany({ include: { accounts: true } })).map(viewPerson);
  const open = await db.invitation.findMany({
    where: openInvitations(),
    include: { inviter: true },
    orderBy: { id: "desc" },
  });
  people.sort((a, b) => Number(a.isDisabled) - Number(b.isDisabled) || a.name.localeCompare(b.name));
  return { people, invitations: open.map(viewInvitation) };
}

/** The id, name and role of everyone who is not disabled, by name. */
export async function listNames({ db }: Deps): Promise<Pick<PersonView, "id" | "name" | "role">[]> {
  const people = await db.user.findMany({ where: { disabledAt: null } });
  people.sort((a, b) => a.name.localeCompare(b.name));
  return people.map(({ id, name, role }) => ({ id, name, role: roleSchema.parse(role) }));
}

/** A person with nothing secret in it. */
export function viewPerson(user: Row.User & { accounts: Row.Account[] }): PersonView {
  const has = (way: string) => user.accounts.some(({ providerId }) => providerId === way);
  return {
    id: user.id,
    name: user.name,
    email: user.email,
    role: roleSchema.parse(user.role),
    isOwner: user.isOwner,
    isDisabled: user.disabledAt !== null,
    hasPassword: has(PASSWORD),
    hasProvider: has(PROVIDER),
    signedInAt: user.signedInAt?.toISOString() ?? null,
  };
}
