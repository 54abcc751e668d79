import { AssetError, type Order, type Picture } from "../order.ts";
import { applySteps, type Stepped } from "../steps/apply-steps.ts";
import { fitToTarget } from "../steps/fit-to-target.ts";
import { type Anchoring, alignFrames } from "./align-frames.ts";

/** Does the steps, aligning the subjects as soon as their backdrop is gone, and fits the target. All come out one size. */
export async function shapeFrames(pictures: Picture[], anchoring: Anchoring, order: Order): Promise<Stepped> {
  const steps = order.pipeline.steps ?? [];
  const split = steps.findLastIndex(({ type }) => type === "remove-background") + 1;
  // All frames are in memory at once, and end in one picture.
  const share = Math.floor(order.maxPixels / pictures.length);
  try {
    const cut = await applySteps(pictures, steps.slice(0, split), share);
    const stepped = await applySteps(alignFrames(cut.pictures, anchoring, share), steps.slice(split), share);
    return {
      pictures: order.target ? await fitToTarget(stepped.pictures, order.target, share) : stepped.pictures,
      warnings: [...cut.warnings, ...stepped.warnings],
    };
  } catch (cause) {
    if (!(cause instanceof AssetError) || pictures.length === 1) throw cause;
    throw new AssetError(`In each of ${pictures.length} frames: ${cause.message}`, { cause });
  }
}
