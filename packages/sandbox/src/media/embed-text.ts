import { crc32 } from "node:zlib";
import { stringifyJson } from "@gesso/graph-core";

/** The signature and the IHDR chunk. */
const HEADER_BYTES = 33;

/** Adds a `tEXt` chunk of JSON for each entry, right after the header, as ComfyUI's savers do. */
export function embedText(png: Buffer, entries: Record<string, unknown>): Buffer {
  const chunks = Object.entries(entries)
    .filter(([keyword]) => /^[\x20-\x7e]{1,79}$/.test(keyword))
    .map(([keyword, value]) => {
      // The chunk is Latin-1, so everything past ASCII is escaped.
      const json = stringifyJson(value).replace(
        /[\u007f-\uffff]/g,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
      );
      const chunk = Buffer.from(`....tEXt${keyword}\0${json}....`, "latin1");
      chunk.writeUInt32BE(chunk.length - 12, 0);
      chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
      return chunk;
    });
  return Buffer.concat([png.subarray(0, HEADER_BYTES), ...chunks, png.subarray(HEADER_BYTES)]);
}
