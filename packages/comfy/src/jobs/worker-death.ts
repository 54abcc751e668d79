import type { LogLine } from "../inspection/inspection.ts";
import { excerpt } from "../replies/fields.ts";

const WORKER_HEADING = /^Exception in thread \S+ \(prompt_worker\):$/;
const WORKER_FRAME = /^ +File ".*[\\/](execution|comfy_execution[\\/]\w+|comfy[\\/]model_management)\.py", line/;
const SERVER_LINE = /got prompt$|interrupt|cancel/i;
const MAX_MESSAGE_LINES = 8;

/** The exception that killed ComfyUI's worker thread, if its log shows one. */
export function workerDeath(log: LogLine[]): string | null {
  const lines = log.map(({ text }) => text);
  const heading = lines.findLastIndex((text) => WORKER_HEADING.test(text));
  // With no heading, the first line may be cut anywhere.
  const after = lines.slice(Math.max(heading, 0) + 1);
  // A pack may have started another worker.
  if (after.some((text) => text.includes("Prompt executed in"))) return null;
  const end = after.findIndex((text) => /^(?!Traceback)\S/.test(text));
  if (heading < 0 && !isWorkersTail(after, end)) return null;
  return excerpt(after[end] ?? "its console has the cause");
}

// The log keeps 300 writes, and Python 3.11 writes an uncaught exception's traceback almost a character at a time. So
// the log may hold only the last frames, and then nothing but the message and what the server's own thread says.
function isWorkersTail(lines: string[], end: number): boolean {
  const frames = lines.slice(0, Math.max(end, 0));
  if (!frames.some((text) => WORKER_FRAME.test(text)) || frames.some((text) => text.startsWith("Traceback")))
    return false;
  const rest = lines.slice(end).filter((text) => !SERVER_LINE.test(text));
  return rest.length <= MAX_MESSAGE_LINES && !rest.some((text) => text.includes("%|"));
}
