import { aboutOf } from "./encode/about.ts";
import { encodePicture } from "./encode/encode-picture.ts";
import { makeExports } from "./exports/make-exports.ts";
import { finishFrames } from "./frames/finish-frames.ts";
import { asWritten } from "./gates/as-written.ts";
import { judge } from "./gates/judge.ts";
import type { ReadText } from "./gates/text/open-text-reader.ts";
import type { Delivery, MadeFile, Order, Picture, Verdict } from "./order.ts";
import { countFrames } from "./read-frames.ts";
import { readPicture } from "./read-picture.ts";
import { applySteps } from "./steps/apply-steps.ts";
import { fitToTarget } from "./steps/fit-to-target.ts";

const FIRST_FRAME =
  "The output is animated, and only its first frame was used. Give its pipeline `frames` to use them all.";

/** Makes all that an output's pipeline asks for, and holds it to its gates. `readText` is OCR that is already running. */
export async function finishOrder(order: Order, { readText }: { readText?: ReadText } = {}): Promise<Delivery> {
  if (order.pipeline.frames) return finishFrames(order, readText);
  const assets: MadeFile[] = [];
  const exports = new Map<string, MadeFile>();
  const verdicts: Verdict[] = [];
  const warnings: string[] = [];
  let enlargings: string[] = [];
  // Each picture is done with before the next is read, so that a batch of large ones takes the memory of one.
  for (const [index, source] of order.sources.entries()) {
    const { pictures, warnings: found } = await finishPicture(source, order);
    warnings.push(...found);
    for (const picture of pictures) {
      const asset = order.keepsSources ? undefined : await writeAsset(picture, index, order);
      if (asset) assets.push(asset);
      const subject = { picture: asWritten(picture, order.pipeline.format), size: (asset?.bytes ?? source).length };
      for (const verdict of await judge([subject], order, readText)) verdicts.push({ ...verdict, index });
    }
    const exported = await makeExports(pictures, { ...order, first: index });
    for (const file of exported.files) exports.set(file.path, file);
    // One picture's warnings stand for the batch's.
    if (exported.warnings.length > enlargings.length) enlargings = exported.warnings;
  }
  return { files: [...assets, ...exports.values()], verdicts, warnings: [...new Set([...warnings, ...enlargings])] };
}

/** A plain picture is a set of one. */
async function finishPicture(source: Uint8Array, { pipeline, target, maxPixels }: Order) {
  const { pictures, warnings } = await applySteps(
    [await readPicture(source, maxPixels)],
    pipeline.steps ?? [],
    maxPixels,
  );
  return {
    pictures: target ? await fitToTarget(pictures, target, maxPixels) : pictures,
    warnings: (await countFrames(source)) > 1 ? [FIRST_FRAME, ...warnings] : warnings,
  };
}

async function writeAsset(picture: Picture, index: number, order: Order): Promise<MadeFile> {
  const { extension, ...file } = await encodePicture(picture, order.pipeline.format ?? { type: "png" }, aboutOf(order));
  const path = `${order.about.output}${index > 0 ? `.${index + 1}` : ""}.${extension}`;
  return { role: "asset", path, ...file, width: picture.width, height: picture.height };
}
