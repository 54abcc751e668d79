import { getOwn } from "@gesso/graph-core";
import { resolveInputs, type Template, takesFile } from "@gesso/templates";
import { type Detail, GessoError } from "../errors.ts";
import type { Settings } from "../settings.ts";
import { type BatchPlan, describeValues, ROWS, showValue, showValues } from "./batch-plan.ts";
import type { BatchRequest } from "./batch-request.ts";
import { crossGrid } from "./cross-grid.ts";
import { limitLength, limitUnknownNames } from "./limit-bulk.ts";
import { readRows } from "./read-rows.ts";
import { type BatchRow, gatherProblems } from "./row.ts";

/** A request, spelled out run by run. */
export interface Planned {
  plan: BatchPlan;
  /** Those that need no backend to be found. */
  problems: Detail[];
  notes: string[];
}

/** Spells out a batch's runs, and checks each against the template's parameters and policy. */
export function planBatch({ batchRuns }: Settings, template: Template, request: BatchRequest): Planned {
  const requireRoom = (count: number) => {
    if (count <= batchRuns) return;
    const limit = `${batchRuns} runs (GESSO_MAX_BATCH_RUNS)`;
    throw new GessoError("too_large", `That makes ${count} runs, and a batch may have ${limit}. Split it up.`);
  };
  const list = readRows(request, { params: template.params, requireRoom });
  if (!list && Object.keys(request.grid ?? {}).length === 0)
    throw new GessoError("invalid_request", "A batch needs a list of rows, a CSV or a grid. Give one of them.");
  const listed = list?.rows ?? [];
  limitUnknownNames([request.inputs, ...listed.map(({ values }) => values)], template.params);
  const { rows, axes, notes } = crossGrid(list?.rows ?? [{ values: {} }], { request, template, requireRoom });
  limitLength(request.inputs, rows);

  const listedColumns = findColumns(listed);
  const columns = [...listedColumns, ...axes.map(({ name }) => name)];
  if (axes.length > 0 && listed.length > 1)
    axes.unshift({
      name: ROWS,
      labels: listed.map((row) => describeValues(showValues({ columns: listedColumns }, row))),
    });
  const plan = { shared: sharedOf(request), columns, axes, files: request.files ?? {}, rows };
  const unread = new Set(list?.problems.map(({ line, param = "" }) => `${line} ${param}`));
  const isNews = ({ line, param }: Detail) => !unread.has(`${line} `) && !unread.has(`${line} ${param}`);
  const problems = [...(list?.problems ?? []), ...checkRows(plan, template).filter(isNews)];
  return {
    plan,
    problems: problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    notes: [...(list?.notes ?? []), ...notes],
  };
}

/** The inputs of one run of a batch. */
export function inputsOf({ shared, files }: BatchPlan, { params }: Template, row: BatchRow): Record<string, unknown> {
  const inputs = { ...shared.inputs, ...row.drawn, ...row.values };
  for (const { name } of params.filter(takesFile)) {
    const id = getOwn(files, showValue(getOwn(inputs, name)));
    if (id) inputs[name] = id;
  }
  return inputs;
}

function sharedOf(request: BatchRequest): BatchPlan["shared"] {
  const { id, ref, idempotencyKey, title, rows, csv, csvBase64, ignoreColumns, grid, files, ...shared } = request;
  return shared;
}

/** The parameters that tell rows apart. With one row, that is all that it gives. */
function findColumns(rows: BatchRow[]): string[] {
  const names = [...new Set(rows.flatMap(({ values }) => Object.keys(values)))];
  const differs = (name: string) => new Set(rows.map(({ values }) => showValue(getOwn(values, name)))).size > 1;
  return rows.length > 1 ? names.filter(differs) : names;
}

function checkRows(plan: BatchPlan, template: Template): Detail[] {
  const preset = template.presets.find(({ name }) => name === plan.shared.preset)?.values;
  const found = plan.rows.map(
    (row) => resolveInputs(template, { given: inputsOf(plan, template, row), preset, drawSeed: () => 0 }).problems,
  );
  return gatherProblems(plan, found);
}
