import type { Board, Part } from "../match/sheet.ts";
import { isPart, subgraphOf } from "../match/wire.ts";
import type { Attempt } from "./dispute.ts";
import type { Side } from "./merge.ts";
import { otherSide, SIDES } from "./pick.ts";
import { instancesOf, readersOf } from "./readers-of.ts";
import { inputNames, type Row, wireInto } from "./table.ts";

/** Undoes the other side's removal of a piece of this side, with all that went with it and the wires that it fed. */
export function restore({ table, rulings }: Attempt, piece: Part | Board, side: Side): void {
  const other = otherSide(side);
  const wasTaken = (each: Part | Board): boolean => {
    const { base, [other]: now } = table.rowOf(each);
    return (
      Boolean(base) && (!now || (isPart(now) && isPart(each) && table.rowOf(now.board) !== table.rowOf(each.board)))
    );
  };
  const waiting = new Set([piece]);
  const add = (each: Part | Board | undefined) => each && wasTaken(each) && waiting.add(each);
  for (const each of waiting) {
    if (rulings.restored.has(each)) continue;
    rulings.restored.add(each);
    if (!isPart(each)) {
      rulings.imply(table.rowOf(each), "exists", side);
      for (const part of [...each.parts.values(), ...instancesOf(each)]) waiting.add(part);
      continue;
    }
    const row = table.rowOf(each);
    for (const cell of ["exists", "home", "class"] as const) rulings.imply(row, cell, side);
    add(each.board);
    add(each.inside);
    for (const name of inputNames(row)) {
      rulings.imply(row, `link ${name}`, side);
      add(wireInto(each, name)?.source);
    }
    for (const { part, input } of readersOf(each)) {
      rulings.imply(table.rowOf(part), `link ${input}`, side);
      add(part);
    }
    for (const { name, link } of subgraphOf(each.board)?.outputs ?? [])
      if (link?.node === each.id) rulings.imply(table.rowOf(each.board), `link ${name}`, side);
  }
}

/** Has an input of a subgraph as one side has it: the socket, what it feeds inside, and what its instances give it. */
export function followInput({ table, rulings }: Attempt, row: Row<Board>, name: string, side: Side): void {
  rulings.imply(row, `inputs ${name}`, side);
  for (const board of SIDES.flatMap((each) => row[each] ?? [])) {
    for (const { part, input, wire } of readersOf(board))
      if (wire.socket === name) rulings.imply(table.rowOf(part), `link ${input}`, side);
    for (const instance of instancesOf(board))
      for (const cell of [`link ${name}`, `value ${name}`] as const) rulings.imply(table.rowOf(instance), cell, side);
  }
}
