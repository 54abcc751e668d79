import { versionName } from "../registry/refs.ts";
import type { Resolved } from "../registry/resolve.ts";
import { showValues } from "./batch-plan.ts";
import type { Planned } from "./plan-batch.ts";
import type { BatchPreview } from "./views.ts";

/** What a batch would run, as callers see it. */
export function viewPlan({ revision, version }: Resolved, { plan, notes }: Planned): BatchPreview {
  return {
    template: revision.template.id,
    revision: revision.id,
    version: versionName(version),
    size: plan.rows.length,
    columns: plan.columns,
    axes: plan.axes,
    rows: plan.rows.map((row) => ({ line: row.line ?? null, values: showValues(plan, row) })),
    notes,
  };
}
