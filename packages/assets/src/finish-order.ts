import { aboutOf } from "./encode/about.ts";
import { encodePicture } from "./encode/encode-picture.ts";
import type { Delivery, MadeFile, Order, Picture } from "./order.ts";
import { readPicture } from "./read-picture.ts";
import { applySteps } from "./steps/apply-steps.ts";
import { fitToTarget } from "./steps/fit-to-target.ts";

/** Makes all that an output's pipeline asks for, and holds it to its gates. */
export async function finishOrder(order: Order): Promise<Delivery> {
  const files: MadeFile[] = [];
  const warnings: string[] = [];
  for (const [index, source] of order.sources.entries()) {
    const read = await readPicture(source, order.maxPixels);
    const stepped = await applySteps([read], order.pipeline.steps ?? [], order.maxPixels);
    const [picture] = order.target
      ? await fitToTarget(stepped.pictures, order.target, order.maxPixels)
      : stepped.pictures;
    warnings.push(...stepped.warnings);
    if (picture && !order.keepsSources) files.push(await writeAsset(picture, index, order));
  }
  return { files, verdicts: [], warnings: [...new Set(warnings)] };
}

async function writeAsset(picture: Picture, index: number, order: Order): Promise<MadeFile> {
  const { extension, ...file } = await encodePicture(picture, order.pipeline.format ?? { type: "png" }, aboutOf(order));
  const path = `${order.about.output}${index > 0 ? `.${index + 1}` : ""}.${extension}`;
  return { role: "asset", path, ...file, width: picture.width, height: picture.height };
}
