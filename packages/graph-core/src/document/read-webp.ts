import type { ByteReader } from "./byte-reader.ts";
import { readExif } from "./read-exif.ts";
import type { Tags } from "./tags.ts";

/** Reads a WebP's EXIF chunk. */
export function readWebp(file: ByteReader, tags: Tags): void {
  file.skip(4);
  const riff = file.part(file.uint(4, true));
  riff.skip(4);
  while (riff.left >= 8) {
    const type = riff.type();
    const length = riff.uint(4, true);
    if (type === "EXIF") readExif(riff.take(length), tags);
    else if (type === "VP8X") checkCanvas(riff.part(length).from(4), tags);
    else riff.skip(length);
    riff.at += length % 2;
  }
}

function checkCanvas(size: ByteReader, tags: Tags): void {
  tags.checkSize(size.uint(3, true) + 1, size.uint(3, true) + 1);
}
