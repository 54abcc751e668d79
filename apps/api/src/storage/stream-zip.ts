import { PassThrough, type Readable } from "node:stream";
import { ZipFile } from "yazl";
import type { BlobStore, StoredBlob } from "./blob-store.ts";

/** One file of a zip: a text, or a blob. */
export type ZipEntry = { path: string } & ({ text: string } | StoredBlob);

/** A zip that is streamed a file at a time, as fast as it is read. */
export function streamZip(blobs: BlobStore, entries: ZipEntry[], mtime: Date): Readable {
  const zip = new ZipFile();
  // `Readable.wrap` would close with its source, before a slow reader has had the end.
  const output = zip.outputStream.pipe(new PassThrough());
  const fail = (error: Error) => output.destroy(error);
  let reading: Readable | undefined;
  zip.on("error", fail);
  output.once("close", () => reading?.destroy());
  for (const entry of entries) {
    if ("text" in entry) {
      zip.addBuffer(Buffer.from(entry.text), entry.path, { mtime });
      continue;
    }
    zip.addReadStreamLazy(entry.path, { mtime, size: entry.size, compress: false }, (give) => {
      blobs.stream(entry.sha256).then((stream) => {
        if (output.destroyed) return void stream.destroy();
        reading = stream.once("error", fail);
        give(null, stream);
      }, fail);
    });
  }
  zip.end();
  return output;
}
