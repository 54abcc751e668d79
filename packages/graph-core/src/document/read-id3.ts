import { asciiOf, ByteReader } from "./byte-reader.ts";
import { inflate } from "./inflate.ts";
import { readFlac } from "./read-audio.ts";
import type { Tags } from "./tags.ts";

/** The flags of a frame, which version 2.4 moved. */
const FLAGS = {
  3: { grouped: 0x20, compressed: 0x80, encrypted: 0x40, unsynchronised: 0, sized: 0x80 },
  4: { grouped: 0x40, compressed: 0x08, encrypted: 0x04, unsynchronised: 0x02, sized: 0x01 },
};

/** Reads the user text and comment frames of the ID3v2 tags that start a file, and a FLAC's own comments behind them. */
export function readId3(file: ByteReader, tags: Tags): void {
  const ahead = () => asciiOf(file.bytes.subarray(file.at), 4);
  while (ahead().startsWith("ID3")) {
    const [, , , version = 0, , flags = 0] = file.take(6);
    const content = file.take(sevenBitSize(file));
    const isUnsynchronised = (flags & 0x80) !== 0;
    const tag = new ByteReader(isUnsynchronised && version < 4 ? resynchronise(content) : content, file.format);
    if (flags & 0x40) tag.skip(version === 4 ? sevenBitSize(tag) - 4 : tag.uint(4));
    readFrames(tag, { version, isUnsynchronised }, tags);
    if (version === 4 && flags & 0x10) file.skip(10);
  }
  if (ahead() === "fLaC") readFlac(file, tags);
}

function readFrames(tag: ByteReader, header: { version: number; isUnsynchronised: boolean }, tags: Tags): void {
  const { version, isUnsynchronised } = header;
  const meaning = FLAGS[version === 4 ? 4 : 3];
  while (tag.left >= 10 && tag.bytes[tag.at] !== 0) {
    const id = version === 2 ? asciiOf(tag.take(3)) : tag.type();
    const size = version === 4 ? sevenBitSize(tag) : tag.uint(version === 2 ? 3 : 4);
    const flags = version === 2 ? 0 : tag.uint(2);
    const stored = tag.take(size);
    if (!/^(TXX|COMM?$)/.test(id) || flags & meaning.encrypted) continue;
    const isEscaped = version === 4 && (isUnsynchronised || flags & meaning.unsynchronised);
    const additions = (flags & meaning.grouped ? 1 : 0) + (flags & meaning.sized ? 4 : 0);
    const frame = (isEscaped ? resynchronise(stored) : stored).subarray(additions);
    const isComment = id.startsWith("COM");
    // A compressed frame's name is not known until it is opened, so it counts as a comment.
    if (flags & meaning.compressed) tags.add("comment", () => frameText(inflate(frame, tags.limits), isComment)[1]);
    else
      tags.add(
        isComment ? "comment" : frameText(frame.subarray(0, 64), false)[0],
        () => frameText(frame, isComment)[1],
      );
  }
}

/** A frame's name and text. It starts with their encoding, and a comment then has its language. */
function frameText(frame: Uint8Array, isComment: boolean): [name: string, text: Uint8Array | string] {
  const body = frame.subarray(isComment ? 4 : 1);
  if (frame[0] !== 1 && frame[0] !== 2) {
    const end = body.indexOf(0);
    return [asciiOf(body.subarray(0, Math.max(end, 0))), body.subarray(end + 1)];
  }
  // An empty name may have no byte-order mark of its own.
  const isBig = frame[0] === 2 || body[body[0] === 0 ? 2 : 0] === 0xfe;
  const [name = "", text = ""] = new TextDecoder(isBig ? "utf-16be" : "utf-16le").decode(body).split("\0", 2);
  return [name, text];
}

/** Removes the zero that a writer put after each 0xff, so that players would not take it for sound. */
function resynchronise(bytes: Uint8Array): Uint8Array {
  const plain = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++)
    if (bytes[at] !== 0 || bytes[at - 1] !== 0xff) plain[length++] = bytes[at] ?? 0;
  return plain.subarray(0, length);
}

function sevenBitSize(reader: ByteReader): number {
  let size = 0;
  for (let digit = 0; digit < 4; digit++) size = size * 128 + (reader.uint(1) % 128);
  return size;
}
