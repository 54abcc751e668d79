import { crc32 } from "node:zlib";
import { splitChunks } from "../png/chunks.ts";

const GIF = { extension: 0x21, frame: 0x2c, end: 0x3b };

/** What is wrong with a PNG or a GIF that its decoder would let pass, with frames lost or turned the wrong way. */
export function findDamage(bytes: Uint8Array): string | undefined {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = file.toString("latin1", 0, 4);
  if (start === "GIF8") return reachesEnd(file) ? undefined : "it has no end";
  return start === "\x89PNG" ? findBadChunk(file) : undefined;
}

function findBadChunk(file: Buffer): string | undefined {
  const chunks = splitChunks(file);
  if (chunks.at(-1)?.type !== "IEND") return "it has no end";
  const isAnimated = chunks.some(({ type }) => type === "acTL");
  for (const { type, data } of chunks) {
    // The decoder checks a still's pixels itself.
    if (type === "IDAT" && !isAnimated) continue;
    const from = data.byteOffset - file.byteOffset;
    const to = from + data.length;
    if (crc32(file.subarray(from - 4, to)) !== file.readUInt32BE(to)) return "a part of it fails its checksum";
  }
  return undefined;
}

/** Steps over a GIF's blocks. Each ends in pieces that start with their length, the last of them empty. */
function reachesEnd(file: Buffer): boolean {
  const paletteBytes = (flags = 0) => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteBytes(file[10]);
  while (file[at] === GIF.extension || file[at] === GIF.frame) {
    at += file[at] === GIF.extension ? 2 : 11 + paletteBytes(file[at + 9]);
    while (file[at]) at += 1 + (file[at] ?? 0);
    at++;
  }
  return file[at] === GIF.end;
}
