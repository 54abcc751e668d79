import type { FastifyBaseLogger } from "fastify";
import type { Credentials } from "./access/credentials.ts";
import type { SignIns } from "./access/sign-ins.ts";
import type { Workshop } from "./assets/workshop.ts";
import type { BackendPool } from "./backends/backend-pool.ts";
import type { Vault } from "./backends/vault.ts";
import type { UploadGate } from "./files/upload-gate.ts";
import type { Jobs } from "./queue/jobs.ts";
import type { RevisionStore } from "./registry/revision-store.ts";
import type { Withdrawals } from "./registry/withdrawals.ts";
import type { Sampler } from "./reviews/evidence/sampler.ts";
import type { Settings } from "./settings.ts";
import type { BlobStore } from "./storage/blob-store.ts";
import type { Db } from "./storage/database.ts";
import type { EventBus } from "./storage/event-bus.ts";
import type { AppTokens } from "./tokens/app-tokens.ts";
import type { Quotas } from "./tokens/quotas.ts";

/** What service functions work with. `db`, `blobs`, `events` and `jobs` are the seams between a laptop and a cluster. */
export interface Deps {
  db: Db;
  blobs: BlobStore;
  events: EventBus;
  jobs: Jobs;
  credentials: Credentials;
  signIns: SignIns;
  tokens: AppTokens;
  quotas: Quotas;
  withdrawals: Withdrawals;
  backends: BackendPool;
  vault: Vault;
  revisions: RevisionStore;
  sampler: Sampler;
  uploads: UploadGate;
  workshop: Workshop;
  settings: Settings;
  log: FastifyBaseLogger;
  /** Aborted when the server begins to stop. */
  stopping: AbortSignal;
}
