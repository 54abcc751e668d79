import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import type { AppRouter, Detail } from "@gesso/api";
import { wireTransformer } from "@gesso/templates";
import type { TRPCClient } from "@trpc/client";
import { createTRPCClient, httpLink } from "@trpc/client";
import { CliError } from "../cli-error.ts";
import { readInput } from "../files/read-input.ts";
import { DEFAULT_PORT, dataFolder, URL_FILE } from "./data-folder.ts";

/** The options that every command with a server has. */
export interface ServerOptions {
  data?: string;
  json?: boolean;
}

/** A server, and the ways to talk to it. */
export interface Connection {
  url: string;
  api: TRPCClient<AppRouter>;
  /** Calls a REST route, and throws its error if it fails. */
  rest(path: string, init?: RequestInit): Promise<Response>;
  /** Sends a local file, and returns its id. */
  upload(path: string): Promise<string>;
  /** Sends bytes as a file of that name, and returns its id. */
  send(name: string, bytes: Buffer): Promise<string>;
}

/** Finds the server and the credential: from the environment, or else from the data folder on this machine. */
export async function connect(options: ServerOptions): Promise<Connection> {
  const data = dataFolder(options.data);
  const saved = (name: string) =>
    readFile(join(data, name), "utf8").then(
      (text) => text.trim(),
      () => "",
    );
  const local = await saved(URL_FILE);
  const url = parseServerUrl(process.env.GESSO_URL?.trim() || local || `http://127.0.0.1:${DEFAULT_PORT}`);
  // The owner's token is for the server on this machine, and is never sent to another.
  const isLocal = url === local || /^(127\.\d+\.\d+\.\d+|localhost|\[::1\])$/.test(new URL(url).hostname);
  const token = process.env.GESSO_TOKEN?.trim() || (isLocal ? await saved("owner.token") : "");
  if (!/^[!-~]+$/.test(token)) {
    const next = isLocal
      ? `Start a server with \`gesso serve\`, name its folder with --data (looked in ${data}), or set`
      : "Set";
    throw new CliError("unauthorized", `There is no usable token for ${url}. ${next} GESSO_TOKEN.`);
  }

  async function send(target: string, init: RequestInit = {}): Promise<Response> {
    const headers = new Headers(init.headers);
    headers.set("authorization", `Bearer ${token}`);
    const response = await fetch(target, { ...init, headers }).catch(
      (error: Error & { cause?: NodeJS.ErrnoException }) => {
        const cause =
          error.cause?.code === "ECONNREFUSED" ? "nothing is listening there" : (error.cause?.message ?? error.message);
        throw new CliError(
          "unreachable",
          `Gesso at ${url} does not answer: ${cause}. Start it with \`gesso serve\`, or check GESSO_URL.`,
        );
      },
    );
    if (response.status === 401)
      throw new CliError(
        "unauthorized",
        `Gesso at ${url} refused the token. Check GESSO_TOKEN, or name its data folder with --data.`,
      );
    return response;
  }

  const notGesso = (response: Response) =>
    new CliError("bad_reply", `${url} answered HTTP ${response.status}, but not as Gesso does. Check GESSO_URL.`);

  async function rest(path: string, init?: RequestInit): Promise<Response> {
    const response = await send(url + path, init);
    if (response.ok) return response;
    const body = (await response.json().catch(() => null)) as {
      error?: { code: string; message?: string; details: Detail[] };
    } | null;
    throw body?.error?.message
      ? new CliError(body.error.code, body.error.message, body.error.details)
      : notGesso(response);
  }

  async function call(target: string | URL | Request, init?: RequestInit): Promise<Response> {
    const response = await send(String(target), init);
    if (!response.headers.get("content-type")?.includes("json")) throw notGesso(response);
    return response;
  }

  async function sendFile(name: string, body: Buffer): Promise<string> {
    const headers = { "content-type": "application/octet-stream" };
    const response = await rest(`/v1/files?${new URLSearchParams({ name })}`, { method: "POST", headers, body });
    const file = (await response.json().catch(() => null)) as { id?: string } | null;
    if (!file?.id) throw notGesso(response);
    return file.id;
  }

  return {
    url,
    rest,
    api: createTRPCClient<AppRouter>({
      links: [httpLink({ url: `${url}/trpc`, transformer: wireTransformer, fetch: call })],
    }),
    send: sendFile,
    upload: async (path) => sendFile(path === "-" ? "stdin" : basename(path), await readInput(path)),
  };
}

function parseServerUrl(text: string): string {
  const url = text.includes("://") ? text : `http://${text}`;
  if (URL.canParse(url) && /^https?:/i.test(url)) return url.replace(/\/+$/, "");
  throw new CliError(
    "bad_url",
    `GESSO_URL is "${text}", which is not an address. Write it as http://127.0.0.1:${DEFAULT_PORT}.`,
  );
}
