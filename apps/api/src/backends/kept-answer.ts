import type { Backend } from "@gesso/comfy";

/** Asks a backend once for all who want to know, and again when the answer is too old or it may have restarted. */
export function keptAnswer<Answer>(
  client: Pick<Backend, "pulse">,
  ask: () => Promise<Answer>,
): (maxAgeMs?: number) => Promise<Answer> {
  let kept: { answer: Answer; at: number; epoch: number } | undefined;
  let asking: Promise<Answer> | undefined;

  async function refresh(): Promise<Answer> {
    const { epoch } = client.pulse;
    const answer = await ask();
    kept = { answer, epoch, at: Date.now() };
    return answer;
  }

  return async (maxAgeMs = Number.POSITIVE_INFINITY) => {
    if (kept && kept.epoch === client.pulse.epoch && Date.now() - kept.at < maxAgeMs) return kept.answer;
    asking ??= refresh().finally(() => {
      asking = undefined;
    });
    return asking;
  };
}
