import { promisify } from "node:util";
import { constants, deflate, deflateSync, type ZlibOptions } from "node:zlib";
import type { Picture } from "../order.ts";
import { isOpaque } from "../pixels/is-opaque.ts";
import { joinChunks, toUint32 } from "./chunks.ts";
import { filterRows, type Layout } from "./filter-rows.ts";

/** A way to compress. A slow one has a handicap, so that it is taken only for a real saving. */
interface Method extends ZlibOptions {
  isPredicted: boolean;
  handicap: number;
}

const METHODS: Method[] = [
  { isPredicted: true, strategy: constants.Z_HUFFMAN_ONLY, handicap: 1 },
  { isPredicted: true, strategy: constants.Z_RLE, handicap: 1 },
  { isPredicted: true, strategy: constants.Z_FILTERED, level: 6, handicap: 1.02 },
  { isPredicted: false, level: 6, handicap: 1.02 },
];

/** The trial reads this many bands, each of this many rows. */
const BANDS = 8;
const BAND = 4;

/**
 * Writes a PNG, with no alpha channel if it is opaque. In a generated picture a search for repeats finds little but noise:
 * Huffman codes alone are often as small as zlib's best level, and a hundred times as fast. sharp offers no such choice, so
 * each method is tried here on a few rows.
 */
export async function writePng(picture: Picture, xmp?: string): Promise<Buffer> {
  const channels = isOpaque(picture) ? 3 : 4;
  const rows = Array.from({ length: picture.height }, (_, y) => y);
  const method = chooseMethod(picture, rows, channels);
  const filtered = filterRows(picture, rows, { ...method, channels });
  // With room for all of its output, zlib does not wait on this thread between pieces.
  const pixels = await promisify(deflate)(filtered, { ...method, memLevel: 9, chunkSize: filtered.length + 1024 });
  const form = Buffer.of(8, channels === 3 ? 2 : 6, 0, 0, 0);
  return joinChunks([
    { type: "IHDR", data: Buffer.concat([toUint32(picture.width), toUint32(picture.height), form]) },
    ...(xmp ? [{ type: "iTXt", data: Buffer.from(`XML:com.adobe.xmp\0\0\0\0\0${xmp}`) }] : []),
    { type: "IDAT", data: pixels },
  ]);
}

function chooseMethod(picture: Picture, rows: number[], channels: Layout["channels"]): Method {
  const period = Math.max(BAND, Math.ceil(rows.length / BANDS));
  const some = rows.filter((y) => (y + (period >> 1)) % period < BAND);
  const trials = METHODS.map((method) => {
    const { length } = deflateSync(filterRows(picture, some, { ...method, channels }), { ...method, memLevel: 9 });
    return { method, cost: length * method.handicap };
  });
  return trials.reduce((best, trial) => (trial.cost < best.cost ? trial : best)).method;
}
