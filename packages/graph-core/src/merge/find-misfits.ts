import type { Catalog, InputSpec } from "../catalog/catalog.ts";
import { Shapes } from "../graph/shapes.ts";
import { type Json, sameJson } from "../json/json.ts";
import { allBoards } from "../match/sheet.ts";
import { setsValue } from "./describe-edit.ts";
import type { Attempt } from "./dispute.ts";
import type { Side } from "./merge.ts";
import { disputeValue } from "./merge-inputs.ts";
import { SIDES } from "./pick.ts";
import type { Result } from "./result.ts";
import { type Row, wireInto } from "./table.ts";

/** Raises a value or a wire that one side set under a dynamic combo, and that the other side's choice there does not allow. */
export function findMisfits(attempt: Attempt, result: Result, catalog: Catalog): void {
  const shapes = new Shapes(result.sheet.graph.subgraphs, catalog);
  for (const part of allBoards(result.sheet).flatMap(({ parts }) => [...parts.values()])) {
    for (const name in part.node.inputs) {
      if (!name.includes(".")) continue;
      const row = result.rowOf(part);
      const setter = SIDES.find((side) => setsValue(row, name, side) || isNewWire(row, name, side));
      if (!setter || attempt.rulings.choice(row, `value ${name}`)) continue;
      const { value, link } = part.node.inputs[name] ?? {};
      const own = attempt.table.names[setter].shapes.of(row.filled[setter].node);
      const [fitted, fits] = [own, shapes.of(part.node)].map(({ inputs }) =>
        allows(
          inputs.find((spec) => spec.name === name),
          link ? undefined : value,
        ),
      );
      if (fitted && !fits) disputeValue(attempt, row, name);
    }
  }
}

function isNewWire(row: Row, name: string, side: Side): boolean {
  return wireInto(row[side], name) !== undefined && !wireInto(row.filled.base, name);
}

function allows(spec: InputSpec | undefined, value: Json | undefined): boolean {
  if (!spec || spec.undeclared) return false;
  if (value === undefined) return true;
  if (spec.options?.length) return spec.options.some((option) => sameJson(option, value));
  return typeof value !== "number" || (value >= (spec.min ?? value) && value <= (spec.max ?? value));
}
