import type { Readable } from "node:stream";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { streamZip } from "../storage/stream-zip.ts";
import { resultsCsv } from "./results-csv.ts";
import type { BatchDetail } from "./views.ts";

/** Every output and export that a batch has so far, and its table of results, as a zip. */
export async function outputsZip({ db, blobs }: Deps, batch: BatchDetail): Promise<Readable> {
  const outputs = batch.runs.flatMap((cell) => (cell.freed ? [] : [...cell.outputs, ...cell.exports]));
  if (outputs.length === 0 && batch.runs.some(({ freed }) => freed))
    throw new GessoError("freed", `The files of ${batch.id} have been freed. Its results.csv can start it again.`);
  const entries = [
    { path: "results.csv", text: await resultsCsv(db, batch) },
    ...outputs.map(({ savedAs, sha256, size }) => ({ path: savedAs, sha256, size })),
  ];
  return streamZip(blobs, entries, new Date(batch.endedAt ?? Date.now()));
}
