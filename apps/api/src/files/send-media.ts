import type { Limits } from "@gesso/graph-core";
import contentDisposition from "content-disposition";
import type { FastifyReply } from "fastify";
import sharp from "sharp";
import { z } from "zod";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";

/** How stored bytes can be asked for. */
export const mediaQuerySchema = z.object({
  thumbnail: z.coerce
    .number()
    .int()
    .min(16)
    .max(1024)
    .optional()
    .describe("For a picture: a WebP that fits this many pixels."),
});

/** The header under which a file can never run as our page. */
export const INERT = {
  "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'; media-src 'self'; sandbox",
};

interface Stored {
  sha256: string;
  contentType: string;
  size: bigint;
  width: number | null;
}

/** Sends stored bytes, which may be anything that a user or a backend made, so that they can never run as our page. */
export async function sendMedia(
  { blobs, settings }: Deps,
  reply: FastifyReply,
  media: Stored & { filename: string; thumbnail?: number },
): Promise<FastifyReply> {
  const side = media.width === null ? undefined : media.thumbnail;
  const etag = `"${media.sha256}${side ? `-${side}` : ""}"`;
  const { headers } = reply.request;
  const cacheable = () =>
    reply.headers({
      etag,
      "cache-control": "private, max-age=31536000, immutable",
      ...INERT,
    });
  if (headers["if-none-match"] === etag) return cacheable().code(304).send();

  if (side) {
    const small = await shrink(await blobs.read(media.sha256), side, settings.limits);
    if (!small)
      throw new GessoError("invalid_request", `${media.filename} is damaged or too large to shrink. Ask for it whole.`);
    return cacheable().type("image/webp").send(small);
  }

  const size = Number(media.size);
  const range = parseRange(headers.range, size);
  const body = await blobs.stream(media.sha256, range);
  if (range) reply.code(206).header("content-range", `bytes ${range.start}-${range.end}/${size}`);
  return cacheable()
    .type(media.contentType)
    .header("accept-ranges", "bytes")
    .header("content-length", range ? range.end - range.start + 1 : size)
    .header("content-disposition", contentDisposition(media.filename, { type: "inline" }))
    .send(body);
}

/** A WebP that fits `side` pixels, or nothing if the picture is damaged or too large. */
export function shrink(picture: Buffer, side: number, limits: Limits): Promise<Buffer | undefined> {
  return sharp(picture, { limitInputPixels: limits.imagePixels, autoOrient: true })
    .resize(side, side, { fit: "inside", withoutEnlargement: true })
    .webp({ quality: 85, effort: 2 })
    .toBuffer()
    .catch(() => undefined);
}

/** The one kind of range that video players ask for. HTTP lets any other be answered with the whole file. */
function parseRange(header: string | undefined, size: number): { start: number; end: number } | undefined {
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(header ?? "") ?? [];
  const range = { start: Number(from), end: Math.min(to ? Number(to) : size, size - 1) };
  return range.start <= range.end ? range : undefined;
}
