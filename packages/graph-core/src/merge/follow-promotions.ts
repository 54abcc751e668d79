import { sameJson } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { setsValue } from "./describe-edit.ts";
import type { Attempt } from "./dispute.ts";
import { inputsAt, mergeValues } from "./merge-inputs.ts";
import { otherSide, SIDES } from "./pick.ts";
import { instancesOf, readersOf } from "./readers-of.ts";

/**
 * Making a subgraph promotes its prompts and seeds, whose values then live on the instance. Where the other side edited
 * such a value meanwhile, and it can belong in only one place, the edit goes there.
 */
export function followPromotions({ table, rulings }: Attempt): void {
  for (const side of SIDES) {
    const setter = otherSide(side);
    for (const board of table.sheets[side].boards.values()) {
      const [instance, ...others] = instancesOf(board);
      if (!instance || others.length > 0) continue;
      const readers = readersOf(board);
      for (const { part, input, wire } of readers) {
        const row = table.rowOf(part);
        if (!row.base || !setsValue(row, input, setter)) continue;
        const [inputs, held] = [inputsAt(row, input), getOwn(instance.node.inputs, String(wire.socket))];
        const isAlone = readers.every(
          (other) => other.wire.socket !== wire.socket || (other.part === part && other.input === input),
        );
        if (!isAlone || !held || held.link || inputs.base.link) continue;
        const value = mergeValues({ base: inputs.base.value, ours: held.value, theirs: inputs[setter].value });
        if (value === undefined || !sameJson(inputs.base.control, inputs[setter].control)) continue;
        rulings.set(row, `value ${input}`, { value });
        rulings.set(table.rowOf(instance), `value ${wire.socket}`, { value });
      }
    }
  }
}
