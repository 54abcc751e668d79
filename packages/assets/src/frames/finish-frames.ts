import { aboutOf } from "../encode/about.ts";
import { encodePicture } from "../encode/encode-picture.ts";
import { legalName } from "../exports/legal-name.ts";
import { makeExports } from "../exports/make-exports.ts";
import { asWritten } from "../gates/as-written.ts";
import { judge } from "../gates/judge.ts";
import type { ReadText } from "../gates/text/open-text-reader.ts";
import type { Delivery, MadeFile, Order, Picture } from "../order.ts";
import { pivotOf } from "./align-frames.ts";
import { encodeAnimation } from "./encode-animation.ts";
import { gatherFrames } from "./gather-frames.ts";
import { packAtlas } from "./pack-atlas.ts";
import { shapeFrames } from "./shape-frames.ts";
import type { Sheet } from "./sheet.ts";
import { writeAtlasJson } from "./write-atlas-json.ts";

/** The longest side that nearly every phone can load. */
const SAFE_SIDE = 4096;

/** Makes one sprite sheet of all of an output's pictures, and holds each frame to the gates. */
export async function finishFrames(order: Order, readText?: ReadText): Promise<Delivery> {
  const options = order.pipeline.frames ?? {};
  const anchoring = { pivot: options.pivot ?? { x: 0.5, y: 1 }, align: options.align ?? true };
  const read = await gatherFrames(order);
  const { pictures: frames, warnings } = await shapeFrames(read.pictures, anchoring, order);
  const frameSize = { width: frames[0]?.width ?? 0, height: frames[0]?.height ?? 0 };
  const sheet: Sheet = {
    ...packAtlas(frames, options, order.maxPixels),
    frameSize,
    pivot: pivotOf(frames, frameSize, anchoring),
    fps: options.fps ?? read.fps ?? 8,
    loop: options.loop ?? true,
  };
  const [atlas, json] = await writeSheet(sheet, order);
  const subjects = frames.map((frame) => ({
    picture: asWritten(frame, order.pipeline.format),
    size: atlas.bytes.length,
  }));
  const exported = await makeExports(frames, order, sheet);
  return {
    files: [atlas, json, ...(await writeAnimations(frames, sheet, order)), ...exported.files],
    verdicts: await judge(subjects, order, readText),
    warnings: [...new Set([...read.warnings, ...warnings, ...warningsOf(sheet), ...exported.warnings])],
  };
}

async function writeSheet(sheet: Sheet, order: Order): Promise<[atlas: MadeFile, json: MadeFile]> {
  const { output } = order.about;
  const { extension, ...file } = await encodePicture(
    sheet.atlas,
    order.pipeline.format ?? { type: "png" },
    aboutOf(order),
  );
  const path = `${output}.${extension}`;
  const bytes = Buffer.from(writeAtlasJson(sheet, order.name === output ? output : legalName(order.name), path));
  return [
    { role: "asset", path, ...file, width: sheet.atlas.width, height: sheet.atlas.height },
    { role: "asset", path: `${output}.json`, bytes, contentType: "application/json" },
  ];
}

function writeAnimations(frames: Picture[], sheet: Sheet, order: Order): Promise<MadeFile[]> {
  const { format, frames: { animations = ["webp"] } = {} } = order.pipeline;
  const lossless = format?.type === "webp" && !!format.lossless;
  const types = (["webp", "gif"] as const).filter((type) => animations.includes(type));
  return Promise.all(
    types.map(async (type) => ({
      role: "asset",
      path: `${order.about.output}.animated.${type}`,
      bytes: await encodeAnimation(frames, { ...sheet, type, lossless, about: aboutOf(order) }),
      contentType: `image/${type}`,
      ...sheet.frameSize,
    })),
  );
}

function warningsOf({ atlas: { width, height }, slices }: Sheet): string[] {
  const warnings: string[] = [];
  if (slices.length === 1)
    warnings.push("The sheet has only one frame. Make a batch, list poses, or give a grid to cut.");
  if (Math.max(width, height) > SAFE_SIDE)
    warnings.push(
      `The atlas is ${width}x${height}, and some phones load no side over ${SAFE_SIDE}. Resize the frames, or pack them tightly.`,
    );
  return warnings;
}
