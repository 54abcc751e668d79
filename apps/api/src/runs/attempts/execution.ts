import type { Connection } from "../../backends/connection.ts";
import type { Deps } from "../../deps.ts";
import type { Trouble } from "../../queue/health.ts";
import type { StoredRevision } from "../../registry/revision-store.ts";
import type { Row } from "../../storage/database.ts";
import type { RunPlan } from "../plan-run.ts";
import type { RunError } from "../status.ts";

/** The backend that the queue has given a run, and the way to tell the queue how it goes there. */
export interface Post {
  backend: string;
  onStart(): void;
  /** The job ended well, so the backend is free, though its files are still to be fetched. */
  onSuccess(ranMs: number): void;
  onTrouble(trouble: Trouble): void;
  /** The backend has taken a job, or answers again about one. */
  onWell(): void;
  /** Whether another backend is up and could run it. */
  hasAlternative(): Promise<boolean>;
}

/** A recorded attempt, with what has been seen of its job. Times are in epoch milliseconds. */
export interface SentJob {
  number: number;
  promptId: string;
  sentAt: number;
  /** What decides whether its result can answer another request. Null if it cannot. */
  environmentKey: string | null;
  /** `queued` once the backend has said that it has it; `unsent` if it certainly has not. */
  arrival: "queued" | "unknown" | "unsent";
  /** Why its submit got no proper reply. */
  doubt?: string;
  /** It was given up, but its backend could not be told to stop it. */
  isAlive?: boolean;
  startedAt?: number;
  /** When it ended, or else when its backend stopped answering. */
  endedAt?: number;
  /** By the backend's own clock. */
  ranMs?: number;
}

/** A run in a worker's hands. */
export interface Execution {
  deps: Deps;
  run: Row.Run;
  plan: RunPlan;
  revision: StoredRevision;
  post: Post;
  connection: Connection;
  /** Aborted when someone asks to cancel the run. */
  canceled: AbortSignal;
  /** Set from the moment that an attempt is on record. */
  job?: SentJob;
}

/** Ends a run as failed, for a reason that its caller can act on. */
export class RunFailure extends Error {
  override name = "RunFailure";
  readonly reason: RunError;

  constructor(code: RunError["code"], message: string, more: Partial<RunError> = {}) {
    super(message);
    this.reason = { code, message, node: null, ...more };
  }
}

/** How an attempt can come to nothing though the prompt may be sound. */
export type SetbackKind = "unsent" | "busy" | "refused" | "lost" | "gone" | "stalled" | "vanished" | "disk_full";

/** Ends an attempt. The run fails for this reason only if it cannot be sent again. */
export class Setback extends Error {
  override name = "Setback";
  readonly kind: SetbackKind;
  readonly reason: RunError;

  constructor(kind: SetbackKind, reason: Omit<RunError, "node"> & Partial<RunError>) {
    super(reason.message);
    this.kind = kind;
    this.reason = { node: null, ...reason };
  }
}
