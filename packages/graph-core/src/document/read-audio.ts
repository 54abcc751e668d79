import { tooMuchJson } from "../limits.ts";
import { asciiOf, ByteReader, joinBytes } from "./byte-reader.ts";
import type { Tags } from "./tags.ts";

/** Reads a FLAC's Vorbis comments. */
export function readFlac(file: ByteReader, tags: Tags): void {
  file.skip(4);
  for (let header = 0; header < 0x80; ) {
    header = file.uint(1);
    if (header % 0x80 === 4) readComments(file.part(file.uint(3)), tags);
    else file.skip(file.uint(3));
  }
}

/** Reads the comments of Opus or Vorbis: the second packet of an Ogg stream, which may span pages. */
export function readOgg(file: ByteReader, tags: Tags): void {
  const parts: Uint8Array[] = [];
  let size = 0;
  for (let packet = 0; packet < 2; ) {
    if (file.type() !== "OggS") throw file.damaged();
    file.skip(22);
    const lengths = file.take(file.uint(1));
    let wanted = 0;
    for (const length of lengths) {
      if (packet === 0) file.skip(length);
      if (packet === 1) wanted += length;
      if (length < 255) packet++;
    }
    if (wanted > 0) parts.push(file.take(wanted));
    size += wanted;
    if (size > 2 * tags.limits.jsonBytes) throw tooMuchJson(tags.limits);
  }
  const packet = new ByteReader(joinBytes(parts), file.format);
  const magic = ["OpusTags", "\x03vorbis"].find((name) => asciiOf(packet.bytes).startsWith(name));
  if (magic) readComments(packet.from(magic.length), tags);
}

function readComments(block: ByteReader, tags: Tags): void {
  block.skip(block.uint(4, true));
  for (let count = block.uint(4, true); count > 0; count--) tags.addPrefixed(block.take(block.uint(4, true)), "=");
}
