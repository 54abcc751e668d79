import type { LogLine } from "@gesso/comfy";
import type { RunError } from "../status.ts";
import type { Execution } from "./execution.ts";
import { unlessAborted } from "./outlast-outage.ts";

const LINES = 200;
const LINE_LENGTH = 2000;
const WAIT_MS = 3000;

/** The backend's console around a failure, for the run's artifact. Nothing if it does not give it in time. */
export async function readBackendLog({ connection }: Execution, error?: RunError): Promise<string | undefined> {
  const all = await unlessAborted(connection.client.inspection.log(), AbortSignal.timeout(WAIT_MS)).catch(() => null);
  const lines = linesOfJob(all ?? [], error?.traceback ?? []).slice(-LINES);
  const text = lines.map(({ at, text }) => `${at} ${text.slice(0, LINE_LENGTH).replaceAll("\0", "")}\n`).join("");
  // The bytes are hashed before the database has them, so they must be ones that it keeps as they are.
  return Buffer.from(text).toString() || undefined;
}

/** Other people's jobs are left out, where the log shows which one has this traceback. */
export function linesOfJob(lines: LogLine[], traceback: string[]): LogLine[] {
  const frame = traceback.at(-1)?.trim().split("\n")[0];
  const failure = frame ? lines.findLastIndex(({ text }) => text.includes(frame)) : -1;
  if (failure < 0) return lines;
  const isEnd = ({ text }: LogLine) => text.includes("Prompt executed in");
  const end = lines.findIndex((line, at) => at > failure && isEnd(line));
  return lines.slice(lines.slice(0, failure).findLastIndex(isEnd) + 1, end < 0 ? undefined : end + 1);
}
