import type { Role } from "@gesso/api";
import { CliError } from "../cli-error.ts";
import { formatTable, oneLine, print, printJson, printNote } from "../print.ts";
import { type Connection, connect, type ServerOptions } from "./connect.ts";
import { localTime } from "./local-time.ts";

/** `gesso people list` */
export async function listPeople(options: ServerOptions): Promise<void> {
  const { people, invitations } = await (await connect(options)).api.people.list.query();
  if (options.json) return printJson({ people, invitations });
  const rows = people.map(({ name, email, role, isOwner, isDisabled, signedInAt }) => [
    name,
    email ?? "-",
    `${role}${isOwner ? " (owner)" : ""}${isDisabled ? " (disabled)" : ""}`,
    signedInAt ? localTime(signedInAt) : "never",
  ]);
  print(formatTable([["NAME", "EMAIL", "ROLE", "SIGNED IN"], ...rows]));
  const open = invitations.map(({ id, email, role, expiresAt }) => [id, email ?? "anyone", role, localTime(expiresAt)]);
  if (open.length > 0) print(`\n${formatTable([["INVITATION", "FOR", "ROLE", "EXPIRES"], ...open])}`);
}

/** `gesso people invite`. Only the link goes to stdout, so that a script can take it. */
export async function invite(
  email: string | undefined,
  options: ServerOptions & { role: Role; days: number },
): Promise<void> {
  const { url, api } = await connect(options);
  const made = await api.people.invite.mutate({ email, role: options.role, days: options.days });
  const link = new URL(made.link, url).href;
  if (options.json) return printJson({ ...made, link });
  printNote(
    `With this link, ${made.email ?? "one person"} can join as ${made.role} until ${localTime(made.expiresAt)}:`,
  );
  print(link);
}

/** `gesso people cancel` */
export async function cancelInvitation(id: string, options: ServerOptions): Promise<void> {
  await (await connect(options)).api.people.cancelInvitation.mutate({ id });
  if (options.json) printJson({ id });
  else print("The invitation is cancelled.");
}

/** `gesso people role` */
export async function setRole(who: string, role: Role, options: ServerOptions): Promise<void> {
  const server = await connect(options);
  const person = await findPerson(server, who);
  await server.api.people.setRole.mutate({ id: person.id, role });
  if (options.json) printJson({ ...person, role });
  else print(`${oneLine(person.name)}'s role is ${role}.`);
}

/** `gesso people disable` and `gesso people enable` */
export async function setAccess(who: string, change: "disable" | "enable", options: ServerOptions): Promise<void> {
  const server = await connect(options);
  const found = await findPerson(server, who);
  await server.api.people[change].mutate({ id: found.id });
  // Enabling may change a name, and someone who has disabled themselves can ask no more.
  const person = change === "enable" ? await findPerson(server, found.id) : { ...found, isDisabled: true };
  if (options.json) printJson(person);
  else
    print(
      `${oneLine(person.name)} ${person.isDisabled ? "is disabled, and signed out everywhere" : "can sign in again"}.`,
    );
}

/** `gesso people reset` */
export async function makeResetLink(who: string, options: ServerOptions): Promise<void> {
  const server = await connect(options);
  const { id, name } = await findPerson(server, who);
  const link = new URL((await server.api.people.makeResetLink.mutate({ id })).link, server.url).href;
  if (options.json) return printJson({ id, name, link });
  printNote(`With this link, ${oneLine(name)} can set a new password, once, within 24 hours:`);
  print(link);
}

async function findPerson({ api }: Connection, who: string) {
  const { people } = await api.people.list.query();
  const wanted = who.trim().toLowerCase();
  // Anyone can take a colleague's email as their name, so a word that fits two people chooses neither.
  const [person, ...others] = people.filter(({ id, email, name }) => [id, email, name.toLowerCase()].includes(wanted));
  if (!person) throw new CliError("not_found", `Nobody has the name, email or id "${who}". See \`gesso people\`.`);
  if (others.length === 0) return person;
  const choices = [person, ...others].map(({ id, email }) => `${id} (${email ?? "no email"})`).join(", ");
  throw new CliError("conflict", `"${who}" fits more than one person. Give an id: ${choices}.`);
}
