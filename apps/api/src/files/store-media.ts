import { extname } from "node:path";
import { fileTypeFromBuffer } from "file-type";
import sharp from "sharp";
import type { BlobStore, StoredBlob } from "../storage/blob-store.ts";

/** Stored bytes, and what they turned out to be. */
export interface Media extends StoredBlob {
  contentType: string;
  /** With its dot, or empty. Safe in a path. */
  extension: string;
  /** Set for a picture that can be read. */
  width: number | null;
  height: number | null;
}

interface Kind extends Pick<Media, "contentType" | "extension"> {
  isPicture: boolean;
  size: { width: number; height: number } | undefined;
}

// Enough for nearly every picture's header, however much metadata comes before it.
const HEAD_BYTES = 2 ** 20;

// These formats have no sure signature, so here the name is all that there is to go by.
const TEXT_TYPES = new Map([
  [".txt", "text/plain; charset=utf-8"],
  [".md", "text/plain; charset=utf-8"],
  [".csv", "text/csv; charset=utf-8"],
  [".json", "application/json"],
  [".svg", "image/svg+xml"],
  [".gltf", "model/gltf+json"],
  [".obj", "model/obj"],
  [".ply", "model/ply"],
  [".stl", "model/stl"],
]);

/** Streams bytes into the blob store, and tells their type from their content. */
export async function storeMedia(
  blobs: BlobStore,
  source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  name: string,
): Promise<Media> {
  let kind: Promise<Kind> | undefined;
  const stored = await blobs.put(
    (async function* () {
      const head: Uint8Array[] = [];
      let size = 0;
      for await (const chunk of source) {
        if (size < HEAD_BYTES) head.push(chunk);
        size += chunk.length;
        yield chunk;
      }
      // This runs while the bytes are being flushed.
      kind = identify(Buffer.concat(head), name);
    })(),
  );
  if (!kind) throw new Error("The blob store did not read its source to the end.");
  const { isPicture, size: fromHead, ...type } = await kind;
  const size = fromHead ?? (isPicture ? await measure(await blobs.read(stored.sha256)) : undefined);
  return { ...stored, ...type, width: size?.width ?? null, height: size?.height ?? null };
}

async function identify(head: Buffer, name: string): Promise<Kind> {
  const named = extensionOf(name);
  const sniffed = await fileTypeFromBuffer(head).catch(() => undefined);
  const signed = sniffed?.ext === "xml" ? undefined : sniffed;
  const isPicture = signed?.mime.startsWith("image/") ?? false;
  return {
    isPicture,
    contentType: signed?.mime ?? TEXT_TYPES.get(named) ?? "application/octet-stream",
    // A container's signature says less than its name does: a .usdz is also a zip.
    extension: signed && (isPicture || !named) ? `.${signed.ext.replace("apng", "png")}` : named,
    size: isPicture ? await measure(head) : undefined,
  };
}

function extensionOf(name: string): string {
  return /^\.[a-z0-9]{1,12}$/.exec(extname(name).toLowerCase())?.[0] ?? "";
}

async function measure(bytes: Buffer): Promise<Kind["size"]> {
  const metadata = await sharp(bytes, { limitInputPixels: false })
    .metadata()
    .catch(() => undefined);
  return metadata?.autoOrient;
}
