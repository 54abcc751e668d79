import sharp, { type Metadata } from "sharp";
import { AssetError } from "../order.ts";
import { findDamage } from "./find-damage.ts";

// sharp would also draw an SVG, so a file reaches it only if it starts as one of these does.
const STARTS = [
  /^\x89PNG/,
  /^\xff\xd8\xff/,
  /^RIFF.{4}WEBP/s,
  /^GIF8[79]a/,
  /^(II[*+]\0|MM\0[*+])/,
  /^.{4}ftyp.*avi[fs]/s,
];

/** In these, a number's meaning does not depend on its depth. In others, nothing says which number is white. */
const ABSOLUTE_SPACES = ["scrgb", "lab", "labs"];

/** What a picture's file says of itself. No pixel is decoded. */
export async function readHeader(bytes: Uint8Array, page = 0): Promise<Metadata> {
  if (bytes.length === 0) throw new AssetError("The file is empty. Check the node that saves it, and run it again.");
  const start = String.fromCharCode(...bytes.subarray(0, 48));
  if (!STARTS.some((pattern) => pattern.test(start)))
    throw new AssetError(
      "The file is not a PNG, JPEG, WebP, AVIF, GIF or TIFF picture. Save the output as one of those.",
    );
  if (start.startsWith("ftypavis", 4))
    throw new AssetError("An animated AVIF cannot be read. Save the output as an animated WebP or PNG.");
  const damage = page === 0 && findDamage(bytes);
  if (damage) refuseDamaged(damage);
  const header = await sharp(bytes, { page, limitInputPixels: false }).metadata().catch(refuseDamaged);
  if (!["uchar", "ushort"].includes(header.depth) && !ABSOLUTE_SPACES.includes(header.space))
    throw new AssetError("The picture's levels are signed or of 32 bits or more. Save it with 8 or 16 bits a channel.");
  return header;
}

/** Throws a decoder's complaint as an `AssetError`. */
export function refuseDamaged(cause: unknown): never {
  const [reason] = (cause instanceof Error ? cause.message : String(cause)).trim().split("\n");
  throw new AssetError(`The picture is damaged or cut short (${reason}). Make it or upload it again.`, { cause });
}
