import sharp, { type Metadata } from "sharp";
import { AssetError } from "../order.ts";

// sharp would also draw an SVG, so a file reaches it only if it starts as one of these does.
const STARTS = [
  /^\x89PNG/,
  /^\xff\xd8\xff/,
  /^RIFF.{4}WEBP/s,
  /^GIF8[79]a/,
  /^(II[*+]\0|MM\0[*+])/,
  /^.{4}ftyp.*avi[fs]/s,
];

/** What a picture's file says of itself. No pixel is decoded. */
export async function readHeader(bytes: Uint8Array, page = 0): Promise<Metadata> {
  if (bytes.length === 0) throw new AssetError("The file is empty. Check the node that saves it, and run it again.");
  const start = String.fromCharCode(...bytes.subarray(0, 48));
  if (!STARTS.some((pattern) => pattern.test(start)))
    throw new AssetError(
      "The file is not a PNG, JPEG, WebP, AVIF, GIF or TIFF picture. Save the output as one of those.",
    );
  return sharp(bytes, { page, limitInputPixels: false }).metadata().catch(refuseDamaged);
}

/** Throws a decoder's complaint as an `AssetError`. */
export function refuseDamaged(cause: unknown): never {
  const [reason] = (cause instanceof Error ? cause.message : String(cause)).trim().split("\n");
  throw new AssetError(`The picture is damaged or cut short (${reason}). Make it or upload it again.`, { cause });
}
