import { getOwn, type Prompt, slashed } from "@gesso/graph-core";
import { diffWorkflows, graphFromPrompt } from "@gesso/graph-core/compare";
import { assign, assignmentsOf, posedParams } from "@gesso/templates";
import type { Caller } from "../../access/caller.ts";
import { authoringCatalog } from "../../backends/authoring-catalog.ts";
import type { Deps } from "../../deps.ts";
import { fromDocument } from "../../storage/document.ts";
import { compareEnvironments, describeChange } from "../environment/compare-environments.ts";
import type { Manifest } from "../manifest.ts";
import type { InputFile, RunPlan } from "../plan-run.ts";
import { noSuchRun, visibleRuns } from "../run-access.ts";
import { readRevisionOf } from "../snapshots.ts";
import { type RunView, SHOWN, viewRun } from "../view-run.ts";
import { compareOutputs } from "./compare-outputs.ts";
import type { NodeTimes, RunComparison } from "./views.ts";

interface Side {
  run: RunView;
  manifest: Manifest | null;
  prompt: Prompt;
  inputs: Record<string, string>;
}

/** Compares any two runs that a person may see, by inputs, graph, environment, node times and outputs. */
export async function compareRuns(
  deps: Deps,
  caller: Caller,
  ids: { before: string; after: string },
): Promise<RunComparison> {
  const [was, now] = [await readSide(deps, caller, ids.before), await readSide(deps, caller, ids.after)];
  const catalog = await authoringCatalog(deps);
  const workflowOf = ({ prompt }: Side) => ({ prompt, graph: graphFromPrompt(prompt, catalog) });
  const { changes, renumbered } = diffWorkflows(workflowOf(was), workflowOf(now), catalog, deps.settings.limits);
  const [from, to] = [was.manifest?.environment, now.manifest?.environment];
  const drift = from && to ? compareEnvironments(from, to) : null;
  return {
    before: was.run,
    after: now.run,
    ...(await compareOutputs(deps, was.run, now.run)),
    inputs: [...new Set([was, now].flatMap(({ inputs }) => Object.keys(inputs)))]
      .map((name) => ({ name, from: getOwn(was.inputs, name) ?? null, to: getOwn(now.inputs, name) ?? null }))
      .filter(({ from, to }) => from !== to),
    graph: changes,
    environment: drift?.map((change) => ({ ...change, summary: describeChange(change) })) ?? null,
    nodes: pairTimes(was, now, renumbered),
  };
}

async function readSide(deps: Deps, caller: Caller, id: string): Promise<Side> {
  const row = await deps.db.run.findFirst({ where: { id, ...visibleRuns(caller) }, include: SHOWN.include });
  if (!row) throw noSuchRun(id);
  const run = viewRun(row, "");
  const plan = fromDocument<RunPlan>(row.plan);
  const { params } = (await readRevisionOf(deps, row)).template;
  // Two uploads of the same bytes are the same input, and one model has two spellings on two systems.
  const files = Object.fromEntries(plan.files.map((file) => [file.param, describeFile(file)]));
  const models = plan.models.map(({ name, ...target }) => ({ ...target, value: slashed(name) }));
  const values = Object.entries(run.inputs).map(([name, value]) => [name, String(value)] as const);
  return {
    run,
    manifest: row.manifest ? fromDocument<Manifest>(row.manifest) : null,
    prompt: assign(plan.prompt, [...assignmentsOf(posedParams(plan.prompt, params), files), ...models]),
    inputs: { ...Object.fromEntries(values), ...files },
  };
}

function describeFile({ name, sha256 }: InputFile): string {
  return `${name} (${sha256.slice(0, 7)})`;
}

function pairTimes(was: Side, now: Side, renumbered: Record<string, string>): NodeTimes[] {
  const rows = new Map<string, NodeTimes>();
  for (const [era, { manifest, prompt }] of [["after", now] as const, ["before", was] as const]) {
    const skipped = (manifest?.cachedNodes ?? []).map((node) => ({ node, ms: "cached" as const }));
    for (const { node: id, ms } of [...skipped, ...(manifest?.nodes ?? [])]) {
      const node = (era === "before" && getOwn(renumbered, id)) || id;
      const { class_type: type = id, _meta } = getOwn(prompt, id) ?? {};
      // Runs of two templates may have unrelated nodes under one id.
      const key = `${node} ${type}`;
      const row = rows.get(key) ?? { node, title: _meta?.title || type, before: null, after: null };
      rows.set(key, { ...row, [era]: ms });
    }
  }
  return [...rows.values()];
}
