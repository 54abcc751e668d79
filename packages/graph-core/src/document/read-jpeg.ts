import { asciiOf, type ByteReader, joinBytes } from "./byte-reader.ts";
import { readExif } from "./read-exif.ts";
import type { Tags } from "./tags.ts";

const [START_OF_SCAN, END, APP1, COMMENT] = [0xda, 0xd9, 0xe1, 0xfe];
const START_OF_FRAME = [0xc0, 0xc1, 0xc2];

/** Reads a JPEG's EXIF and comment segments. ComfyUI writes no JPEG itself, but packs do. */
export function readJpeg(file: ByteReader, tags: Tags): void {
  // A segment holds at most 64 KB, so a long comment goes on in the next one.
  const comments: Uint8Array[][] = [];
  let wasFull = false;
  file.skip(2);
  for (let marker = nextMarker(file); marker !== START_OF_SCAN && marker !== END; marker = nextMarker(file)) {
    const segment = file.part(file.uint(2) - 2);
    if (marker === APP1 && asciiOf(segment.bytes, 4) === "Exif") readExif(segment.bytes, tags);
    if (START_OF_FRAME.includes(marker)) tags.checkSize(segment.from(3).uint(2), segment.from(1).uint(2));
    if (marker !== COMMENT) continue;
    if (wasFull && !/^(workflow|prompt):\s*\{/i.test(asciiOf(segment.bytes))) comments.at(-1)?.push(segment.bytes);
    else if (comments.length < 8) comments.push([segment.bytes]);
    wasFull = segment.left >= 60_000;
  }
  for (const parts of comments) tags.add("comment", () => joinBytes(parts));
}

/** A marker is a byte after one or more 0xff. */
function nextMarker(file: ByteReader): number {
  if (file.uint(1) !== 0xff) throw file.damaged();
  let marker = file.uint(1);
  while (marker === 0xff) marker = file.uint(1);
  return marker;
}
