import { setImmediate, setTimeout } from "node:timers/promises";
import { previewer } from "../media/previewer.ts";
import type { Reporter } from "../queue/reporter.ts";
import type { NodeCall } from "./node-call.ts";
import type { Value } from "./value.ts";

const MOST_STEPS = 10_000;
/** Faster steps than this share a preview. */
const PREVIEW_MS = 50;

/** If the node is a sampler, goes through its steps, with progress and previews that sharpen. */
export async function sample(
  call: NodeCall,
  [result]: Value[],
  { reporter, stepMs, signal }: { reporter: Reporter; stepMs: number; signal: AbortSignal },
): Promise<void> {
  const planned = call.number("steps") ?? (call.inputs.has("sampler") ? (call.input("sigmas")?.steps ?? 20) : 0);
  const last = Math.min(planned, call.number("end_at_step") ?? planned);
  const max = Math.min(Math.floor(last - (call.number("start_at_step") ?? 0)), MOST_STEPS);
  if (result?.type !== "LATENT" || !result.picture || max < 1) return;

  const started = performance.now();
  const draw = await previewer(result.picture, result.theme);
  const stride = Math.min(max, Math.ceil(PREVIEW_MS / stepMs));
  for (let value = 1; value <= max; value++) {
    const bytes = value % stride === 0 || value === max ? await draw(value / max) : null;
    const wait = started + value * stepMs - performance.now();
    await (wait > 0 ? setTimeout(wait, undefined, { signal }) : setImmediate(undefined, { signal }));
    reporter.step(call.id, { value, max });
    if (bytes) reporter.preview({ node: call.id, format: "jpeg", bytes });
  }
}
