import type { Readable } from "node:stream";
import type { Catalog, Finding, JsonObject, Prompt } from "@gesso/graph-core";
import type { Inspection, Manager } from "./inspection/inspection.ts";
import type { Library } from "./library/library.ts";

/** The protocols that a backend may speak: ComfyUI's own, Comfy Cloud's, and Comfy API v2. */
export const BACKEND_KINDS = ["comfyui", "cloud", "api-v2"] as const;

/** The protocol that a backend speaks. */
export type BackendKind = (typeof BACKEND_KINDS)[number];

/** Something that runs prompts. Every method rejects with a `BackendError` and nothing else, short of an abort. */
export interface Backend {
  kind: BackendKind;
  /** What is known without asking. */
  readonly pulse: Pulse;
  /** Resolves once the backend is known to be up. Costs nothing while its socket is open. */
  connect(): Promise<void>;
  /** With `reuse`, an answer is kept for as long as the socket stays open, since an upgrade takes a restart. */
  environment(options?: { reuse?: boolean }): Promise<Environment>;
  /** Null where the protocol has no way to ask. */
  catalog(): Promise<Catalog | null>;
  /** Looks at the file that a loader's value names (`a/b.png`, `b.png [output]`), without fetching it. */
  inspectInput(value: string): Promise<HeldFile | "missing" | "unknown">;
  /** Makes sure that it has an input file, sending it only if need be, and returns the value by which a prompt names it. */
  sendInput(file: LocalFile): Promise<string>;
  /** Queues a job and returns the id that the backend gave it. A prompt accepted only in part is canceled and refused. */
  submit(job: Job): Promise<string>;
  /**
   * Waits for a job to end, also one that an earlier process submitted. Aborting stops the wait, not the job.
   * Here and in `cancel`, the id may also be the `Job.id` of a submit whose reply never came.
   */
  follow(id: string, options?: FollowOptions): Promise<JobResult>;
  download(file: RemoteFile): Promise<Readable>;
  /** Stops this job and no other. `follow` then ends with `canceled`, unless the job ended first. */
  cancel(id: string): Promise<void>;
  library: Library;
  inspection: Inspection;
  manager: Manager;
  close(): Promise<void>;
}

/** What a backend's connection has shown so far. */
export interface Pulse {
  /** Changes whenever it may have restarted, after which nothing that it said before can be relied on. */
  epoch: number;
  /** Its running and waiting jobs, anyone's. Null if that is not known just now. */
  jobs: number | null;
}

/** An input file on a backend. */
export interface HeldFile {
  size: number;
  /** Changes when the file does. */
  stamp: string;
}

/** An input file on our side, named after its content. */
export interface LocalFile {
  name: string;
  size: number;
  /** Called for each pass over its bytes, which are never held whole. */
  open(): Promise<Readable>;
}

/** What is sent for one attempt. */
export interface Job {
  /** A new lowercase UUID. */
  id: string;
  prompt: Prompt;
  /** The UI workflow, which save nodes embed in their files. */
  workflow?: JsonObject;
  /** It has partner nodes, so the partner key goes with it. No other job carries the key. */
  paid?: boolean;
}

/** How to follow a job. */
export interface FollowOptions {
  signal?: AbortSignal;
  /** Also gets the events that came between `submit` and `follow`. Events are hints: any may be missed. */
  onEvent?: (event: JobEvent) => void;
}

/** News of a job in flight. `at` is when it reached us, in epoch milliseconds. */
export type JobEvent = { at: number } /** It has left the queue. Told once, from the socket or else from a poll. */ & (
  | { type: "started" }
  | { type: "cached"; nodes: string[] }
  | { type: "node"; node: string }
  | { type: "progress"; node: string; value: number; max: number }
  | { type: "files"; node: string; files: RemoteFile[] }
  /** The backend has stopped answering, or `isGone` has changed; `follow` goes on trying. */
  | { type: "outage"; message: string; isGone: boolean }
  /** It answers again. */
  | { type: "back" }
  | { type: "text"; node: string; text: string }
  | { type: "preview"; node: string | null; contentType: string; bytes: Uint8Array }
);

/** How a job ended, by the backend's history. `lost` means that it is in neither the queue nor the history. */
export type JobResult = {
  /** How long it ran by the backend's own clock, without its wait in the queue. */
  ranMs?: number;
} & (
  | { status: "succeeded"; outputs: JobOutput[]; cachedNodes: string[] }
  | { status: "failed"; node: string | null; exception: string | null; message: string; traceback: string[] }
  | { status: "canceled" }
  | { status: "lost" }
  /** The backend answers, but its worker gets nowhere. The job is still in its queue, running or waiting. */
  | { status: "stalled"; hasStarted: boolean; message: string }
);

/** One file or text that a node gave. */
export type JobOutput = { node: string } & ({ file: RemoteFile } | { text: string });

/** A file on the backend. Its name is never safe as a local path. */
export interface RemoteFile {
  filename: string;
  /** On Comfy API v2, the id of its asset. */
  subfolder: string;
  type: string;
}

/** What a backend runs on. It holds no command line, which can carry secrets. */
export interface Environment {
  comfyui: string | null;
  python: string | null;
  pytorch: string | null;
  os: string | null;
  devices: { name: string; type: string; vramTotal: number; vramFree: number }[];
}

/** Why a call to a backend failed. */
export type BackendErrorCode =
  | "unreachable"
  /** It is up, but its queue takes no more for now. */
  | "busy"
  | "not_comfyui"
  | "refused"
  | "invalid_prompt"
  | "file_missing"
  /** This kind of backend cannot do that. */
  | "unsupported"
  | "bad_reply"
  | "bad_url";

/** A failed call. The message names the address, the cause and the next step. */
export class BackendError extends Error {
  override name = "BackendError";
  readonly code: BackendErrorCode;
  /** For `invalid_prompt`: what the backend found wrong. */
  readonly findings: Finding[];
  /** From `submit`: the job may be queued all the same, so only `follow` can tell. If false, it certainly is not. */
  mayHaveArrived = false;
  /** Nothing listens at the address, as after a crash. A timeout or a cut connection does not say that. */
  isGone = false;
  /** It turns away our keys or our account, and so would turn away any other job too. */
  isLockedOut = false;

  constructor(code: BackendErrorCode, message: string, findings: Finding[] = []) {
    super(message);
    this.code = code;
    this.findings = findings;
  }
}
