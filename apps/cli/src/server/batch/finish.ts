import type { BatchView } from "@gesso/api";
import { EXIT } from "../../cli-error.ts";
import { print, printError, printJson, printNote } from "../../print.ts";
import type { Connection, ServerOptions } from "../connect.ts";
import { describeProgress } from "./describe.ts";
import { followBatch } from "./follow.ts";
import { saveResults } from "./save-results.ts";

/** The options of a command that may wait for a batch. */
export interface FinishOptions extends ServerOptions {
  out?: string;
  across?: string;
  detach?: boolean;
}

const SHOWN_FAILURES = 10;

/** Waits for a batch, saves its results and reports on them. If this command started it, Ctrl+C cancels it. */
export async function finish(server: Connection, started: BatchView, options: FinishOptions & { isOwn?: boolean }) {
  const { id } = started;
  if (options.detach) return options.json ? printJson(started) : print(id);
  const cancel = () => {
    printNote("\nCanceling… What has ended will be saved. Press Ctrl+C again to leave at once.");
    server.api.batches.cancel.mutate({ id }).catch((error: Error) => printNote(error.message));
  };
  if (options.isOwn) process.once("SIGINT", cancel);
  await followBatch(server, started).finally(() => process.off("SIGINT", cancel));

  const { paths, ...batch } = await saveResults(server, id, { folder: options.out ?? id, across: options.across });
  if (options.json) printJson(batch);
  else for (const path of paths) print(path);

  const failures = batch.runs.filter(({ error }) => error);
  for (const { line, row, error } of failures.slice(0, SHOWN_FAILURES))
    printError(`${line ? `Line ${line}` : `Run ${row}`}: ${error}`);
  printNote(`${describeProgress(batch)}. See ${server.url}/batches/${id}`);
  if (batch.counts.failed > 0) printNote(`Run the failed ones again with \`gesso batch retry ${id}\`.`);
  if (batch.runs.some(({ freed }) => freed)) printNote("Some runs' files have been freed, and could not be saved.");
  if (batch.placeholder) printNote("The sandbox made these as placeholders. Connect a ComfyUI for real results.");
  if (batch.status !== "succeeded") process.exitCode = EXIT.finding;
}
