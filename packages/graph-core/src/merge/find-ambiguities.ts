import type { Part } from "../match/sheet.ts";
import { describeEdit } from "./describe-edit.ts";
import { type Attempt, raise, stancesBy } from "./dispute.ts";
import type { Side } from "./merge.ts";
import { otherSide, SIDES, sameData } from "./pick.ts";
import { readersOf } from "./readers-of.ts";
import { inputNames, type Table, wireInto } from "./table.ts";

/** The base's nodes that a side renumbered beyond recognition. None if it left those twins alike, since then any will do. */
export function tellingGuesses(table: Table, side: Side): Part[] {
  const guessed = [...table.alignments[side].guessed];
  if (guessed.length === 0) return [];
  const classes = new Set(guessed.map(({ node }) => node.class));
  const removedOne = table.nodes.some((row) => row.base && !row[side] && classes.has(row.base.node.class));
  return removedOne || guessed.some((part) => touch(table, part, side)) ? guessed : [];
}

/** Raises each edit to such a node by the other side. */
export function findAmbiguities(attempt: Attempt): void {
  const { table, rulings } = attempt;
  for (const side of SIDES) {
    const editor = otherSide(side);
    for (const part of tellingGuesses(table, side)) {
      const row = table.rowOf(part);
      const did = !rulings.side(row, `doubt ${side}`) && touch(table, part, editor);
      const likeliest = row[side];
      // If both sides have the very same node there, neither has an edit that could go astray.
      if (!did || !likeliest || (row[editor]?.id === likeliest.id && sameData(row[editor].node, likeliest.node)))
        continue;
      const label = table.names[side].label(likeliest);
      const says = `${editor} ${did}, but ${side} renumbered or remade it, and it is not certain that it is now ${label}.`;
      const stances = stancesBy(side, `${label} as it is`, `${did}, on ${label}`, "unchanged");
      raise(attempt, { kind: "ambiguous", row, aspect: side, stances, says }, (winner) => {
        rulings.set(row, `doubt ${side}`, winner);
        if (winner === editor) return;
        const inputs = inputNames(row).flatMap((name) => [`link ${name}`, `value ${name}`] as const);
        for (const cell of ["exists", "mode", "saved", ...inputs] as const) rulings.imply(row, cell, side);
        for (const each of [likeliest, row[editor] ?? likeliest].flatMap(readersOf))
          rulings.imply(table.rowOf(each.part), `link ${each.input}`, side);
      });
    }
  }
}

/** What a side did to a node of the base, counting its removal and a new wire from it. */
function touch(table: Table, base: Part, side: Side): string | undefined {
  const row = table.rowOf(base);
  const own = row[side];
  if (!own) return "removed it";
  const gained = readersOf(own).find(
    ({ part, input, wire }) => !table.isSameWire(wire, wireInto(table.rowOf(part).base, input)),
  );
  return describeEdit(table, row, side) ?? (gained && `wired it to ${table.names[side].label(gained.part)}`);
}
