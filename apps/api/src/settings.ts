import type { Limits } from "@gesso/graph-core";
import { DEFAULT_LIMITS } from "@gesso/graph-core";
import { StartError } from "./start-error.ts";

/** What an operator can tune. */
export interface Settings {
  limits: Limits;
  /** How long an accepted run waits for a backend that has gone down, in milliseconds. */
  backendWaitMs: number;
  /** How long the sandbox takes over one sampling step, in milliseconds. Unset, it takes its own default. */
  sandboxStepMs?: number;
}

const MB = 2 ** 20;

/** Reads the settings from environment variables. */
export function readSettings(env: Record<string, string | undefined>): Settings {
  const read = (name: string, unit = 1): number | undefined => {
    const text = env[name]?.trim();
    if (!text) return undefined;
    if (!/^\d+(\.\d+)?$/.test(text))
      throw new StartError(`${name} must be a number, not "${text}". Correct it or unset it.`);
    return Math.round(Number(text) * unit);
  };
  return {
    limits: {
      jsonBytes: read("GESSO_MAX_JSON_MB", MB) ?? DEFAULT_LIMITS.jsonBytes,
      jsonDepth: read("GESSO_MAX_JSON_DEPTH") ?? DEFAULT_LIMITS.jsonDepth,
      nodes: read("GESSO_MAX_NODES") ?? DEFAULT_LIMITS.nodes,
      subgraphDepth: read("GESSO_MAX_SUBGRAPH_DEPTH") ?? DEFAULT_LIMITS.subgraphDepth,
      mediaBytes: read("GESSO_MAX_MEDIA_MB", MB) ?? DEFAULT_LIMITS.mediaBytes,
      imagePixels: read("GESSO_MAX_MEGAPIXELS", 1e6) ?? DEFAULT_LIMITS.imagePixels,
    },
    backendWaitMs: read("GESSO_BACKEND_WAIT_SECONDS", 1000) ?? 300_000,
    sandboxStepMs: read("GESSO_SANDBOX_STEP_MS"),
  };
}
