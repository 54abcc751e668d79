import sharp from "sharp";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { newId } from "../new-id.ts";
import type { Db, Row } from "../storage/database.ts";
import { storeMedia } from "./store-media.ts";

/** An upload as callers see it. */
export const fileSchema = z.object({
  id: z.string().describe("Pass this as the value of an image, mask or file parameter."),
  name: z.string(),
  url: z.string(),
  contentType: z.string(),
  size: z.number(),
  sha256: z.string(),
  width: z.number().nullable(),
  height: z.number().nullable(),
});

/** Stores a file that a caller sends. */
export async function saveUpload(deps: Deps, caller: Caller, { name, body }: Sent): Promise<Row.File> {
  let leave = () => {};
  // Only after the last byte, so that a slow sender holds nobody up.
  async function* thenEnter() {
    yield* body;
    leave = await deps.uploads.enter();
  }
  return storeUpload(deps, caller, { name, body: thenEnter() }).finally(() => leave());
}

interface Sent {
  name: string;
  body: AsyncIterable<Uint8Array>;
}

async function storeUpload({ db, blobs, settings }: Deps, caller: Caller, file: Sent): Promise<Row.File> {
  const { mediaBytes, imagePixels } = settings.limits;
  const name =
    file.name
      .replace(/^.*[\\/]/s, "")
      .replace(/\p{Cc}/gu, "")
      .slice(-200) || "upload";
  const { extension, ...media } = await storeMedia(blobs, withinLimit(file.body, mediaBytes), name);
  if ((media.width ?? 0) * (media.height ?? 0) > imagePixels) {
    const limit = `${imagePixels / 1e6} megapixels (GESSO_MAX_MEGAPIXELS)`;
    throw new GessoError(
      "too_large",
      `${name} is ${media.width}x${media.height}, above the limit of ${limit}. Scale it down.`,
    );
  }
  // A damaged picture is kept, since it may still hold a workflow, but with no size no image parameter takes it.
  const isWhole = media.width !== null && (await decodes(await blobs.read(media.sha256)));
  const size = isWhole ? {} : { width: null, height: null };
  return db.file.create({ data: { ...media, ...size, extension, id: newId("file"), name, uploadedBy: caller.id } });
}

/** An upload by its id, whoever sent it. */
export async function getUpload(db: Db, id: string): Promise<Row.File> {
  const file = await db.file.findUnique({ where: { id } });
  if (!file) throw noSuchUpload(id);
  return file;
}

/** The refusal of an unknown file id. */
export function noSuchUpload(id: string): GessoError {
  return new GessoError("not_found", `There is no file "${id}". Send it to POST /v1/files first.`);
}

/** An upload as callers see it. URLs are relative unless an origin is given. */
export function viewFile(file: Row.File, origin = ""): z.infer<typeof fileSchema> {
  const { id, name, contentType, sha256, width, height } = file;
  return { id, name, url: `${origin}/v1/files/${id}`, contentType, size: Number(file.size), sha256, width, height };
}

/** The refusal of a file that is past the size limit. */
export function fileTooLarge(limit: number): GessoError {
  const megabytes = Number((limit / 2 ** 20).toFixed(2));
  return new GessoError(
    "too_large",
    `The file is above the limit of ${megabytes} MB (GESSO_MAX_MEDIA_MB). Send a smaller one.`,
  );
}

/** Passes bytes on, and refuses a file that is empty or past the limit. */
export async function* withinLimit(body: AsyncIterable<Uint8Array>, limit: number): AsyncIterable<Uint8Array> {
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > limit) throw fileTooLarge(limit);
    yield chunk;
  }
  if (size === 0) throw new GessoError("invalid_request", "The file is empty. Save or export it again.");
}

/** Only data that stops short counts against a picture: sharp cannot decode all that ComfyUI can. */
async function decodes(bytes: Buffer): Promise<boolean> {
  const decoding = sharp(bytes, { failOn: "truncated", limitInputPixels: false })
    .resize(8, 8, { fit: "fill" })
    .raw()
    .toBuffer();
  return decoding.then(
    () => true,
    (error: Error) => /unsupported|not built|no decoding plugin/i.test(error.message),
  );
}
