import { printFinding, printNote } from "../print.ts";
import type { Connection } from "./connect.ts";

type Committed = Awaited<ReturnType<Connection["api"]["registry"]["commit"]["mutate"]>>;

const LISTED = 20;

/** Says what a push undid whose base was a guess, and how to get that back. */
export function warnOfDoubt({ id, branch, revision, base, doubt }: Committed): void {
  if (!doubt) return;
  const [taken, likely] = [base.revision?.slice(0, 7), doubt.likely.slice(0, 7)];
  const guess =
    base.knownBy === "head"
      ? `This file's base is unknown, so it went on top of ${taken}`
      : `This file was taken to continue ${taken}`;
  const message = `${guess}. It undoes what was changed since ${likely}:`;
  printFinding({ severity: "warning", message });
  const more = doubt.undone.length > LISTED ? [`and ${doubt.undone.length - LISTED} more`] : [];
  for (const line of [...doubt.undone.slice(0, LISTED), ...more]) printNote(`    ${line}`);
  const revert = `gesso revert ${id}@${revision.slice(0, 7)}${branch === "main" ? "" : ` --branch ${branch}`}`;
  printNote(`  If you did not mean that, run \`${revert}\`, then push again with --base ${likely}.`);
}
