import { isPart, type Wire } from "../match/wire.ts";
import type { Side } from "./merge.ts";
import { readersOf } from "./readers-of.ts";
import { type Table, wireInto } from "./table.ts";

/** Past this many nodes taken out in a row, the new wire counts as an edit of its own. */
const MOST_REMOVED = 32;

/** Whether a side's wire only closes the gap that it left by removing the source of the base's wire. */
export function isSplice(table: Table, old: Wire | undefined, fresh: Wire | undefined, side: Side): boolean {
  const removed = new Set([old?.source]);
  for (const part of removed) {
    if (!fresh || !isPart(part) || table.rowOf(part)[side] || removed.size > MOST_REMOVED) continue;
    for (const input of Object.keys(part.node.inputs)) {
      const wire = wireInto(part, input);
      if (table.isSameWire(wire, fresh)) return true;
      removed.add(wire?.source);
    }
  }
  return false;
}

/** What a side wired in place of an output whose node it took out of a chain. */
export function spliceFor(table: Table, { source, socket }: Wire, side: Side): Wire | undefined {
  const row = isPart(source) ? table.rowOf(source) : undefined;
  if (!row?.base || row[side]) return undefined;
  for (const { part, input, wire } of readersOf(row.base)) {
    const fresh = wireInto(table.rowOf(part)[side], input);
    if (wire.socket === socket && isSplice(table, wire, fresh, side)) return fresh;
  }
  return undefined;
}
