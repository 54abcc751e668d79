import { availableParallelism } from "node:os";
import type { Limits } from "@gesso/graph-core";
import { readLimits, WorkflowError } from "@gesso/graph-core";
import { z } from "zod";
import { type OidcSettings, readOidcSettings } from "./access/oidc-settings.ts";
import { StartError } from "./start-error.ts";

/** What an operator can tune. */
export interface Settings {
  limits: Limits;
  /** What one app may ask: requests a second, and runs that have not ended. */
  perToken: { requestsPerSecond: number; queuedRuns: number };
  /** How long an accepted run waits for a backend that has gone down, in milliseconds. */
  backendWaitMs: number;
  /** How long a job stays with a backend at whose address nothing listens, when another could take it, in milliseconds. */
  backendGoneMs: number;
  /** The pause before a run's second attempt, in milliseconds. Each later one is twice as long. */
  retryMs: number;
  /** How many times a run's job may be lost before it fails. */
  maxAttempts: number;
  /** How long a job may run, in milliseconds, unless its request says less. */
  runTimeoutMs: number;
  /** How long a backend may show no sign of work on a job, in milliseconds. */
  stallMs: number;
  /** The most runs in one batch. */
  batchRuns: number;
  /** How many pipelines run at once, each in a process, and how long one may take, in milliseconds. */
  pipelines: { workers: number; timeoutMs: number };
  /** How long a run's files are kept, in milliseconds. Unset, they are kept for good. */
  keepMs?: number;
  /** The time between looks at each backend for changes, in milliseconds. */
  surveyMs: number;
  /** The currency of backends' prices, as an ISO 4217 code. */
  currency: string;
  /** What backends' keys are encrypted with. Unset, a key in the data folder is used. */
  secretKey?: string;
  /** How long the sandbox takes over one sampling step, in milliseconds. Unset, it takes its own default. */
  sandboxStepMs?: number;
  /** The origin at which people's browsers reach the server. */
  publicUrl?: string;
  /** The addresses of proxies whose `X-Forwarded-For` is believed. */
  proxies: string[];
  /** How many sign-ins may fail in 15 minutes. */
  signInFailures: { account: number; address: number };
  oidc?: OidcSettings;
}

/** Reads the settings from environment variables. */
export function readSettings(env: Record<string, string | undefined>): Settings {
  const read = (name: string, unit = 1): number | undefined => {
    const text = env[name]?.trim();
    if (!text) return undefined;
    if (!/^\d+(\.\d+)?$/.test(text))
      throw new StartError(`${name} must be a number, not "${text}". Correct it or unset it.`);
    return Math.round(Number(text) * unit);
  };
  const atLeastOne = (name: string): number | undefined => {
    if (read(name) === 0) throw new StartError(`${name} must be at least 1, or nobody could sign in.`);
    return read(name);
  };
  const aboveZero = (name: string, unit = 1): number | undefined => {
    if (read(name, unit) === 0) throw new StartError(`${name} must be more than 0. Correct it or unset it.`);
    return read(name, unit);
  };
  return {
    limits: readServerLimits(env),
    perToken: {
      requestsPerSecond: read("GESSO_MAX_REQUESTS_PER_SECOND") ?? 1000,
      queuedRuns: read("GESSO_MAX_QUEUED_RUNS") ?? 10_000,
    },
    backendWaitMs: read("GESSO_BACKEND_WAIT_SECONDS", 1000) ?? 300_000,
    backendGoneMs: read("GESSO_BACKEND_GONE_SECONDS", 1000) ?? 20_000,
    retryMs: read("GESSO_RETRY_SECONDS", 1000) ?? 1000,
    maxAttempts: aboveZero("GESSO_MAX_ATTEMPTS") ?? 3,
    runTimeoutMs: aboveZero("GESSO_RUN_TIMEOUT_SECONDS", 1000) ?? 14_400_000,
    stallMs: aboveZero("GESSO_STALL_SECONDS", 1000) ?? 1_800_000,
    batchRuns: aboveZero("GESSO_MAX_BATCH_RUNS") ?? 1000,
    pipelines: {
      // Each uses several cores by itself.
      workers: aboveZero("GESSO_PIPELINE_WORKERS") ?? Math.min(4, Math.ceil(availableParallelism() / 4)),
      timeoutMs: aboveZero("GESSO_PIPELINE_TIMEOUT_SECONDS", 1000) ?? 300_000,
    },
    keepMs: aboveZero("GESSO_KEEP_DAYS", 86_400_000),
    surveyMs: aboveZero("GESSO_SURVEY_SECONDS", 1000) ?? 300_000,
    currency: readCurrency(env.GESSO_CURRENCY?.trim()),
    secretKey: env.GESSO_SECRET_KEY?.trim() || undefined,
    sandboxStepMs: read("GESSO_SANDBOX_STEP_MS"),
    publicUrl: readPublicUrl(env.GESSO_PUBLIC_URL?.trim()),
    proxies: readProxies(env.GESSO_TRUSTED_PROXIES ?? ""),
    signInFailures: {
      account: atLeastOne("GESSO_MAX_SIGN_IN_FAILURES") ?? 10,
      address: atLeastOne("GESSO_MAX_ADDRESS_FAILURES") ?? 100,
    },
    oidc: readOidcSettings(env),
  };
}

function readPublicUrl(text: string | undefined): string | undefined {
  if (!text) return undefined;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new StartError(
    `GESSO_PUBLIC_URL must be an address with no path, such as https://gesso.example.com, not "${text}".`,
  );
}

function readCurrency(text: string | undefined): string {
  if (!text || /^[a-z]{3}$/i.test(text)) return text?.toUpperCase() || "USD";
  throw new StartError(`GESSO_CURRENCY must be a code of three letters, such as EUR, not "${text}".`);
}

function readProxies(text: string): string[] {
  const proxies = text.split(/[\s,]+/).filter(Boolean);
  const address = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]);
  const odd = proxies.find((proxy) => !address.safeParse(proxy).success || proxy.endsWith("/0"));
  if (!odd) return proxies;
  throw new StartError(`GESSO_TRUSTED_PROXIES must list addresses or ranges such as 10.0.0.0/8, not "${odd}".`);
}

function readServerLimits(env: Record<string, string | undefined>): Limits {
  try {
    return readLimits(env);
  } catch (error) {
    throw error instanceof WorkflowError ? new StartError(error.message) : error;
  }
}
