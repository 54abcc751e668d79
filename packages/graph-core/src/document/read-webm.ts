import { asciiOf, type ByteReader } from "./byte-reader.ts";
import type { Tags } from "./tags.ts";

/** Matroska's Segment, Tags, Tag and SimpleTag, which hold other elements. */
const PARENTS = [0x18538067, 0x1254c367, 0x7373, 0x67c8];
const TAG_NAME = 0x45a3;
const TAG_STRING = 0x4487;

/** Reads the tags of a WebM or Matroska file. */
export function readWebm(file: ByteReader, tags: Tags): void {
  let name = "";
  while (file.left > 0) {
    const id = file.uint(widthAhead(file));
    const size = readSize(file);
    // A stream has elements of unknown size. Like the parents, they are stepped into.
    if (size === undefined || (PARENTS.includes(id) && size <= file.left)) continue;
    if (id === TAG_NAME) name = asciiOf(file.take(size));
    else if (id === TAG_STRING) tags.addBytes(name, file.take(size));
    else file.skip(size);
  }
}

/** A number's leading zero bits say how many more bytes it has. */
function widthAhead(file: ByteReader): number {
  return Math.clz32(file.bytes[file.at] ?? 0) - 23;
}

function readSize(file: ByteReader): number | undefined {
  const width = widthAhead(file);
  const mask = 0xff >> width;
  const first = file.uint(1) & mask;
  const rest = file.uint(width - 1);
  const unit = 256 ** (width - 1);
  return first === mask && rest >= unit - 1 ? undefined : first * unit + rest;
}
