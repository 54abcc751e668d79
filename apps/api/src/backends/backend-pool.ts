import type { BackendKind } from "@gesso/comfy";
import type { Catalog } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { clientOptions } from "./client-options.ts";
import { type Connection, connectBackend, connectSandbox } from "./connection.ts";

/** The name of the stand-in backend, which is never a row in the database. */
export const SANDBOX = "sandbox";

/** A real backend, without its keys. */
export interface Registered {
  name: string;
  url: string;
  kind: BackendKind;
  slots: number;
  pricePerHour: number | null;
  isDraining: boolean;
}

/** This process's connections to backends, opened when first needed. */
export interface BackendPool {
  /** The signatures that Gesso knows with no backend. */
  bundled: Catalog;
  /** The real backends, oldest first. */
  registered(): Promise<Registered[]>;
  get(name: string): Promise<Connection>;
  /** Call it after changing a backend's slots, price or draining. */
  changed(): void;
  /** Drops what is held of a backend. Call it after adding or removing one, or changing how it is reached. */
  forget(name: string): Promise<void>;
  close(): Promise<void>;
}

const LISTED = { name: true, url: true, kind: true, slots: true, pricePerHour: true, isDraining: true } as const;

/** Makes an empty pool. */
export function createBackendPool(deps: Pick<Deps, "db" | "events" | "settings" | "vault">): BackendPool {
  const { db, events, settings, vault } = deps;
  const bundled = bundledCatalog();
  const open = new Map<string, Promise<Connection>>();
  let registered: Promise<Registered[]> | undefined;
  let closed = false;

  async function connect(name: string): Promise<Connection> {
    if (closed) throw new GessoError("backend_unavailable", "Gesso is stopping. Try again once it is back.");
    if (name === SANDBOX) return connectSandbox(name, bundled, settings);
    const row = await db.backend.findUnique({ where: { name }, omit: { catalog: true, survey: true } });
    if (!row) throw new GessoError("not_found", `There is no backend "${name}". The Backends page lists them.`);
    const options = { ...clientOptions(row, vault), outageMs: settings.backendWaitMs, stallMs: settings.stallMs };
    return connectBackend(db, { name, options, bundled });
  }

  async function list(): Promise<Registered[]> {
    const rows = await db.backend.findMany({ select: LISTED, orderBy: [{ createdAt: "asc" }, { name: "asc" }] });
    return rows.map((row) => ({ ...row, kind: row.kind as BackendKind }));
  }

  function changed(): void {
    registered = undefined;
    events.publish("backends");
  }

  async function forget(name: string): Promise<void> {
    const connection = open.get(name);
    open.delete(name);
    changed();
    await (await connection?.catch(() => undefined))?.close();
  }

  return {
    bundled,
    changed,
    forget,
    registered() {
      registered ??= list().catch((error) => {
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
      connection.catch(() => open.get(name) === connection && open.delete(name));
      return connection;
    },
    async close() {
      closed = true;
      await Promise.all([...open.keys()].map(forget));
    },
  };
}
