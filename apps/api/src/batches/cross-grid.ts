import { randomInt } from "node:crypto";
import { getOwn } from "@gesso/graph-core";
import { type Param, resolveInputs, type Template } from "@gesso/templates";
import { GessoError } from "../errors.ts";
import { type Axis, showValue } from "./batch-plan.ts";
import type { BatchRequest } from "./batch-request.ts";
import { readAxis } from "./read-axis.ts";
import type { BatchRow } from "./row.ts";

interface Crossing {
  request: BatchRequest;
  template: Template;
  requireRoom(count: number): void;
}

/** Makes of each row one for every combination of a grid's values. */
export function crossGrid(given: BatchRow[], crossing: Crossing): { rows: BatchRow[]; axes: Axis[]; notes: string[] } {
  const grid = Object.entries(crossing.request.grid ?? {}).map(([name, values]) => ({
    name,
    values: readValues(name, values, crossing),
  }));
  if (grid.length === 0) return { rows: given, axes: [], notes: [] };
  const twice = grid.find(({ name }) => given.some(({ values }) => Object.hasOwn(values, name)));
  if (twice) throw refusal(twice.name, "is in both the rows and the grid. Leave it out of one.");
  crossing.requireRoom(grid.reduce((count, { values }) => count * values.length, given.length));

  let rows = given.map((row) => withSeeds(row, crossing));
  for (const { name, values } of grid)
    rows = rows.flatMap((row) => values.map((value) => ({ ...row, values: { ...row.values, [name]: value } })));
  const notes = grid
    .filter(
      ({ name, values }) => values.length === 1 && showValue(getOwn(crossing.request.grid ?? {}, name)).includes(","),
    )
    .map(
      ({ name }) =>
        `${name} has one value. Commas do not part texts: give each on a line of its own, or in a --grid of its own.`,
    );
  return { rows, axes: grid.map(({ name, values }) => ({ name, labels: values.map(showValue) })), notes };
}

function readValues(
  name: string,
  given: unknown[] | string,
  { template: { params }, requireRoom }: Crossing,
): unknown[] {
  const param = params.find((each) => each.name === name);
  if (!param) {
    const names = params.map((each) => each.name).join(", ") || "none";
    throw refusal(name, `is not a parameter of this template. Its parameters are ${names}.`);
  }
  const values = typeof given === "string" ? readAxis(param, given, { requireRoom, drawSeed }) : given;
  if (values.length === 0) throw refusal(name, "has no values. Give it some, or leave it out of the grid.");
  return values;
}

/** Cells can be compared only if they share their seed, so one that nobody gave is drawn once for the whole grid. */
function withSeeds(row: BatchRow, { request, template }: Crossing): BatchRow {
  const preset = template.presets.find(({ name }) => name === request.preset)?.values ?? {};
  const isOpen = ({ name, type, default: fixed }: Param) =>
    type === "seed" && fixed === undefined && ![request.inputs, preset].some((set) => Object.hasOwn(set, name));
  const seeds = template.params.filter(isOpen).map((param) => [param.name, drawSeed(param)]);
  return { ...row, drawn: Object.fromEntries(seeds) };
}

function drawSeed({ default: _fixed, ...param }: Param): unknown {
  return resolveInputs({ params: [param] }, { given: {}, drawSeed: () => randomInt(2 ** 32) }).inputs[param.name];
}

function refusal(param: string, problem: string): GessoError {
  return GessoError.listing("invalid_inputs", [{ param, code: "invalid", message: `${param} ${problem}` }]);
}
