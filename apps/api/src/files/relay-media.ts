import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import contentDisposition from "content-disposition";
import type { FastifyReply } from "fastify";
import { fileTypeFromBuffer } from "file-type";
import type { Deps } from "../deps.ts";
import { INERT, shrink } from "./send-media.ts";
import { withinLimit } from "./uploads.ts";

const HEAD_BYTES = 64 * 1024;

interface Relayed {
  body: AsyncIterable<Uint8Array>;
  filename: string;
  thumbnail?: number;
  /** How long a browser may keep it. Default 10, since the same name may come to hold other bytes. */
  maxAgeSeconds?: number;
}

/** Passes on a backend's file without storing it. Only what is plainly a picture, a video or a sound is given its type. */
export async function relayMedia({ settings }: Deps, reply: FastifyReply, media: Relayed): Promise<FastifyReply> {
  const { body, filename, thumbnail, maxAgeSeconds = 10 } = media;
  const { head, whole } = await peek(withinLimit(body, settings.limits.mediaBytes));
  const mime = (await fileTypeFromBuffer(head).catch(() => undefined))?.mime ?? "";
  const picture = thumbnail && mime.startsWith("image/") ? await buffer(whole) : undefined;
  const small = picture && thumbnail && (await shrink(picture, thumbnail, settings.limits));
  reply.headers({ ...INERT, "cache-control": `private, max-age=${maxAgeSeconds}` });
  if (small) return reply.type("image/webp").send(small);
  return reply
    .type(/^(image|video|audio)\//.test(mime) ? mime : "application/octet-stream")
    .header("content-disposition", contentDisposition(filename, { type: "inline" }))
    .send(picture ?? whole);
}

/** The start of some bytes, and a stream that still has all of them. */
async function peek(bytes: AsyncIterable<Uint8Array>): Promise<{ head: Buffer; whole: Readable }> {
  const rest = bytes[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < HEAD_BYTES) {
    const { done, value } = await rest.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  const whole = Readable.from({ [Symbol.asyncIterator]: () => rest }, { objectMode: false });
  whole.unshift(head);
  return { head, whole };
}
