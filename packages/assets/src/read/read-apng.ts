import type { Metadata } from "sharp";
import type { Size } from "../check-size.ts";
import type { Picture } from "../order.ts";
import type { Box } from "../pixels/reframe.ts";
import { turnUpright } from "../pixels/turn-upright.ts";
import { type Chunk, joinChunks, splitChunks } from "../png/chunks.ts";
import { decode } from "./decode.ts";
import { refuseDamaged } from "./read-header.ts";

/** The chunks that say what a frame's bytes mean. */
const SHARED = ["PLTE", "tRNS", "iCCP", "sRGB", "gAMA", "cHRM"];
const [CLEAR, RESTORE] = [1, 2];

/** How many frames an animated PNG says that it has. 0 for any other file. */
export function countApngFrames(bytes: Uint8Array): number {
  const control = splitChunks(bytes).find(({ type, data }) => type === "acTL" && data.length === 8);
  return control?.data.readUInt32BE(0) ?? 0;
}

/** The frames of an animated PNG, of which sharp sees only the first. Each is decoded as a PNG of its own, and laid on the last. */
export async function readApng(bytes: Uint8Array, whole: Metadata, most?: number): Promise<Picture[]> {
  const size = { width: whole.width, height: whole.height };
  const chunks = splitChunks(bytes);
  const parts = partsOf(chunks);
  if (parts.length !== countApngFrames(bytes)) refuseDamaged("it does not have as many frames as it says");
  const form = chunks[0]?.data.subarray(8) ?? Buffer.alloc(0);
  const shared = SHARED.flatMap((name) => chunks.find(({ type }) => type === name) ?? []);
  shared.sort((one, other) => chunks.indexOf(one) - chunks.indexOf(other));
  const frames: Picture[] = [];
  let canvas: Picture = { ...size, data: Buffer.alloc(size.width * size.height * 4) };
  for (const { control, pixels } of parts.slice(0, most)) {
    const box = boxOf(control, size);
    const header = { type: "IHDR", data: Buffer.concat([control.subarray(4, 12), form]) };
    const patch = await decode(joinChunks([header, ...shared, { type: "IDAT", data: Buffer.concat(pixels) }]), whole);
    const frame = paint(canvas, { ...patch, ...box }, control[25] === 1);
    frames.push(await turnUpright(frame, whole.orientation));
    if (control[24] === CLEAR) canvas = paint(frame, { ...box, data: Buffer.alloc(patch.data.length) }, false);
    else if (control[24] !== RESTORE) canvas = frame;
  }
  return frames;
}

function partsOf(chunks: Chunk[]): { control: Buffer; pixels: Buffer[] }[] {
  const parts: { control: Buffer; pixels: Buffer[] }[] = [];
  for (const { type, data } of chunks) {
    if (type === "fcTL") parts.push({ control: data, pixels: [] });
    if (type === "IDAT" || type === "fdAT") parts.at(-1)?.pixels.push(data.subarray(type === "fdAT" ? 4 : 0));
  }
  return parts;
}

function boxOf(control: Buffer, canvas: Size): Box {
  if (control.length !== 26) refuseDamaged("a frame's header has the wrong length");
  const word = (at: number) => control.readUInt32BE(at);
  const box = { width: word(4), height: word(8), left: word(12), top: word(16) };
  if (box.left + box.width > canvas.width || box.top + box.height > canvas.height)
    refuseDamaged("a frame lies outside the picture");
  return box;
}

function paint(canvas: Picture, patch: Picture & Box, blends: boolean): Picture {
  const data = Buffer.from(canvas.data);
  for (let y = 0, from = 0; y < patch.height; y++)
    for (let x = 0, to = ((patch.top + y) * canvas.width + patch.left) * 4; x < patch.width; x++, from += 4, to += 4) {
      const over = patch.data[from + 3] ?? 0;
      const under = blends ? ((data[to + 3] ?? 0) * (255 - over)) / 255 : 0;
      const share = under === 0 ? 1 : over / (over + under);
      for (let c = 0; c < 3; c++)
        data[to + c] = Math.round((patch.data[from + c] ?? 0) * share + (data[to + c] ?? 0) * (1 - share));
      data[to + 3] = Math.round(over + under);
    }
  return { ...canvas, data };
}
