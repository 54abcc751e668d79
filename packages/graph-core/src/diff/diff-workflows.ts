import type { Catalog } from "../catalog/catalog.ts";
import { setOwn } from "../json/records.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import { align } from "../match/align.ts";
import type { Workflow } from "../match/match.ts";
import { readSheet } from "../match/read-sheet.ts";
import type { WorkflowDiff } from "./diff.ts";
import { findChanges } from "./find-changes.ts";
import { findEdits } from "./find-edits.ts";
import { Names } from "./names.ts";

/** Compares two workflows by meaning, whatever their formats and ids. */
export function diffWorkflows(
  earlier: Workflow,
  later: Workflow,
  catalog: Catalog,
  limits: Limits = DEFAULT_LIMITS,
): WorkflowDiff {
  const [before, after] = [readSheet(earlier, catalog, limits), readSheet(later, catalog, limits)];
  const names = { before: new Names(before, catalog), after: new Names(after, catalog) };
  const comparison = { before, after, names, alignment: align(before, after) };
  const changes = findChanges(comparison, catalog);
  const renumbered: WorkflowDiff["renumbered"] = {};
  for (const [was, now] of comparison.alignment.items.pairs)
    if (was.runs && now.runs && was.flatId !== now.flatId) setOwn(renumbered, was.flatId, now.flatId);
  return { changes, renumbered, ...findEdits(comparison, changes) };
}
