import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { CliError } from "../cli-error.ts";
import { DEFAULT_PORT, dataFolder, URL_FILE } from "./data-folder.ts";
import { readLogins } from "./saved-logins.ts";

/** A token, and where it was found. */
export interface Credential {
  token: string;
  source: "GESSO_TOKEN" | "login" | "owner.token";
}

/** The server that commands talk to: GESSO_URL, a data folder that was named, the newest login, or this machine's. */
export async function findServer(data: string | undefined): Promise<string> {
  const named = process.env.GESSO_URL?.trim();
  if (named) return parseServerUrl(named, "GESSO_URL");
  const login = data || process.env.GESSO_DATA ? undefined : (await readLogins())[0];
  return login?.url ?? localServer(data);
}

/** The address at which a data folder's server last listened. */
export async function localServer(data: string | undefined): Promise<string> {
  return parseServerUrl((await readSaved(data, URL_FILE)) || `127.0.0.1:${DEFAULT_PORT}`, URL_FILE);
}

/** The token for a server. One that is kept in a file goes only to the server that it came from. */
export async function findCredential(url: string, data: string | undefined): Promise<Credential> {
  const usable = (token: string, source: Credential["source"]) => {
    if (/^[!-~]+$/.test(token)) return { token, source };
    throw new CliError("unauthorized", `The token from ${source} has spaces or other characters that no token has.`);
  };
  const given = process.env.GESSO_TOKEN?.trim();
  if (given) return usable(given, "GESSO_TOKEN");
  const login = (await readLogins()).find((login) => login.url === url);
  if (login) return usable(login.token, "login");
  const owners = isSameServer(url, await localServer(data)) && (await readSaved(data, "owner.token"));
  if (owners) return usable(owners, "owner.token");
  const local = ` On the server's own machine, start it with \`gesso serve\`, or name its folder with --data (looked in ${dataFolder(data)}).`;
  const next = `Run \`gesso login ${url}\`, or set GESSO_TOKEN.${isLoopback(url) ? local : ""}`;
  throw new CliError("unauthorized", `There is no token for ${url}. ${next}`);
}

/** A server's address in the one spelling under which its login is kept. `what` names where it was given. */
export function parseServerUrl(text: string, what: string): string {
  const whole = text.includes("://") ? text : `http://${text}`;
  const url = URL.canParse(whole) ? new URL(whole) : undefined;
  if (url?.username || url?.password)
    throw new CliError("bad_url", `${what} holds a user name or password. Give the address alone.`);
  if (url && /^https?:$/.test(url.protocol)) return (url.origin + url.pathname).replace(/\/+$/, "");
  const example = `http://127.0.0.1:${DEFAULT_PORT}`;
  throw new CliError("bad_url", `${what} is "${text}", which is not an address. Write it as ${example}.`);
}

/** Whether an address is on this machine. */
export function isLoopback(url: string): boolean {
  return /^(127\.\d+\.\d+\.\d+|localhost|\[::1\])$/.test(new URL(url).hostname);
}

function isSameServer(url: string, local: string): boolean {
  return url === local || (isLoopback(url) && isLoopback(local) && new URL(url).port === new URL(local).port);
}

async function readSaved(data: string | undefined, name: string): Promise<string> {
  return (await readFile(join(dataFolder(data), name), "utf8").catch(() => "")).trim();
}
