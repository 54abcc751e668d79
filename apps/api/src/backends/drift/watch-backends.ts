import { setTimeout as sleep } from "node:timers/promises";
import { BackendError } from "@gesso/comfy";
import type { Deps } from "../../deps.ts";
import { GessoError } from "../../errors.ts";
import type { Connection } from "../connection.ts";
import { surveyBackend } from "./survey-backend.ts";

const TICK_MS = 1000;
const LONGEST_RETRY_MS = 30_000;

/** Where the watch of one backend stands. */
interface Watch {
  dueAt: number;
  failures: number;
  /** Its epoch while its socket was last seen open. With no socket, epochs pass with time and tell of no restart. */
  epoch?: number;
  looking?: Promise<void>;
}

/** Looks each backend over every `surveyMs`, and once it is back from a restart, until the server stops. It never rejects. */
export async function watchBackends(deps: Deps): Promise<void> {
  const { backends, settings, stopping } = deps;
  const watches = new Map<Connection, Watch>();
  while (await sleep(Math.min(TICK_MS, settings.surveyMs), true, { signal: stopping }).catch(() => false)) {
    for (const [connection, { looking }] of watches) if (connection.isClosed && !looking) watches.delete(connection);
    for (const { name } of await backends.registered().catch(() => [])) {
      const connection = await backends.get(name).catch(() => undefined);
      if (!connection) continue;
      const watch = watches.get(connection) ?? { dueAt: 0, failures: 0 };
      watches.set(connection, watch);
      if (watch.looking || !isDue(connection, watch)) continue;
      watch.looking = look(deps, name, watch).finally(() => {
        watch.looking = undefined;
      });
    }
  }
  await Promise.all([...watches.values()].map(({ looking }) => looking));
}

function isDue({ client: { pulse } }: Connection, watch: Watch): boolean {
  const mayHaveRestarted = watch.epoch !== undefined && watch.epoch !== pulse.epoch;
  watch.epoch = pulse.jobs === null ? undefined : pulse.epoch;
  return mayHaveRestarted || Date.now() >= watch.dueAt;
}

async function look(deps: Deps, name: string, watch: Watch): Promise<void> {
  const { surveyMs } = deps.settings;
  try {
    const { pulse } = (await deps.backends.get(name)).client;
    await surveyBackend(deps, name);
    if (pulse.jobs !== null) watch.epoch ??= pulse.epoch;
    watch.failures = 0;
    watch.dueAt = Date.now() + surveyMs;
  } catch (error) {
    const isExpected = error instanceof BackendError || error instanceof GessoError || deps.stopping.aborted;
    if (!isExpected) deps.log.error(error, `Backend "${name}" could not be looked over.`);
    const retryMs = isExpected ? Math.min(TICK_MS * 2 ** watch.failures++, LONGEST_RETRY_MS) : surveyMs;
    watch.dueAt = Date.now() + Math.min(retryMs, surveyMs);
  }
}
