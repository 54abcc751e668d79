import { buffer } from "node:stream/consumers";
import contentDisposition from "content-disposition";
import type { FastifyReply } from "fastify";
import { fileTypeFromBuffer } from "file-type";
import type { Deps } from "../deps.ts";
import { INERT, shrink } from "./send-media.ts";
import { withinLimit } from "./uploads.ts";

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
  const bytes = await buffer(withinLimit(body, settings.limits.mediaBytes));
  const mime = (await fileTypeFromBuffer(bytes).catch(() => undefined))?.mime ?? "";
  const small = thumbnail && mime.startsWith("image/") && (await shrink(bytes, thumbnail, settings.limits));
  reply.headers({ ...INERT, "cache-control": `private, max-age=${maxAgeSeconds}` });
  if (small) return reply.type("image/webp").send(small);
  return reply
    .type(/^(image|video|audio)\//.test(mime) ? mime : "application/octet-stream")
    .header("content-disposition", contentDisposition(filename, { type: "inline" }))
    .send(bytes);
}
