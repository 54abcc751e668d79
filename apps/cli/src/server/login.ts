import { hostname } from "node:os";
import { setTimeout } from "node:timers/promises";
import { CliError, describeFailure } from "../cli-error.ts";
import { oneLine, print, printFinding, printJson, printNote } from "../print.ts";
import { type Connection, connectTo, refusal, type ServerOptions } from "./connect.ts";
import { findCredential, findServer, isLoopback, parseServerUrl } from "./find-server.ts";
import { readPassword } from "./read-password.ts";
import { type Login, readLogins, saveLogin } from "./saved-logins.ts";

const POLL_MS = 1000;

const warn = (message: string) => printFinding({ severity: "warning", message });

/** `gesso login` */
export async function login(address: string | undefined, options: ServerOptions & { email?: string }): Promise<void> {
  const url = await chooseServer(address, options);
  const earlier = (await readLogins()).find((login) => login.url === url);
  const server = connectTo(url);
  // Before a password is asked for, so that a wrong address never gets one.
  await server.api.access.ways.query();
  if (url.startsWith("http:") && !isLoopback(url))
    warn(`${url} is not encrypted. Others on the network can read what is sent.`);

  const machine = hostname().slice(0, 100) || "a machine";
  const { email } = options;
  const { token, caller } = email
    ? await server.api.access.loginByPassword.mutate({ email, password: await readPassword(), machine })
    : await askBrowser(server, machine);
  await saveLogin(url, token);
  if (earlier) await endLogin(earlier);

  if (options.json) printJson({ url, ...caller });
  else print(`Logged in to ${url} as ${oneLine(caller.name)} (${caller.role}).`);
  const chosen = await findServer(options.data);
  if (process.env.GESSO_TOKEN?.trim()) warn("GESSO_TOKEN is set, and commands use it until you unset it.");
  if (chosen !== url) warn(`Commands go to ${chosen} until you unset GESSO_URL and GESSO_DATA.`);
}

/** `gesso logout`. The login is forgotten even if its server cannot be told. */
export async function logout(address: string | undefined, options: ServerOptions): Promise<void> {
  const url = await chooseServer(address, options);
  const logins = await readLogins();
  const found = logins.find((login) => login.url === url);
  if (!found) {
    const others = logins.length > 0 ? ` Name one of: ${logins.map((login) => login.url).join(", ")}` : "";
    throw new CliError("not_found", `You are not logged in to ${url}.${others}`);
  }
  const ended = await endLogin(found);
  await saveLogin(url, undefined);
  if (options.json) printJson({ url, ended });
  else print(`Logged out of ${url}.`);
}

/** `gesso whoami` */
export async function whoami(options: ServerOptions): Promise<void> {
  const url = await findServer(options.data);
  const credential = await findCredential(url, options.data);
  const caller = await connectTo(url, credential).api.access.me.query();
  if (!caller) throw refusal(url, credential);
  if (options.json) printJson({ url, source: credential.source, ...caller });
  else print(`${oneLine(caller.name)} (${caller.role}) at ${url}, by ${credential.source}`);
}

function chooseServer(address: string | undefined, { data }: ServerOptions): string | Promise<string> {
  return address ? parseServerUrl(address, "The server") : findServer(data);
}

async function askBrowser({ url, api }: Connection, machine: string) {
  const { code, secret, url: page } = await api.access.startLogin.mutate({ machine });
  printNote(`Open ${new URL(page, url)} in a browser, and type this code:\n\n  ${code}\n\nWaiting…`);
  // The server ends the wait, by refusing a code that has expired.
  for (;;) {
    await setTimeout(POLL_MS);
    const answer = await api.access.finishLogin.mutate({ code, secret });
    if (answer) return answer;
  }
}

async function endLogin({ url, token }: Login): Promise<boolean> {
  try {
    await connectTo(url, { token, source: "login" }).api.access.signOut.mutate();
    return true;
  } catch (error) {
    warn(
      `${describeFailure(error).message}\nThe login stays valid there until it expires. End it under Settings, Account.`,
    );
    return false;
  }
}
