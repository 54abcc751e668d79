import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseJson, stringifyJson } from "@gesso/graph-core";
import { wireTransformer } from "@gesso/templates";
import { createTRPCClient, httpLink } from "@trpc/client";
import { onTestFinished } from "vitest";
import { readSettings } from "../settings.ts";
import { startServer } from "../start-server.ts";

export const MIGRATIONS = fileURLToPath(new URL("../../../../prisma/migrations", import.meta.url));
export const WORKER = {
  path: fileURLToPath(new URL("../assets/worker.ts", import.meta.url)),
  execArgv: ["--import", "tsx"],
};

/** A folder that is deleted after the test. */
export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), "gesso-api-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A real server on a free port with a real database, stopped after the test. */
export async function startTestServer({ comfy = [], env = {}, data = tempFolder(), web = undefined } = {}) {
  const settings = readSettings({ GESSO_SANDBOX_STEP_MS: "0", GESSO_RETRY_SECONDS: "0.01", ...env });
  const server = await startServer({
    host: "127.0.0.1",
    port: 0,
    data,
    comfy,
    settings,
    web,
    migrations: MIGRATIONS,
    worker: WORKER,
  });
  onTestFinished(() => server.close());
  const token = readFileSync(join(data, "owner.token"), "utf8").trim();
  return { ...server, data, ...connectAs(server, token) };
}

/** A client of a server, for whoever a token stands for. */
export function connectAs(server, token) {
  const auth = { authorization: `Bearer ${token}` };
  const api = createTRPCClient({
    links: [httpLink({ url: `${server.url}/trpc`, transformer: wireTransformer, headers: auth })],
  });

  async function request(path, init = {}) {
    const response = await fetch(new URL(path, server.url), { ...init, headers: { ...auth, ...init.headers } });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = bytes.length > 0 && response.headers.get("content-type")?.startsWith("application/json");
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      body: isJson ? parseJson(bytes.toString()) : undefined,
    };
  }

  const upload = async (body, name = "file") =>
    (await request(`/v1/files?${new URLSearchParams({ name })}`, { method: "POST", body })).body;

  return {
    token,
    api,
    request,
    upload,
    /** Commits a document, or bytes. */
    async push(id, content, options = {}) {
      const file = await upload(content instanceof Uint8Array ? content : stringifyJson(content), "workflow.json");
      return api.registry.commit.mutate({ id, file: file.id, message: "Change", ...options });
    },
    /** Asks for a run, and by default waits for its end. */
    run: (id, body = {}, headers = { prefer: "wait=20" }) =>
      request(`/v1/templates/${id}/runs`, { method: "POST", body: stringifyJson(body), headers }),
    ended: async (id) => (await request(`/v1/runs/${id}`, { headers: { prefer: "wait=20" } })).body,
  };
}
