import { crc32 } from "node:zlib";

/** One part of a PNG file. */
export interface Chunk {
  type: string;
  data: Buffer;
}

const SIGNATURE = "\x89PNG\r\n\x1a\n";

/** The chunks of a PNG, as far as they are whole. Any other file has none. */
export function splitChunks(bytes: Uint8Array): Chunk[] {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: Chunk[] = [];
  if (file.toString("latin1", 0, 8) !== SIGNATURE) return chunks;
  for (let at = 8; at + 12 <= file.length && chunks.at(-1)?.type !== "IEND"; ) {
    const end = at + 8 + file.readUInt32BE(at);
    if (end + 4 > file.length) break;
    chunks.push({ type: file.toString("latin1", at + 4, at + 8), data: file.subarray(at + 8, end) });
    at = end + 4;
  }
  return chunks;
}

/** A PNG of these chunks, with its end added. */
export function joinChunks(chunks: Chunk[]): Buffer {
  const parts = [...chunks, { type: "IEND", data: Buffer.alloc(0) }].flatMap(({ type, data }) => {
    const name = Buffer.from(type, "latin1");
    // zlib answers 0 for an empty buffer, and not the sum so far.
    return [toUint32(data.length), name, data, toUint32(data.length > 0 ? crc32(data, crc32(name)) : crc32(name))];
  });
  return Buffer.concat([Buffer.from(SIGNATURE, "latin1"), ...parts]);
}

/** A number as PNG writes it. */
export function toUint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
