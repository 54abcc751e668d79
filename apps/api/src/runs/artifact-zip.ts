import type { Readable } from "node:stream";
import { getOwn, stringifyJson } from "@gesso/graph-core";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { fromDocument } from "../storage/document.ts";
import { streamZip } from "../storage/stream-zip.ts";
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
  const entries = fromDocument<Manifest>(manifest).files.map(({ path, sha256, size }) => {
    const text = getOwn<string>(texts, path);
    return text === undefined ? { path, sha256, size } : { path, text };
  });
  return streamZip(blobs, [{ path: "manifest.json", text: manifest }, ...entries], run.endedAt ?? run.createdAt);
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
