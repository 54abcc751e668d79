import { getOwn } from "@gesso/graph-core";
import { takesFile } from "@gesso/templates";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { resolveFor } from "../registry/resolve-for.ts";
import type { BatchRequest } from "./batch-request.ts";
import { layOutSheet } from "./lay-out-sheet.ts";
import { inputsOf, planBatch } from "./plan-batch.ts";
import { viewPlan } from "./view-plan.ts";

/** What a request would run, for a form or a command that is still putting it together. No backend is asked. */
export async function previewBatch(deps: Deps, caller: Caller, request: BatchRequest) {
  const resolved = await resolveFor(deps, caller, { id: request.id, ref: request.ref ?? undefined });
  const { template } = resolved.revision;
  const planned = planBatch(deps.settings, template, request);
  const { plan, problems } = planned;
  const wanted = new Map<string, { name: string; isShared: boolean; line?: number }>();
  for (const row of plan.rows) {
    const inputs = inputsOf(plan, template, row);
    for (const param of template.params.filter(takesFile)) {
      const name = getOwn(inputs, param.name);
      if (typeof name !== "string" || /^(file_[0-9a-z]{25})?$/.test(name) || wanted.has(name)) continue;
      const isShared = !Object.hasOwn(row.values, param.name);
      wanted.set(name, { name, isShared, line: isShared ? undefined : row.line });
    }
  }
  return {
    ...viewPlan(resolved, planned),
    layout: layOutSheet(plan.axes),
    problems,
    /** The names that `files` has yet to give an upload for. */
    wantedFiles: [...wanted.values()],
  };
}
