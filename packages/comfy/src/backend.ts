import type { Readable } from "node:stream";
import type { Catalog, Finding, JsonObject, Prompt } from "@gesso/graph-core";
import type { Library } from "./library/library.ts";

/** Something that runs prompts. Every method rejects with a `BackendError` and nothing else, short of an abort. */
export interface Backend {
  /** Resolves once the backend is known to be up. Costs nothing while its socket is open. */
  connect(): Promise<void>;
  /** With `reuse`, an answer is kept for as long as the socket stays open, since an upgrade takes a restart. */
  environment(options?: { reuse?: boolean }): Promise<Environment>;
  catalog(): Promise<Catalog>;
  /** The size in bytes of an input file that it has, or null. */
  inputSize(name: string): Promise<number | null>;
  /** Stores an input file and returns the value by which a prompt names it. */
  upload(file: { name: string; body: Blob }): Promise<string>;
  /** Queues a job and returns the id that the backend gave it. A prompt accepted only in part is canceled and refused. */
  submit(job: Job): Promise<string>;
  /** Waits for a job to end, also one that an earlier process submitted. Aborting stops the wait, not the job. */
  follow(id: string, options?: FollowOptions): Promise<JobResult>;
  download(file: RemoteFile): Promise<Readable>;
  /** Stops this job and no other. `follow` then ends with `canceled`, unless the job ended first. */
  cancel(id: string): Promise<void>;
  library: Library;
  close(): Promise<void>;
}

/** What is sent for one attempt. */
export interface Job {
  /** A new lowercase UUID. */
  id: string;
  prompt: Prompt;
  /** The UI workflow, which save nodes embed in their files. */
  workflow?: JsonObject;
}

/** How to follow a job. */
export interface FollowOptions {
  signal?: AbortSignal;
  /** Also gets the events that came between `submit` and `follow`. Events are hints: any may be missed. */
  onEvent?: (event: JobEvent) => void;
}

/** News of a job in flight. `at` is when it reached us, in epoch milliseconds. */
export type JobEvent = { at: number } & (
  | { type: "started" }
  | { type: "cached"; nodes: string[] }
  | { type: "node"; node: string }
  | { type: "progress"; node: string; value: number; max: number }
  | { type: "files"; node: string; files: RemoteFile[] }
  /** The backend has stopped answering; `follow` goes on trying. */
  | { type: "outage"; message: string }
  | { type: "text"; node: string; text: string }
  | { type: "preview"; node: string | null; contentType: string; bytes: Uint8Array }
);

/** How a job ended, by the backend's history. `lost` means that it is in neither the queue nor the history. */
export type JobResult =
  | { status: "succeeded"; outputs: JobOutput[]; cachedNodes: string[] }
  | { status: "failed"; node: string | null; exception: string | null; message: string; traceback: string[] }
  | { status: "canceled" }
  | { status: "lost" };

/** One file or text that a node gave. */
export type JobOutput = { node: string } & ({ file: RemoteFile } | { text: string });

/** A file on the backend. Its name is never safe as a local path. */
export interface RemoteFile {
  filename: string;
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
  "unreachable" | "not_comfyui" | "refused" | "invalid_prompt" | "file_missing" | "bad_reply" | "bad_url";

/** A failed call. The message names the address, the cause and the next step. */
export class BackendError extends Error {
  override name = "BackendError";
  readonly code: BackendErrorCode;
  /** For `invalid_prompt`: what the backend found wrong. */
  readonly findings: Finding[];

  constructor(code: BackendErrorCode, message: string, findings: Finding[] = []) {
    super(message);
    this.code = code;
    this.findings = findings;
  }
}
