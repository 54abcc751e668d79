import type { RunView } from "@gesso/api";
import type { Answers } from "../shell/api.ts";

/** A run with its input files and its manifest. */
export type RunDetail = Answers["runs"]["get"];

/** One file that a run made. */
export type RunOutput = RunView["outputs"][number];

/** Whether a run has yet to end. */
export function isActive({ status }: Pick<RunView, "status">): boolean {
  return status === "queued" || status === "running";
}

/** How long a run took, in milliseconds, once it has started and ended. */
export function durationOf({ startedAt, endedAt }: RunView): number | undefined {
  return startedAt && endedAt ? Date.parse(endedAt) - Date.parse(startedAt) : undefined;
}

/** The ref that will always mean what a run ran. */
export function refOf({ version, revision }: Pick<RunView, "version" | "revision">): string {
  return version ?? revision.slice(0, 12);
}

/** How soon to ask for a list of runs again, in milliseconds. Apps start runs too, so it is never settled. */
export function listRefreshMs(runs: RunView[] = []): number {
  return runs.some(isActive) ? 1500 : 15_000;
}
