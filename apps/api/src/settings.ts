import type { Limits } from "@gesso/graph-core";
import { readLimits, WorkflowError } from "@gesso/graph-core";
import { StartError } from "./start-error.ts";

/** What an operator can tune. */
export interface Settings {
  limits: Limits;
  /** How long an accepted run waits for a backend that has gone down, in milliseconds. */
  backendWaitMs: number;
  /** How long the sandbox takes over one sampling step, in milliseconds. Unset, it takes its own default. */
  sandboxStepMs?: number;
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
  return {
    limits: readServerLimits(env),
    backendWaitMs: read("GESSO_BACKEND_WAIT_SECONDS", 1000) ?? 300_000,
    sandboxStepMs: read("GESSO_SANDBOX_STEP_MS"),
  };
}

function readServerLimits(env: Record<string, string | undefined>): Limits {
  try {
    return readLimits(env);
  } catch (error) {
    throw error instanceof WorkflowError ? new StartError(error.message) : error;
  }
}
