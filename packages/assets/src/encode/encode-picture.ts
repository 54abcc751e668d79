import type { Format } from "@gesso/templates";
import type { Sharp } from "sharp";
import { parseHex } from "../color/parse-hex.ts";
import { AssetError, type Picture } from "../order.ts";
import { flatten } from "../pixels/flatten.ts";
import { isOpaque } from "../pixels/is-opaque.ts";
import { toSharp } from "../pixels/to-sharp.ts";
import { writePng } from "../png/write-png.ts";
import type { About } from "./about.ts";
import { writeXmp } from "./write-xmp.ts";

/** A picture as a file. */
export interface Encoded {
  bytes: Uint8Array;
  contentType: string;
  /** With no dot. */
  extension: string;
}

const FORMATS = {
  png: { title: "PNG", extension: "png", longest: 2 ** 31 - 1 },
  webp: { title: "WebP", extension: "webp", longest: 16_383 },
  jpeg: { title: "JPEG", extension: "jpg", longest: 65_500 },
  avif: { title: "AVIF", extension: "avif", longest: 16_384 },
};

/** Writes a picture, with no metadata but `about`. An opaque one gets no alpha channel. */
export async function encodePicture(picture: Picture, format: Format, about?: About): Promise<Encoded> {
  const { title, extension, longest } = FORMATS[format.type];
  if (Math.max(picture.width, picture.height) > longest)
    throw new AssetError(
      `A picture of ${picture.width}x${picture.height} is too large for ${title}, which holds ${longest} pixels a side. Make it smaller, or use PNG.`,
    );
  const bytes = await write(picture, format, about && writeXmp(about, picture));
  return { bytes, contentType: `image/${format.type}`, extension };
}

function write(picture: Picture, format: Format, xmp?: string): Promise<Buffer> {
  switch (format.type) {
    case "png":
      return writePng(picture, xmp);
    case "webp":
      // Effort 3 is the least that is as faithful as 6. It takes half the time, for about 2% more bytes.
      return open(picture, xmp)
        .webp({
          quality: format.quality ?? 85,
          lossless: format.lossless ?? (picture.isPixelArt === true && !format.quality),
          effort: 3,
        })
        .toBuffer();
    case "jpeg":
      return open(flatten(picture, parseHex(format.matte ?? "#ffffff")), xmp)
        .jpeg({ quality: format.quality ?? 90 })
        .toBuffer();
    case "avif":
      return open(picture, xmp)
        .avif({ quality: format.quality ?? 60, effort: 3 })
        .toBuffer();
  }
}

function open(picture: Picture, xmp?: string): Sharp {
  const image = isOpaque(picture) ? toSharp(picture).removeAlpha() : toSharp(picture);
  return xmp ? image.withXmp(xmp) : image;
}
