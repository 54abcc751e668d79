import { basename } from "node:path";
import type { AppRouter, Detail } from "@gesso/api";
import { wireTransformer } from "@gesso/templates";
import type { TRPCClient } from "@trpc/client";
import { createTRPCClient, httpLink } from "@trpc/client";
import { CliError } from "../cli-error.ts";
import { openBody } from "../files/open-body.ts";
import { checkMediaSize } from "../files/read-input.ts";
import { type Credential, findCredential, findServer } from "./find-server.ts";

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

/** Finds the server and the credential for it. */
export async function connect({ data }: ServerOptions): Promise<Connection> {
  const url = await findServer(data);
  return connectTo(url, await findCredential(url, data));
}

/** A connection to one server. With no credential, it can only sign in. */
export function connectTo(url: string, credential?: Credential): Connection {
  async function send(target: string, init: RequestInit = {}): Promise<Response> {
    const headers = new Headers(init.headers);
    if (credential) headers.set("authorization", `Bearer ${credential.token}`);
    // A redirect would carry a password in the body along to wherever it leads.
    const response = await fetch(target, { ...init, headers, redirect: credential ? "follow" : "manual" }).catch(
      (error: Error & { cause?: NodeJS.ErrnoException }) => {
        const cause =
          error.cause?.code === "ECONNREFUSED" ? "nothing is listening there" : (error.cause?.message ?? error.message);
        throw new CliError(
          "unreachable",
          `Gesso at ${url} does not answer: ${cause}. Start it with \`gesso serve\`, or check the address.`,
        );
      },
    );
    if (response.status === 401 && credential) throw refusal(url, credential);
    return response;
  }

  const notGesso = (response: Response) =>
    new CliError("bad_reply", `${url} answered HTTP ${response.status}, but not as Gesso does. Check the address.`);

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

  async function sendFile(name: string, body: Buffer | Blob): Promise<string> {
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
    async upload(path) {
      const body = await openBody(path);
      checkMediaSize(path, body.size);
      return sendFile(path === "-" ? "stdin" : basename(path), body);
    },
  };
}

/** What to say when a server does not know a token. */
export function refusal(url: string, { source }: Credential): CliError {
  const next = {
    GESSO_TOKEN: "Check GESSO_TOKEN.",
    login: `Your login has ended. Run \`gesso login ${url}\`, or forget it with \`gesso logout\`.`,
    "owner.token": "Name its data folder with --data, or if the owner was disabled, run `gesso recover`.",
  };
  return new CliError("unauthorized", `Gesso at ${url} refused the token. ${next[source]}`);
}
