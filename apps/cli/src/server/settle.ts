import type { Conflict, Side } from "@gesso/graph-core/compare";
import { describeFailure, EXIT } from "../cli-error.ts";
import { printError, printJson, printNote } from "../print.ts";

/** `--ours` and `--theirs`. */
export interface SideOptions {
  ours?: boolean;
  theirs?: boolean;
}

/** The side that settles every conflict, if one was named. */
export function preferredSide({ ours, theirs }: SideOptions): Side | undefined {
  return ours ? "ours" : theirs ? "theirs" : undefined;
}

/** Reports a merge that conflicts stopped, as a finding with its next steps. Any other failure is thrown on. */
export function reportConflicts(error: unknown, { json, next }: { json?: boolean; next: string[] }): undefined {
  const failure = describeFailure(error);
  if (failure.code !== "merge_conflict") throw error;
  printError(failure.message);
  printNote(["To settle them, run it again with one of:", ...next.map((step) => `  ${step}`)].join("\n"));
  if (json) printJson({ conflicts: failure.details, error: { ...failure, details: [] } });
  process.exitCode = EXIT.finding;
  return undefined;
}

/** Says which side each settled conflict went to. */
export function printSettled(conflicts: Conflict[], names: Record<Side, string>): void {
  for (const { title, choice, ...stances } of conflicts)
    if (typeof choice === "string") printNote(`Kept ${names[choice]} for ${title}: ${stances[choice].summary}`);
}
