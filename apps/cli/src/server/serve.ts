import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Server } from "@gesso/api";
import { readSettings, startServer } from "@gesso/api";
import { print, printFinding, printJson, printNote } from "../print.ts";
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
  const beside = (name: string) => fileURLToPath(new URL(name, import.meta.url));
  const settings = readSettings(process.env);
  const server = await startServer({
    host,
    port,
    data,
    comfy,
    settings,
    migrations: beside("migrations"),
    web: beside("web"),
  });
  const stopped = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  const { url, signInLink } = server;
  await writeFile(join(data, URL_FILE), `${url}\n`);

  if (options.json) printJson({ url, signInLink, data });
  else
    print(
      `\nGesso is at ${url}\n\n  Sign in (works once):  ${signInLink}\n  Token for apps:        ${join(data, "owner.token")}\n`,
    );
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
  for (const { name, health } of backends) {
    if (health.up)
      printNote(
        `Backend ${name}: ComfyUI ${health.environment.comfyui ?? "of unknown version"}, ${health.nodeClasses} nodes.`,
      );
    else printFinding({ severity: "warning", message: health.message });
  }
}
