import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Server } from "@gesso/api";
import { readSettings, startServer } from "@gesso/api";
import { print, printFinding, printJson, printNote } from "../print.ts";
import { describeHealth } from "./backend/describe.ts";
import { bundled } from "./bundled.ts";
import { dataFolder, URL_FILE } from "./data-folder.ts";

interface ServeOptions {
  host: string;
  port: number;
  data?: string;
  comfy?: string[];
  json?: boolean;
}

/** `gesso serve` */
export async function serve({ host, port, comfy = [], ...options }: ServeOptions): Promise<void> {
  const data = dataFolder(options.data);
  const settings = readSettings(process.env);
  const server = await startServer({
    host,
    port,
    data,
    comfy,
    settings,
    migrations: bundled("migrations"),
    worker: { path: bundled("pipeline-worker.mjs") },
    web: bundled("web"),
  });
  const stopped = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  const { url, signInLink } = server;
  await writeFile(join(data, URL_FILE), `${url}\n`);

  if (options.json) printJson({ url, signInLink, data });
  else if (signInLink)
    print(
      `\nGesso is at ${url}\n\n  Sign in (works once):  ${signInLink}\n  The owner's token:     ${join(data, "owner.token")}\n`,
    );
  else print(`\nGesso is at ${url}\n\n  The owner is disabled. \`gesso recover\` lets them back in.\n`);
  if (data !== dataFolder(undefined))
    printNote(`Other commands find this server with --data, or with GESSO_DATA set to ${data}.`);
  // This only informs, and a stop may cut it short.
  reportBackends(server).catch(() => {});

  await stopped;
  await server.close();
}

async function reportBackends(server: Server): Promise<void> {
  const backends = await server.backends();
  if (backends.length === 0)
    printNote(
      "No ComfyUI is connected, so the sandbox draws placeholders. Add one with --comfy URL, or under Backends.",
    );
  for (const backend of backends) {
    if (backend.health.up) printNote(`Backend ${backend.name}: ${describeHealth(backend)}.`);
    else printFinding({ severity: "warning", message: backend.health.message });
  }
}
