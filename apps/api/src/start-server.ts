import { setMaxListeners } from "node:events";
import { mkdir } from "node:fs/promises";
import { join, resolve } from "node:path";
import { createCredentials } from "./access/credentials.ts";
import { prepareOwner } from "./access/owner.ts";
import { createSignIns } from "./access/sign-ins.ts";
import type { WorkerEntry } from "./assets/bench.ts";
import { Workshop } from "./assets/workshop.ts";
import { createBackendPool } from "./backends/backend-pool.ts";
import { watchBackends } from "./backends/drift/watch-backends.ts";
import { listBackends } from "./backends/list-backends.ts";
import { ensureBackends } from "./backends/setup/register.ts";
import { openVault } from "./backends/vault.ts";
import type { BackendView } from "./backends/views.ts";
import type { Deps } from "./deps.ts";
import { createUploadGate } from "./files/upload-gate.ts";
import { addRoutes, createApp } from "./http/create-app.ts";
import { listen } from "./http/listen.ts";
import { Dispatcher } from "./queue/dispatcher.ts";
import { createRevisionStore } from "./registry/revision-store.ts";
import { seedStarters } from "./registry/seed-starters.ts";
import { createWithdrawals } from "./registry/withdrawals.ts";
import { keepTidy } from "./retention/keep-tidy.ts";
import { createSampler } from "./reviews/evidence/sampler.ts";
import type { Settings } from "./settings.ts";
import { StartError } from "./start-error.ts";
import { openDatabase } from "./storage/database.ts";
import { createLocalEventBus } from "./storage/event-bus.ts";
import { openFileBlobStore } from "./storage/file-blob-store.ts";
import { lockFolder } from "./storage/lock-folder.ts";
import { createAppTokens } from "./tokens/app-tokens.ts";
import { createQuotas } from "./tokens/quotas.ts";

/** How to start a server. */
export interface ServerOptions {
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** The folder for the database, the blobs and the owner's token. */
  data: string;
  /** Addresses of backends to add. */
  comfy: string[];
  settings: Settings;
  /** The folder of SQL migrations. */
  migrations: string;
  /** The script of the processes that run pipelines. */
  worker: WorkerEntry;
  /** The folder of the built web app. */
  web?: string;
}

/** A server that is answering. */
export interface Server {
  url: string;
  /** Signs the owner in, once. Null while the owner is disabled. */
  signInLink: string | null;
  /** Asks each real backend how it is. */
  backends(): Promise<BackendView[]>;
  /** Stops it. Unfinished runs are taken up at the next start. */
  close(): Promise<void>;
}

/** The composition root: opens the data folder, wires the parts together and listens. */
export async function startServer(options: ServerOptions): Promise<Server> {
  const undo: (() => unknown)[] = [];
  const close = async () => {
    for (const step of undo.splice(0).reverse()) await step();
  };
  try {
    return { ...(await assemble(options, undo)), close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function assemble(options: ServerOptions, undo: (() => unknown)[]): Promise<Omit<Server, "close">> {
  const { settings } = options;
  const data = resolve(options.data);
  const app = createApp(settings);
  await mkdir(data, { recursive: true, mode: 0o700 }).catch((error: NodeJS.ErrnoException) => {
    throw new StartError(`The data folder ${data} cannot be made (${error.code}). Choose another with --data.`);
  });
  undo.push(lockFolder(data));
  const db = openDatabase(join(data, "gesso.db"), options.migrations);
  undo.push(() => db.$disconnect());

  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const signIns = await createSignIns({ db, settings, log: app.log }, data);
  const events = createLocalEventBus();
  const vault = await openVault(settings, data);
  const backends = createBackendPool({ db, events, settings, vault });
  const jobs = new Dispatcher(backends, () => deps);
  const deps: Deps = {
    db,
    blobs: await openFileBlobStore(join(data, "blobs")),
    events,
    jobs,
    credentials: createCredentials(db, signIns.library),
    signIns,
    tokens: createAppTokens(db, app.log),
    quotas: createQuotas(db, settings.perToken),
    withdrawals: createWithdrawals(db),
    backends,
    vault,
    revisions: createRevisionStore(db),
    sampler: createSampler(() => deps),
    uploads: createUploadGate(),
    workshop: new Workshop(options.worker, settings.pipelines),
    settings,
    log: app.log,
    stopping: stop.signal,
  };
  const chores: Promise<void>[] = [];
  undo.push(async () => {
    stop.abort();
    await app.close();
    deps.workshop.close();
    await deps.backends.close();
    await deps.sampler.idle();
    await Promise.all([jobs.idle(), ...chores]);
  });

  await ensureBackends(deps, options.comfy);
  await seedStarters(deps);
  const code = await prepareOwner(db, data);
  await addRoutes(app, deps, options.web);
  const url = await listen(app, options);
  await jobs.resume();
  deps.events.subscribe("refs", deps.sampler.wake);
  deps.sampler.wake();
  chores.push(watchBackends(deps), keepTidy(deps));
  const signInLink = code && `${settings.publicUrl ?? url}/sign-in#${code}`;
  return { url, signInLink, backends: () => listBackends(deps) };
}
