import { isPart, subgraphOf, type Wire } from "../match/wire.ts";
import { lostSource } from "./describe-edit.ts";
import { type Attempt, raise } from "./dispute.ts";
import type { Side, Three } from "./merge.ts";
import { otherSide, pickSide, SIDES, three } from "./pick.ts";
import { readersOf } from "./readers-of.ts";
import { isSplice, spliceFor } from "./splices.ts";
import { type AnyRow, wireInto } from "./table.ts";

/** A wire of the result, still as one side has it. */
export interface Chosen {
  wire: Wire;
  side: Side;
}

/** Merges the wire into a node's input or a subgraph's output. In a conflict there is none for now. */
export function chooseWire(
  attempt: Attempt,
  row: AnyRow,
  input: string,
  wires: Three<Wire | undefined>,
): Chosen | undefined {
  const { table, rulings } = attempt;
  const ruled = rulings.side(row, `link ${input}`);
  if (ruled && !row[ruled]) return undefined;
  const side = ruled ?? pickSide(wires, table.isSameWire) ?? rewirer(attempt, wires);
  if (side) {
    const wire = wires[side];
    // Each side took one of two neighbours out of a chain, so the wire goes past both.
    const further =
      wire && !ruled && isSplice(table, wires.base, wire, side) && spliceFor(table, wire, otherSide(side));
    if (further && isPart(wire.source) && !rulings.side(table.rowOf(wire.source), "exists"))
      return { wire: further, side: otherSide(side) };
    return wire && { wire, side: row[side] ? side : otherSide(side) };
  }
  const stances = three((version) => describeWire(attempt, wires[version], version));
  raise(attempt, { kind: "link", row, input, stances }, (chosen) => {
    rulings.set(row, `link ${input}`, chosen);
    dropUnused(attempt, wires[otherSide(chosen)], chosen);
  });
  return undefined;
}

/** `a wire from Load LoRA (#14)`. */
export function describeWire({ table }: Attempt, wire: Wire | undefined, version: keyof Three<Wire>): string {
  return wire ? `a wire from ${table.names[version].wire(wire)}` : "no wire";
}

/** The nodes that the losing side added only to feed a wire go with it. */
function dropUnused({ table, rulings }: Attempt, lost: Wire | undefined, winner: Side): void {
  const waiting = [lost?.source];
  for (const part of waiting) {
    if (!isPart(part)) continue;
    const row = table.rowOf(part);
    if (row.base || row[winner] || rulings.side(row, "exists")) continue;
    const hasLost = (reader: AnyRow, input: string) =>
      rulings.side(reader, `link ${input}`) === winner || rulings.side(reader, "exists") === winner;
    const outputs = subgraphOf(part.board)?.outputs.filter(({ link }) => link?.node === part.id) ?? [];
    if (!readersOf(part).every(({ part: reader, input }) => hasLost(table.rowOf(reader), input))) continue;
    if (!outputs.every(({ name }) => hasLost(table.rowOf(part.board), name))) continue;
    rulings.imply(row, "exists", winner);
    for (const input of Object.keys(part.node.inputs)) waiting.push(wireInto(part, input)?.source);
  }
}

/** A wire that went with its source says nothing against the other side's new one. */
function rewirer({ table }: Attempt, wires: Three<Wire | undefined>): Side | undefined {
  return SIDES.find((side) => !wires[otherSide(side)] && lostSource(table, wires.base, otherSide(side)));
}
