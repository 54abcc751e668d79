import type { Caller, Role } from "../access/caller.ts";
import { signOutEverywhere } from "../access/secrets.ts";
import { recordAudit } from "../audit/record-audit.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import type { Row, Tx } from "../storage/database.ts";
import { freeName } from "./identity.ts";

const ADMINS = { role: "admin", disabledAt: null };

/** A person, by id. */
export async function findPerson(tx: Tx, id: string): Promise<Row.User> {
  const person = await tx.user.findUnique({ where: { id } });
  if (person) return person;
  throw new GessoError("not_found", `There is no person ${id}. See who there is with \`gesso people\`.`);
}

/** Gives someone another role. */
export function setRole({ credentials }: Deps, admin: Caller, { id, role }: { id: string; role: Role }): Promise<void> {
  return credentials.change(async (tx) => {
    const person = await findPerson(tx, id);
    if (person.role === role) return;
    await stepDown(tx, person);
    await tx.user.update({ where: { id }, data: { role } });
    const summary = `changed ${person.name}'s role from ${person.role} to ${role}`;
    await recordAudit(tx, admin, {
      action: "person.role",
      summary,
      details: { person: id, from: person.role, to: role },
    });
  });
}

/** Shuts someone out. Every session, login, link and token of theirs ends, and none comes back if they are enabled. */
export function disable({ credentials }: Deps, admin: Caller, id: string): Promise<void> {
  return credentials.change(async (tx) => {
    const person = await findPerson(tx, id);
    if (person.disabledAt) return;
    await stepDown(tx, person);
    await tx.user.update({ where: { id }, data: { disabledAt: new Date(), credentials: { deleteMany: {} } } });
    await signOutEverywhere(tx, id);
    await recordAudit(tx, admin, {
      action: "person.disable",
      summary: `disabled ${person.name}`,
      details: { person: id },
    });
  });
}

/** Lets someone sign in again. If their name was taken in the meantime, it gets a number. */
export function enable({ credentials }: Deps, admin: Caller, id: string): Promise<void> {
  return credentials.change(async (tx) => {
    const person = await findPerson(tx, id);
    if (!person.disabledAt) return;
    const name = await freeName(tx, person.name);
    await tx.user.update({ where: { id }, data: { name, disabledAt: null } });
    await signOutEverywhere(tx, id);
    const summary = `enabled ${person.name}${name === person.name ? "" : `, now called ${name}`}`;
    await recordAudit(tx, admin, { action: "person.enable", summary, details: { person: id } });
  });
}

async function stepDown(tx: Tx, person: Row.User): Promise<void> {
  if (person.role !== "admin" || person.disabledAt) return;
  // A write and not a count, so that on any database two admins who demote each other take turns.
  const { count } = await tx.user.updateMany({ where: ADMINS, data: { role: "admin" } });
  if (count < 2)
    throw new GessoError("conflict", `${person.name} is the only admin. Make someone else an admin first.`);
  await tx.invitation.deleteMany({ where: { inviterId: person.id } });
}
