import { asciiOf, ByteReader, joinBytes } from "./byte-reader.ts";
import type { Tags } from "./tags.ts";

/** Reads a FLAC's Vorbis comments. */
export function readFlac(file: ByteReader, tags: Tags): void {
  file.take(4);
  for (let header = 0; header < 0x80; ) {
    header = file.uint(1);
    const block = file.part(file.uint(3));
    if (header % 0x80 === 4) readComments(block, tags);
  }
}

/** Reads the comments of Opus or Vorbis: the second packet of an Ogg stream, which may span pages. */
export function readOgg(file: ByteReader, tags: Tags): void {
  const parts: Uint8Array[] = [];
  for (let packet = 0; packet < 2; ) {
    file.take(26);
    for (const length of file.take(file.uint(1))) {
      const segment = file.take(length);
      if (packet === 1) parts.push(segment);
      if (length < 255) packet++;
    }
  }
  const packet = new ByteReader(joinBytes(parts), file.format);
  const magic = ["OpusTags", "\x03vorbis"].find((name) => asciiOf(packet.bytes).startsWith(name));
  if (!magic) return;
  packet.take(magic.length);
  readComments(packet, tags);
}

function readComments(block: ByteReader, tags: Tags): void {
  block.take(block.uint(4, true));
  for (let count = block.uint(4, true); count > 0; count--) tags.addPrefixed(block.take(block.uint(4, true)), "=");
}

/** Reads an MP3's ID3v2.3 or v2.4 `TXXX` frames. */
export function readMp3(file: ByteReader, tags: Tags): void {
  file.take(3);
  const [version = 0, , flags = 0] = file.take(3);
  const tag = file.part(sevenBitSize(file));
  const size = () => (version === 4 ? sevenBitSize(tag) : tag.uint(4));
  if (flags & 0x40) tag.take(size() - (version === 4 ? 4 : 0));
  while (version >= 3 && tag.left >= 10 && tag.bytes[tag.at] !== 0) {
    const id = tag.ascii(4);
    const frame = tag.take(size() + 2).subarray(2);
    if (id !== "TXXX") continue;
    const encoding =
      frame[0] === 1 ? (frame[1] === 0xfe ? "utf-16be" : "utf-16le") : ["latin1", "", "utf-16be"][frame[0] ?? 0];
    const [name = "", text = ""] = new TextDecoder(encoding ?? "utf-8").decode(frame.subarray(1)).split("\0", 2);
    tags.add(name, () => text.replace(/^\uFEFF/, ""));
  }
}

function sevenBitSize(reader: ByteReader): number {
  return reader.take(4).reduce((sum, digit) => sum * 128 + (digit % 128), 0);
}
