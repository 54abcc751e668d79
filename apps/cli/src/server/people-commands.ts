import type { Role } from "@gesso/api";
import { Argument, type Command, Option } from "commander";
import { wholeNumber } from "../define-command.ts";
import { defineServerCommand as define } from "./define-server-command.ts";

const ROLES: Role[] = ["viewer", "author", "reviewer", "admin"];

/** The commands that sign in, and that decide who else may. */
export function addPeopleCommands(program: Command): void {
  define(program, "login [url]", {
    does: "sign in to a server, which later commands then use",
    example: "gesso login https://gesso.example.com",
  })
    .option("--email <email>", "use a password, typed or on stdin, and not a browser")
    .action(async (url, options) => (await import("./login.ts")).login(url, options));

  define(program, "logout [url]", { does: "end a login, here and on its server", example: "gesso logout" }).action(
    async (url, options) => (await import("./login.ts")).logout(url, options),
  );

  define(program, "whoami", { does: "say which server commands use, and as whom", example: "gesso whoami" }).action(
    async (options) => (await import("./login.ts")).whoami(options),
  );

  define(program, "recover", {
    does: "on the server's machine: make the owner an admin again, with a link that sets their password",
    example: "gesso recover --data /srv/gesso",
  }).action(async (options) => (await import("./recover.ts")).recover(options));

  const people = program
    .command("people")
    .description("list and invite people, and change what they may do")
    .addHelpText("after", "\n<who> is a name, an email or an id.\n\nExample:\n  gesso people invite --role reviewer");

  define(people, "list", { does: "list people and open invitations", example: "gesso people", isDefault: true }).action(
    async (options) => (await import("./people.ts")).listPeople(options),
  );

  define(people, "invite [email]", {
    does: "print a link by which one person can join",
    example: "gesso people invite lead@example.com --role reviewer",
  })
    .addOption(new Option("--role <role>", "what they may do").choices(ROLES).default("author"))
    .option("--days <count>", "how long the link works", wholeNumber(1, 30), 7)
    .action(async (email, options) => (await import("./people.ts")).invite(email, options));

  define(people, "cancel <invitation>", {
    does: "end an invitation that nobody has used",
    example: "gesso people cancel invitation_0mjd3k2a1f09c2e7b41d5a86",
  }).action(async (id, options) => (await import("./people.ts")).cancelInvitation(id, options));

  define(people, "role <who>", {
    does: "give someone another role",
    example: "gesso people role lead@example.com admin",
  })
    .addArgument(new Argument("<role>", "what they may do").choices(ROLES))
    .action(async (who, role, options) => (await import("./people.ts")).setRole(who, role, options));

  define(people, "disable <who>", {
    does: "sign someone out everywhere, and keep them out",
    example: "gesso people disable lead@example.com",
  }).action(async (who, options) => (await import("./people.ts")).setAccess(who, "disable", options));

  define(people, "enable <who>", {
    does: "let someone sign in again",
    example: "gesso people enable lead@example.com",
  }).action(async (who, options) => (await import("./people.ts")).setAccess(who, "enable", options));

  define(people, "reset <who>", {
    does: "print a link with which someone sets a new password",
    example: "gesso people reset lead@example.com",
  }).action(async (who, options) => (await import("./people.ts")).makeResetLink(who, options));
}
