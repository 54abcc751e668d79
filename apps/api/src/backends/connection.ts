import { randomUUID } from "node:crypto";
import { type Backend, type ComfyOptions, createBackend, type InstalledPack, type ModelFile } from "@gesso/comfy";
import { type Catalog, parseJson, readCatalog, writeCatalog } from "@gesso/graph-core";
import { startSandbox } from "@gesso/sandbox";
import type { Settings } from "../settings.ts";
import type { Db } from "../storage/database.ts";
import { keptAnswer } from "./kept-answer.ts";

/** A backend with what it has said of itself. Nothing is kept past what may have been a restart. */
export interface Connection {
  name: string;
  /** Tells this connection from any other to the same backend. */
  id: string;
  /** For the sandbox, its name. */
  url: string;
  client: Backend;
  /** It was closed, perhaps only to be opened with other keys. */
  isClosed: boolean;
  /** The backend's own catalog, fetched again if ours is older than `maxAgeMs`. One that has none gives the bundled. */
  catalog(maxAgeMs?: number): Promise<Catalog>;
  /** The last catalog that it gave over this connection. */
  knownCatalog?: Catalog;
  /** The last catalog that it ever gave, without asking it. */
  lastCatalog(): Promise<Catalog | undefined>;
  /** The files of one model folder, or of all. */
  models(folder: string | undefined, maxAgeMs: number): Promise<ModelFile[] | null>;
  packs(): Promise<InstalledPack[] | null>;
  close(): Promise<void>;
}

/** Starts a sandbox in this process, and connects to it. */
export async function connectSandbox(name: string, catalog: Catalog, settings: Settings): Promise<Connection> {
  const sandbox = await startSandbox({ catalog, stepMs: settings.sandboxStepMs });
  const client = createBackend({ url: sandbox.url });
  return {
    name,
    id: name,
    url: name,
    client,
    isClosed: false,
    knownCatalog: catalog,
    catalog: async () => catalog,
    lastCatalog: async () => catalog,
    models: async () => null,
    packs: async () => null,
    close: () => client.close().finally(() => sandbox.close()),
  };
}

/** Connects to a real backend, which is not contacted until it is first used. */
export function connectBackend(
  db: Db,
  { name, options, bundled }: { name: string; options: ComfyOptions; bundled: Catalog },
): Connection {
  const client = createBackend(options);
  const folders = new Map<string | undefined, (maxAgeMs: number) => Promise<ModelFile[] | null>>();
  let last: { catalog: Catalog; text: string } | undefined;

  async function fetchCatalog(): Promise<Catalog> {
    const catalog = (await client.catalog()) ?? bundled;
    const text = writeCatalog(catalog);
    // Whatever was worked out from the same object stays good.
    if (last?.text === text) return last.catalog;
    await db.backend.updateMany({
      where: { name, OR: [{ catalog: null }, { catalog: { not: text } }] },
      data: { catalog: text },
    });
    last = { catalog, text };
    connection.knownCatalog = catalog;
    return catalog;
  }

  let stored: Catalog | undefined;
  const connection: Connection = {
    name,
    id: randomUUID(),
    url: options.url,
    client,
    isClosed: false,
    catalog: keptAnswer(client, fetchCatalog),
    async lastCatalog() {
      if (last) return last.catalog;
      const text = stored ? undefined : (await db.backend.findUnique({ where: { name } }))?.catalog;
      if (text) stored = readCatalog(parseJson(text));
      return stored;
    },
    models(folder, maxAgeMs) {
      const list =
        folders.get(folder) ?? keptAnswer(client, () => client.inspection.models(folder ? [folder] : undefined));
      folders.set(folder, list);
      return list(maxAgeMs);
    },
    packs: keptAnswer(client, () => client.inspection.packs()),
    close() {
      connection.isClosed = true;
      return client.close();
    },
  };
  return connection;
}
