import { setTimeout as sleep } from "node:timers/promises";
import type { Execution, SentJob } from "./execution.ts";

const RETRY_MS = 2000;

/** Tells a backend to stop a job. If it does not answer, says so with false and goes on trying in the background. */
export async function stopJob({ deps, post }: Execution, { promptId }: SentJob): Promise<boolean> {
  const { backends, settings, stopping } = deps;
  const tell = () =>
    backends
      .get(post.backend)
      .then(({ client }) => client.cancel(promptId))
      .then(
        () => true,
        () => false,
      );
  if (await tell()) return true;
  const until = Date.now() + settings.backendWaitMs;
  const pause = () => sleep(RETRY_MS, true, { signal: stopping }).catch(() => false);
  void (async () => {
    while (Date.now() < until && (await pause())) if (await tell()) return;
  })();
  return false;
}
