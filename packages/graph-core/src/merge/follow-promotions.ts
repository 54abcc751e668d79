import { type Json, sameJson } from "../json/json.ts";
import { append, getOwn } from "../json/records.ts";
import type { Board, Part } from "../match/sheet.ts";
import { setsValue } from "./describe-edit.ts";
import type { Attempt } from "./dispute.ts";
import type { Side } from "./merge.ts";
import { inputsAt, mergeValues } from "./merge-inputs.ts";
import { otherSide, SIDES } from "./pick.ts";
import { instancesOf, type Reader, readersOf } from "./readers-of.ts";

/** A value that lives on a subgraph's one instance, and the inputs inside that it feeds. */
interface Promotion {
  instance: Part;
  name: string;
  value: Json;
  readers: Reader[];
}

/**
 * Making a subgraph promotes its prompts and seeds, whose values then live on the instance, and unpacking one hands
 * them back. Where the other side edited such a value meanwhile, and it can belong in only one place, the edit goes there.
 */
export function followPromotions(attempt: Attempt): void {
  const { sheets } = attempt.table;
  for (const side of SIDES) {
    for (const promotion of [...sheets[side].boards.values()].flatMap(promotionsOf))
      followOut(attempt, promotion, side);
    for (const promotion of [...sheets.base.boards.values()].flatMap(promotionsOf)) followIn(attempt, promotion, side);
  }
}

function promotionsOf(board: Board): Promotion[] {
  const [instance, ...others] = instancesOf(board);
  if (!instance || others.length > 0) return [];
  const fed = new Map<string, Reader[]>();
  for (const reader of readersOf(board)) append(fed, String(reader.wire.socket), reader);
  return [...fed].flatMap(([name, readers]) => {
    const { value, link } = getOwn(instance.node.inputs, name) ?? {};
    return value === undefined || link ? [] : { instance, name, value, readers };
  });
}

/** From a node to the instance, where `side` promoted the value. */
function followOut({ table, rulings }: Attempt, { instance, name, value, readers }: Promotion, side: Side): void {
  const [setter, [reader]] = [otherSide(side), readers];
  if (!reader || readers.length > 1) return;
  const [row, outer] = [table.rowOf(reader.part), table.rowOf(instance)];
  if (!row.base || !setsValue(row, reader.input, setter) || setsValue(outer, name, setter)) return;
  const { base, [setter]: edited } = inputsAt(row, reader.input);
  const merged = mergeValues({ base: base.value, ours: value, theirs: edited.value });
  if (base.link || merged === undefined || !sameJson(base.control, edited.control)) return;
  rulings.set(row, `value ${reader.input}`, { value: merged });
  rulings.set(outer, `value ${name}`, { value: merged });
}

/** From the instance to the nodes, where `side` took the promotion back. */
function followIn({ table, rulings }: Attempt, { instance, name, value, readers }: Promotion, side: Side): void {
  const [setter, outer] = [otherSide(side), table.rowOf(instance)];
  if (!setsValue(outer, name, setter) || (outer[side] && Object.hasOwn(outer[side].node.inputs, name))) return;
  const moves = readers.flatMap(({ part, input }) => {
    const row = table.rowOf(part);
    const { [side]: freed, [setter]: fed } = inputsAt(row, input);
    const merged = mergeValues({ base: value, ours: freed.value, theirs: inputsAt(outer, name)[setter].value });
    return !row[side] || freed.link || !fed.link || merged === undefined ? [] : { row, input, merged };
  });
  if (moves.length < readers.length) return;
  for (const { row, input, merged } of moves) rulings.set(row, `value ${input}`, { value: merged });
  rulings.set(outer, `value ${name}`, side);
}
