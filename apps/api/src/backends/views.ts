import type { BackendKind, Environment, LogLine, ModelFile } from "@gesso/comfy";
import type { EnvironmentChange } from "../runs/environment/compare-environments.ts";
import type { RunEnvironment } from "../runs/environment/run-environment.ts";

/** A real backend as it is right now. */
export interface BackendView {
  name: string;
  url: string;
  kind: BackendKind;
  slots: number;
  pricePerHour: number | null;
  currency: string;
  isDraining: boolean;
  /** Our runs that are in its hands. */
  held: number;
  /** Why the queue is avoiding it, if it is. */
  trouble: string | null;
  /** The approved templates that a change to it broke, and that it still cannot run. */
  broken: string[];
  health: Health;
}

/** Whether a backend answers, and what it has in brief. */
export type Health =
  | {
      up: true;
      environment: Environment;
      /** Null where its protocol does not tell. */
      contents: { nodeClasses: number; packs: string[]; models: number } | null;
    }
  | { up: false; message: string };

/** How a backend is reached. Of its keys, only which are set. */
export interface BackendSetup {
  name: string;
  url: string;
  kind: BackendKind;
  slots: number;
  pricePerHour: number | null;
  user: string | null;
  certificate: string | null;
  /** Null if they cannot be decrypted. `headers` are names. */
  keys: { apiKey: boolean; partnerKey: boolean; headers: string[] } | null;
}

/** What a backend had when it was last looked over. Null stands for what it does not tell. */
export interface Inventory {
  /** It could not be asked just now, so this is from an earlier time. */
  isStale: boolean;
  packs: { name: string; version: string | null; nodeClasses: number }[] | null;
  models: ModelFile[] | null;
  embeddings: string[] | null;
  /** The approved templates that it cannot run. */
  unfit: UnfitTemplate[] | null;
}

/** A template's approved version. */
export interface ApprovedTemplate {
  id: string;
  title: string;
  version: string;
}

/** An approved template that a backend cannot run, and why. */
export interface UnfitTemplate extends ApprovedTemplate {
  /** Gesso brought it, and nobody here has approved a version of their own. */
  isStarter: boolean;
  faults: Fault[];
}

/** One reason why a backend cannot run a template. */
export interface Fault {
  message: string;
  remedy?: Remedy;
}

/** How to give a backend something that it lacks. */
export interface Remedy {
  /** For comfy-cli on that machine. Null if a name cannot be written safely in a shell. */
  command: string | null;
  note: string | null;
  /** What to ask of ComfyUI-Manager. Null if it cannot do it. */
  install: Installable | null;
}

/** What ComfyUI-Manager can fetch. */
export type Installable = { type: "pack"; id: string } | { type: "model"; url: string; folder: string; name: string };

/** One way in which a backend changed. */
export interface BackendChange {
  kind: EnvironmentChange["kind"] | "embedding";
  type: "added" | "removed" | "changed";
  subject: string;
  /** Such as `2.8.0 → 2.9.1`. */
  detail: string | null;
}

/** How a backend differed from the time before. */
export interface DriftView {
  id: number;
  noticedAt: string;
  changes: BackendChange[];
  /** Changes beyond those that are kept. */
  omitted: number;
  /** They ran there before, and no longer do. */
  broken: (ApprovedTemplate & { reasons: string[] })[];
  /** They still run, but use a pack, node or model that changed, so their results may differ. */
  touched: ApprovedTemplate[];
  /** They did not run there before, and now do. */
  mended: ApprovedTemplate[];
}

/** A job in a backend's own queue. */
export interface QueuedJob {
  id: string;
  isRunning: boolean;
  /** Null for a job that someone else sent. */
  run: { id: string; template: string; caller: string } | null;
}

/** All that is known of one backend. */
export interface Examined extends BackendView {
  inventory: Inventory | null;
  queue: { jobs: QueuedJob[]; total: number } | null;
  /** The latest changes, newest first. */
  drift: DriftView[];
  /** Null for anyone but an admin. */
  log: LogLine[] | null;
}

/** The run by which a revision had been tried when it was approved. */
export interface TriedOn {
  run: string;
  backend: string;
  at: string;
  environment: Pick<RunEnvironment, keyof Environment | "packs" | "models">;
}

/** Something about the backends that wants attention. */
export interface BackendFinding {
  severity: "error" | "warning";
  code: "no_backend" | "down" | "avoided" | "all_draining" | "broken" | "runs_nowhere";
  backend: string | null;
  template: string | null;
  message: string;
}
