import type { Catalog, InputSpec } from "../catalog/catalog.ts";
import { Shapes } from "../graph/shapes.ts";
import { type Json, sameJson } from "../json/json.ts";
import { allBoards } from "../match/sheet.ts";
import { setsValue } from "./describe-edit.ts";
import type { Attempt } from "./dispute.ts";
import { disputeValue } from "./merge-inputs.ts";
import { SIDES } from "./pick.ts";
import type { Result } from "./result.ts";

/** Raises a value that one side set under a dynamic combo, and that the other side's choice there does not allow. */
export function findMisfits(attempt: Attempt, result: Result, catalog: Catalog): void {
  const shapes = new Shapes(result.sheet.graph.subgraphs, catalog);
  for (const part of allBoards(result.sheet).flatMap(({ parts }) => [...parts.values()])) {
    for (const name in part.node.inputs) {
      if (!name.includes(".")) continue;
      const row = result.rowOf(part);
      const setter = SIDES.find((side) => setsValue(row, name, side));
      if (!setter || attempt.rulings.choice(row, `value ${name}`)) continue;
      const value = part.node.inputs[name]?.value;
      const own = attempt.table.names[setter].shapes.of(row.filled[setter].node);
      const [fitted, fits] = [own, shapes.of(part.node)].map(({ inputs }) =>
        allows(
          inputs.find((spec) => spec.name === name),
          value,
        ),
      );
      if (fitted && !fits) disputeValue(attempt, row, name);
    }
  }
}

function allows(spec: InputSpec | undefined, value: Json | undefined): boolean {
  if (!spec || spec.undeclared) return false;
  if (spec.options?.length) return spec.options.some((option) => sameJson(option, value));
  return typeof value !== "number" || (value >= (spec.min ?? value) && value <= (spec.max ?? value));
}
