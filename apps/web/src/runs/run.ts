import type { RunView } from "@gesso/api";
import { shortHash } from "../design/format.ts";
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

/** What a run ran, as people name it: `game-asset@v3`, or `game-asset, draft`. */
export function nameOf({ template, version, revision, draft }: RunView): string {
  return draft ? `${template}, draft` : `${template}@${version ?? shortHash(revision)}`;
}

/** How soon to ask for a list of runs again, in milliseconds. Apps start runs too, so it is never settled. */
export function listRefreshMs(runs: RunView[] = []): number {
  return runs.some(isActive) ? 1500 : 15_000;
}
