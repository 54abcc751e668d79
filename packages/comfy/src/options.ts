import type { BackendKind } from "./backend.ts";
import { normalizeBackendUrl } from "./normalize-backend-url.ts";

/** What lets us in. They are sent to the backend's own origin alone, and taken out of all that it says back. */
export interface Keys {
  /** `X-API-Key` for Comfy Cloud, and a bearer token for the other kinds. */
  apiKey?: string;
  /** For an authenticating proxy: sent with every request, and with the socket's. */
  headers?: Record<string, string>;
  /** The Comfy account's key, which partner nodes are paid with. */
  partnerKey?: string;
}

/** Where a backend is, how to get in, and how patient to be with it. */
export interface ComfyOptions {
  /** Anything that `normalizeBackendUrl` accepts. */
  url: string;
  /** Default `comfyui`. */
  kind?: BackendKind;
  keys?: Keys;
  /** The user to be, by id or name, on a ComfyUI that runs with `--multi-user`. */
  user?: string;
  /** Certificates in PEM to trust for this backend, beside the system's. */
  certificate?: string;
  /** How long a job may go with no news of it, and no movement of the queue, before it has stalled. Default 1,800,000. */
  stallMs?: number;
  /** How long a job may be quiet before the backend's log is searched for a dead worker, in milliseconds. Default 5,000. */
  quietMs?: number;
  /** Longest wait for a connection to open, in milliseconds. Default 5,000. */
  connectTimeoutMs?: number;
  /** Longest silence during a call, in milliseconds. Default 60,000: a large `/object_info` is slow to start. */
  silenceTimeoutMs?: number;
  /** Longest call, uploads and downloads included, in milliseconds. Default 600,000. */
  callTimeoutMs?: number;
  /** Time between checks on a job while the socket is open, in milliseconds. Default 2,000. */
  pollMs?: number;
  /** Time between checks while there is no socket, or the job is missing or being canceled, in milliseconds. Default 300. */
  retryMs?: number;
  /** Checks in a row that must find a job in neither queue nor history before it is lost. Default 3. */
  lostAfterChecks?: number;
  /** How long `follow` rides out a backend that does not answer, in milliseconds. Default 300,000. */
  outageMs?: number;
  /** Time between pings on the socket, and between tries at one that a proxy refuses, in milliseconds. Default 15,000. */
  heartbeatMs?: number;
  /** Largest JSON reply or socket frame, in bytes. Default 256 MiB. */
  maxReplyBytes?: number;
}

/** Options with every default filled in. */
export type Settings = Required<ComfyOptions>;

/** Fills in the defaults, and tidies the address. */
export function withDefaults(options: ComfyOptions): Settings {
  const { kind = "comfyui" } = options;
  const url = normalizeBackendUrl(options.url);
  return {
    // These kinds' manuals give addresses that end in the start of their routes.
    url: kind === "comfyui" ? url : url.replace(/(?<!\/)\/api(\/v2)?$/, ""),
    kind,
    keys: options.keys ?? {},
    user: options.user ?? "",
    certificate: options.certificate ?? "",
    stallMs: options.stallMs ?? 1_800_000,
    quietMs: options.quietMs ?? 5_000,
    connectTimeoutMs: options.connectTimeoutMs ?? 5_000,
    silenceTimeoutMs: options.silenceTimeoutMs ?? 60_000,
    callTimeoutMs: options.callTimeoutMs ?? 600_000,
    pollMs: options.pollMs ?? 2_000,
    retryMs: options.retryMs ?? 300,
    lostAfterChecks: options.lostAfterChecks ?? 3,
    outageMs: options.outageMs ?? 300_000,
    heartbeatMs: options.heartbeatMs ?? 15_000,
    maxReplyBytes: options.maxReplyBytes ?? 256 * 2 ** 20,
  };
}
