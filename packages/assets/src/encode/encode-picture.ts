import type { Format } from "@gesso/templates";
import { parseHex } from "../color/parse-hex.ts";
import type { Picture } from "../order.ts";
import { flatten } from "../pixels/flatten.ts";
import { isOpaque } from "../pixels/is-opaque.ts";
import { toSharp } from "../pixels/to-sharp.ts";
import type { About } from "./about.ts";
import { writeXmp } from "./write-xmp.ts";

/** A picture as a file. */
export interface Encoded {
  bytes: Uint8Array;
  contentType: string;
  /** With no dot. */
  extension: string;
}

/** Writes a picture, with no metadata but `about`. An opaque one gets no alpha channel. */
export async function encodePicture(picture: Picture, format: Format, about?: About): Promise<Encoded> {
  const flat = format.type === "jpeg" ? flatten(picture, parseHex(format.matte ?? "#ffffff")) : picture;
  const image = toSharp(flat).removeAlpha();
  const kept = isOpaque(flat) ? image : toSharp(flat);
  if (about) kept.withXmp(writeXmp(about, picture));
  const quality = format.type === "png" ? undefined : (format.quality ?? { webp: 85, jpeg: 90, avif: 60 }[format.type]);
  const bytes = await kept
    .toFormat(format.type, { quality, lossless: format.type === "webp" && !!format.lossless })
    .toBuffer();
  return { bytes, contentType: `image/${format.type}`, extension: format.type === "jpeg" ? "jpg" : format.type };
}
