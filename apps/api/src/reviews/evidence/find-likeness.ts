import { createHash } from "node:crypto";
import { stringifyJson } from "@gesso/graph-core";
import sharp from "sharp";
import type { Deps } from "../../deps.ts";
import { fromDocument } from "../../storage/document.ts";
import type { Likeness } from "../views.ts";
import { mapDifference, measureSimilarity, premultiply } from "./compare-pixels.ts";

/** A stored picture. */
export interface Picture {
  sha256: string;
  width: number;
  height: number;
}

// Scores and maps are made at no more than this, which bounds their time. `identical` is judged at full size.
const LONGEST_SIDE = 2048;

/** How alike two pictures are, and the name of their difference map. It is worked out once. Nothing if one is damaged. */
export async function findLikeness(
  deps: Deps,
  before: Picture,
  after: Picture,
): Promise<{ likeness: Likeness; pair: string } | undefined> {
  const pair = `${before.sha256}-${after.sha256}`;
  const known = await deps.db.likeness.findUnique({ where: { pair } });
  if (known) return { pair, likeness: fromDocument(known.scores) };

  const files = [await deps.blobs.read(before.sha256), await deps.blobs.read(after.sha256)] as const;
  const sameSize = before.width === after.width && before.height === after.height;
  const limitInputPixels = deps.settings.limits.imagePixels;
  const compared = await compare(files, { size: after, sameSize, limitInputPixels }).catch(() => undefined);
  if (!compared) return undefined;
  const { sha256: mapSha256, size: mapSize } = await deps.blobs.put([compared.png]);
  const create = { pair, scores: stringifyJson(compared.likeness), mapSha256, mapSize };
  await deps.db.likeness.upsert({ where: { pair }, create, update: {} });
  return { pair, likeness: compared.likeness };
}

async function compare(
  [was, now]: readonly [Buffer, Buffer],
  { size, sameSize, limitInputPixels }: { size: Picture; sameSize: boolean; limitInputPixels: number },
): Promise<{ likeness: Likeness; png: Buffer }> {
  const open = (file: Buffer, animated = false) =>
    sharp(file, { limitInputPixels, autoOrient: !animated, animated }).toColourspace("srgb").ensureAlpha();
  const scale = Math.min(1, LONGEST_SIDE / Math.max(size.width, size.height));
  const [width, height] = [Math.ceil(size.width * scale), Math.ceil(size.height * scale)];
  const read = async (file: Buffer) =>
    premultiply(await open(file).resize(width, height, { fit: "fill" }).raw().toBuffer());
  const pixels = { before: await read(was), after: await read(now), width, height };
  const { map, changed } = mapDifference(pixels);

  // ComfyUI writes the prompt into its pictures, so the same pixels often come in different files.
  const hashOf = async (file: Buffer) =>
    createHash("sha256")
      .update(await open(file, true).raw().toBuffer())
      .digest("hex");
  const identical = was.equals(now) || (sameSize && changed === 0 && (await hashOf(was)) === (await hashOf(now)));
  return {
    likeness: { identical, similarity: identical ? 1 : measureSimilarity(pixels), changed, sameSize },
    png: await sharp(map, { raw: { width, height, channels: 3 } })
      .png()
      .toBuffer(),
  };
}
