import { stringifyJson } from "@gesso/graph-core";
import { fromDocument } from "../storage/document.ts";
import type { RunError, Status } from "./status.ts";

/** What happened, without when. */
export type RunNews =
  | { type: "status"; status: Status; error?: RunError }
  /** The backend is down, or lost the job; the run goes on. */
  | { type: "waiting"; message: string }
  | { type: "cached"; nodes: string[] }
  | { type: "node"; node: string; title: string }
  | { type: "progress"; node: string; value: number; max: number }
  | { type: "output"; name: string; filename: string; sha256: string };

/** A line of a run's record, and an event of its stream. `at` is ISO 8601. */
export type RunEvent = RunNews & { at: string };

/** The one event that is streamed but not recorded. */
export interface PreviewEvent {
  type: "preview";
  dataUrl: string;
}

/** Stamps news with its time. */
export function stamp(news: RunNews, at = Date.now()): RunEvent {
  return { at: new Date(at).toISOString(), ...news };
}

/** Events as they are stored: JSON, a line each. */
export function toLines(events: RunEvent[]): string {
  return events.map((event) => `${stringifyJson(event)}\n`).join("");
}

/** Stored events, read back. */
export function fromLines(lines: string): RunEvent[] {
  return lines
    .split("\n")
    .slice(0, -1)
    .map((line) => fromDocument<RunEvent>(line));
}
