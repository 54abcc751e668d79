import { Readable } from "node:stream";
import { ZipFile } from "yazl";
import type { Deps } from "../deps.ts";
import { resultsCsv } from "./results-csv.ts";
import type { BatchDetail } from "./views.ts";

/** Every output that a batch has so far, and its table of results, as a zip that is streamed a file at a time. */
export async function outputsZip({ db, blobs }: Deps, batch: BatchDetail): Promise<Readable> {
  const mtime = new Date(batch.endedAt ?? Date.now());
  const zip = new ZipFile();
  const output = new Readable().wrap(zip.outputStream);
  const fail = (error: Error) => output.destroy(error);
  let reading: Readable | undefined;
  zip.on("error", fail);
  output.once("close", () => reading?.destroy());
  zip.addBuffer(Buffer.from(await resultsCsv(db, batch)), "results.csv", { mtime });
  for (const cell of batch.runs.filter(({ freed }) => !freed)) {
    for (const { savedAs, sha256, size } of cell.outputs) {
      zip.addReadStreamLazy(savedAs, { mtime, size, compress: false }, (give) => {
        blobs.stream(sha256).then((stream) => {
          if (output.destroyed) return void stream.destroy();
          reading = stream.once("error", fail);
          give(null, stream);
        }, fail);
      });
    }
  }
  zip.end();
  return output;
}
