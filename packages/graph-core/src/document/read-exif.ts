import { asciiOf, ByteReader } from "./byte-reader.ts";
import type { Tags } from "./tags.ts";

/** Reads the EXIF strings that start with `prompt:` or `workflow:`. Their tag numbers vary, so they are ignored. */
export function readExif(exif: Uint8Array, tags: Tags): void {
  const tiff = new ByteReader(asciiOf(exif).startsWith("Exif\0\0") ? exif.subarray(6) : exif, "picture");
  const little = tiff.ascii(2) === "II";
  tiff.take(2);
  tiff.at = tiff.uint(4, little);
  for (let entries = tiff.uint(2, little); entries > 0; entries--) {
    tiff.take(4);
    const [length, offset] = [tiff.uint(4, little), tiff.uint(4, little)];
    if (length > 4) tags.addPrefixed(tiff.bytes.subarray(offset, offset + length), ":");
  }
}

/** Reads a WebP's EXIF chunk. */
export function readWebp(file: ByteReader, tags: Tags): void {
  file.take(4);
  const riff = file.part(file.uint(4, true));
  riff.take(4);
  while (riff.left >= 8) {
    const type = riff.ascii(4);
    const chunk = riff.part(riff.uint(4, true));
    riff.at += chunk.left % 2;
    if (type === "EXIF") readExif(chunk.rest(), tags);
    if (type !== "VP8X") continue;
    chunk.take(4);
    tags.checkSize(chunk.uint(3, true) + 1, chunk.uint(3, true) + 1);
  }
}

/** Reads a JPEG's EXIF segment. ComfyUI writes no JPEG itself, but some packs do, in the manner of its WebP. */
export function readJpeg(file: ByteReader, tags: Tags): void {
  const [startOfScan, end] = [0xffda, 0xffd9];
  file.take(2);
  for (let marker = file.uint(2); marker !== startOfScan && marker !== end; marker = file.uint(2)) {
    const segment = file.take(file.uint(2) - 2);
    if (marker === 0xffe1 && asciiOf(segment).startsWith("Exif")) readExif(segment, tags);
  }
}
