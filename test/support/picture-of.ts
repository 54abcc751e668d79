import { crc32 } from "node:zlib";
import { testPicture } from "./pictures.ts";

/** A PNG with these documents in its text chunks, as ComfyUI saves them. */
export async function pictureOf(documents) {
  const chunks = Object.entries(documents).map(([name, document]) => {
    const body = Buffer.from(`tEXt${name}\0${JSON.stringify(document)}`);
    const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
    chunk.writeUInt32BE(body.length - 4);
    chunk.writeUInt32BE(crc32(body), chunk.length - 4);
    return chunk;
  });
  const png = await testPicture(8, 8);
  const headerEnd = 33;
  return Buffer.concat([png.subarray(0, headerEnd), ...chunks, png.subarray(headerEnd)]);
}
