import { Readable } from "node:stream";
import { getOwn } from "@gesso/graph-core";
import { ZipFile } from "yazl";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { fromDocument } from "../storage/document.ts";
import type { Manifest } from "./manifest.ts";
import { readRecord } from "./run-record.ts";

/** A run's artifact as a zip, streamed a file at a time. */
export async function artifactZip({ db, blobs }: Deps, id: string): Promise<Readable> {
  const { run, texts } = await readRecord(db, id);
  if (!run.manifest)
    throw new GessoError("not_finished", `Run ${id} is still ${run.status}. Its artifact is sealed when it ends.`);
  const mtime = run.endedAt ?? run.createdAt;
  const zip = new ZipFile();
  const output = new Readable().wrap(zip.outputStream);
  zip.on("error", (error) => output.destroy(error));
  zip.addBuffer(Buffer.from(run.manifest), "manifest.json", { mtime });
  for (const { path, sha256, size } of fromDocument<Manifest>(run.manifest).files) {
    const text = getOwn<string>(texts, path);
    if (text !== undefined) {
      zip.addBuffer(Buffer.from(text), path, { mtime });
      continue;
    }
    zip.addReadStreamLazy(path, { mtime, size, compress: false }, (give) => {
      blobs.stream(sha256).then(
        (stream) => {
          if (output.destroyed) return void stream.destroy();
          const release = () => stream.destroy();
          output.once("close", release);
          stream.once("close", () => output.off("close", release)).once("error", (error) => output.destroy(error));
          give(null, stream);
        },
        (error) => output.destroy(error),
      );
    });
  }
  zip.end();
  return output;
}
