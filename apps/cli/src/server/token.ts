import { formatTable, oneLine, print, printFinding, printJson, printNote } from "../print.ts";
import { connect, type ServerOptions } from "./connect.ts";
import { localTime } from "./local-time.ts";

interface CreateOptions extends ServerOptions {
  template?: string[];
  scope: "fetch" | "run";
  expires: string;
  unapproved?: boolean;
}

/** `gesso token create`. Only the secret goes to stdout, so that a script can take it. */
export async function createToken(name: string, options: CreateOptions): Promise<void> {
  const { template: templates, scope, expires, unapproved } = options;
  const made = await (await connect(options)).api.tokens.create.mutate({ name, templates, scope, expires, unapproved });
  for (const id of made.missing)
    printFinding({ severity: "warning", message: `There is no template "${id}" yet. Check the id.` });
  if (options.json) return printJson(made);
  const end = made.expiresAt ? `until ${localTime(made.expiresAt)}` : "until it is revoked";
  printNote(`${made.id} may ${scope} ${made.templates?.join(", ") ?? "every template"}, ${end}.`);
  printNote("Copy the token now. It is not shown again:");
  print(made.token);
}

/** `gesso token list` */
export async function listTokens(options: ServerOptions & { all?: boolean }): Promise<void> {
  const all = await (await connect(options)).api.tokens.list.query();
  const tokens = all.filter(({ state }) => options.all || state === "active");
  if (options.json) return printJson(tokens);
  if (tokens.length === 0) return printNote("No token is active. Make one with `gesso token create NAME`.");
  const rows = tokens.map(({ id, name, scope, templates, unapproved, state, expiresAt, lastUsedAt }) => [
    id,
    name,
    scope,
    `${templates?.join(", ") ?? "all"}${unapproved ? " (and unapproved)" : ""}`,
    lastUsedAt ? localTime(lastUsedAt) : "never",
    state === "active" ? (expiresAt ? localTime(expiresAt) : "never") : state,
  ]);
  print(formatTable([["ID", "NAME", "SCOPE", "TEMPLATES", "LAST USED", "EXPIRES"], ...rows]));
}

/** `gesso token revoke` */
export async function revokeToken(id: string, options: ServerOptions): Promise<void> {
  const token = await (await connect(options)).api.tokens.revoke.mutate({ id });
  if (options.json) printJson(token);
  else print(`The token "${oneLine(token.name)}" is revoked.`);
}
