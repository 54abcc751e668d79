import { Readable } from "node:stream";
import { getOwn, stringifyJson } from "@gesso/graph-core";
import { ZipFile } from "yazl";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { fromDocument } from "../storage/document.ts";
import { hideInEvent, hideInManifest } from "./hide-backend.ts";
import { describeText, type Manifest } from "./manifest.ts";
import { refuseFreed, requireRun } from "./run-access.ts";
import { fromLines, toLines } from "./run-event.ts";
import { type RunRecord, readRecord } from "./run-record.ts";

/** A run's artifact as a zip, streamed a file at a time. */
export async function artifactZip({ db, blobs }: Deps, caller: Caller, id: string): Promise<Readable> {
  await requireRun(db, caller, id);
  const { run, texts: sealed } = await readRecord(db, id);
  if (!run.manifest)
    throw new GessoError("not_finished", `Run ${id} is still ${run.status}. Its artifact is sealed when it ends.`);
  refuseFreed(run);
  const whole = { manifest: run.manifest, texts: sealed };
  const { manifest, texts } = caller.role === "app" ? withoutBackend(whole) : whole;
  const mtime = run.endedAt ?? run.createdAt;
  const zip = new ZipFile();
  const output = new Readable().wrap(zip.outputStream);
  zip.on("error", (error) => output.destroy(error));
  zip.addBuffer(Buffer.from(manifest), "manifest.json", { mtime });
  for (const { path, sha256, size } of fromDocument<Manifest>(manifest).files) {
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

/** An app's copy does not say where the backend is. Its manifest has the hash of the events as the copy has them. */
function withoutBackend({ manifest, texts }: { manifest: string; texts: RunRecord["texts"] }) {
  const events = toLines(fromLines(texts["events.jsonl"]).map(hideInEvent));
  const hidden = hideInManifest(fromDocument<Manifest>(manifest));
  const files = hidden.files.map((file) => (file.path === "events.jsonl" ? describeText([file.path, events]) : file));
  return {
    manifest: `${stringifyJson({ ...hidden, files }, { indent: 2 })}\n`,
    texts: { ...texts, "events.jsonl": events },
  };
}
