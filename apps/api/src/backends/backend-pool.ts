import type { Backend } from "@gesso/comfy";
import { createComfyBackend } from "@gesso/comfy";
import type { Catalog } from "@gesso/graph-core";
import { parseJson, readCatalog, writeCatalog } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { startSandbox } from "@gesso/sandbox";
import { GessoError } from "../errors.ts";
import type { Settings } from "../settings.ts";
import type { Db, Row } from "../storage/database.ts";

/** The name of the stand-in backend, which is never a row in the database. */
export const SANDBOX = "sandbox";

/** A backend with its cached catalog. */
export interface Connection {
  name: string;
  client: Backend;
  /** The backend's own catalog, fetched again if ours is older than `maxAgeMs`. By default any age will do. */
  catalog(maxAgeMs?: number): Promise<Catalog>;
  /** The last catalog that it ever gave, without asking it. */
  lastCatalog(): Promise<Catalog | undefined>;
  close(): Promise<void>;
}

/** This process's connections to backends, opened when first needed. */
export interface BackendPool {
  /** The signatures that Gesso knows with no backend. */
  bundled: Catalog;
  /** The real backends, oldest first. */
  registered(): Promise<{ name: string; url: string }[]>;
  get(name: string): Promise<Connection>;
  /** Drops what is held of a backend. Call it after adding or removing one. */
  forget(name: string): Promise<void>;
  close(): Promise<void>;
}

/** Makes an empty pool. */
export function createBackendPool(db: Db, settings: Settings): BackendPool {
  const bundled = bundledCatalog();
  const open = new Map<string, Promise<Connection>>();
  let registered: ReturnType<BackendPool["registered"]> | undefined;
  let closed = false;

  async function connect(name: string): Promise<Connection> {
    if (closed) throw new GessoError("backend_unavailable", "Gesso is stopping. Try again once it is back.");
    if (name === SANDBOX) return connectSandbox(bundled, settings);
    const row = await db.backend.findUnique({ where: { name }, omit: { catalog: true } });
    if (!row) throw new GessoError("not_found", `There is no backend "${name}". The Backends page lists them.`);
    return connectComfy(db, row, settings);
  }

  async function forget(name: string): Promise<void> {
    const connection = open.get(name);
    open.delete(name);
    registered = undefined;
    await (await connection?.catch(() => undefined))?.close();
  }

  return {
    bundled,
    forget,
    registered() {
      registered ??= db.backend
        .findMany({ select: { name: true, url: true }, orderBy: [{ createdAt: "asc" }, { name: "asc" }] })
        .catch((error) => {
          registered = undefined;
          throw error;
        });
      return registered;
    },
    get(name) {
      const known = open.get(name);
      if (known) return known;
      const connection = connect(name);
      open.set(name, connection);
      connection.catch(() => open.delete(name));
      return connection;
    },
    async close() {
      closed = true;
      await Promise.all([...open.keys()].map(forget));
    },
  };
}

async function connectSandbox(catalog: Catalog, settings: Settings): Promise<Connection> {
  const sandbox = await startSandbox({ catalog, stepMs: settings.sandboxStepMs });
  const client = createComfyBackend({ url: sandbox.url });
  return {
    name: SANDBOX,
    client,
    catalog: async () => catalog,
    lastCatalog: async () => catalog,
    close: () => client.close().finally(() => sandbox.close()),
  };
}

function connectComfy(db: Db, { name, url }: Pick<Row.Backend, "name" | "url">, settings: Settings): Connection {
  const client = createComfyBackend({ url, outageMs: settings.backendWaitMs });
  let cached: { catalog: Catalog; at: number } | undefined;
  let stored: Catalog | undefined;
  let fetching: Promise<Catalog> | undefined;

  async function fetchCatalog(): Promise<Catalog> {
    const catalog = await client.catalog();
    const text = writeCatalog(catalog);
    await db.backend.updateMany({
      where: { name, OR: [{ catalog: null }, { catalog: { not: text } }] },
      data: { catalog: text },
    });
    cached = { catalog, at: Date.now() };
    return catalog;
  }

  return {
    name,
    client,
    async catalog(maxAgeMs = Number.POSITIVE_INFINITY) {
      if (cached && Date.now() - cached.at < maxAgeMs) return cached.catalog;
      fetching ??= fetchCatalog().finally(() => {
        fetching = undefined;
      });
      return fetching;
    },
    async lastCatalog() {
      if (cached) return cached.catalog;
      const text = stored ? undefined : (await db.backend.findUnique({ where: { name } }))?.catalog;
      if (text) stored = readCatalog(parseJson(text));
      return stored;
    },
    close: () => client.close(),
  };
}
