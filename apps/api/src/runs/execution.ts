import type { Backend } from "@gesso/comfy";
import type { Deps } from "../deps.ts";
import type { StoredRevision } from "../registry/revision-store.ts";
import type { Row } from "../storage/database.ts";
import type { RunPlan } from "./plan-run.ts";
import type { RunError } from "./status.ts";

/** A run in a worker's hands. */
export interface Execution {
  deps: Deps;
  run: Row.Run;
  plan: RunPlan;
  revision: StoredRevision;
  backend: Backend;
  /** Aborted when someone asks to cancel the run. */
  canceled: AbortSignal;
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
