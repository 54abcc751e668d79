import { getOwn } from "../json/records.ts";
import type { Board, Part } from "../match/sheet.ts";
import { isPart, subgraphOf } from "../match/wire.ts";
import { TAKES_ALL } from "./choose-nodes.ts";
import { describeEdit, setsValue } from "./describe-edit.ts";
import { type Attempt, raise, stancesBy } from "./dispute.ts";
import type { ConflictKind, Side } from "./merge.ts";
import { otherSide, SIDES } from "./pick.ts";
import { instancesOf, readersOf } from "./readers-of.ts";
import { restore } from "./restore.ts";
import { inputNames, type Row, type Table, wireInto } from "./table.ts";

/** One side's edit of a node that the other side still has, but has left behind. */
interface Stranded {
  row: Row;
  base: Part;
  editor: Side;
  did: string;
}

/** Raises edits to nodes that the other side kept in its file, while it put something else to work in their place. */
export function findStrandedEdits(attempt: Attempt): void {
  const { table, rulings } = attempt;
  for (const row of table.nodes) {
    const { base } = row;
    for (const editor of SIDES) {
      const left = row[otherSide(editor)];
      if (!base || !left || rulings.side(row, `doubt left by ${otherSide(editor)}`)) continue;
      const copies = copiesOf(table, base, otherSide(editor));
      const [isUnused, heir] = [isReached(base) && !isReached(left), heirOf(table, base, otherSide(editor))];
      const did = (copies.length > 0 || isUnused || heir) && describeWork(table, row, editor);
      if (!did) continue;
      const stranded = { row, base, editor, did };
      if (copies.length > 0) disputeCopies(attempt, stranded, copies);
      else if (isUnused) disputeUnused(attempt, stranded);
      else if (heir) disputeHeir(attempt, stranded, heir);
    }
  }
}

function isReached({ board, items }: Part): boolean {
  return board.id === null || items.some(({ parent }) => parent);
}

/** What a side did to a node, counting its removal and what it now gives or no longer gives to its subgraph's outputs. */
function describeWork(table: Table, row: Row, side: Side): string | undefined {
  const { base, [side]: own } = row;
  if (!base || !own)
    return isReached(row.filled[otherSide(side)]) && row.filled.base.board.id !== null ? "removed it" : undefined;
  const outputsFrom = ({ board, id }: Part) =>
    String(
      subgraphOf(board)
        ?.outputs.filter(({ link }) => link?.node === id)
        .map(({ name }) => name) ?? "",
    );
  const stayed = table.rowOf(base.board) === table.rowOf(own.board);
  return (
    describeEdit(table, row, side) ??
    (stayed && outputsFrom(base) !== outputsFrom(own) ? "rewired its output" : undefined)
  );
}

/** The nodes that run in its place where a side unpacked an instance, or gave it a subgraph of its own. */
function copiesOf(table: Table, { items, board }: Part, side: Side): Part[] {
  if (board.id === null) return [];
  const { pairs } = table.alignments[side].items;
  return items.flatMap((item) => {
    const copy = pairs.get(item)?.part;
    return copy && !table.rowOf(copy).base ? copy : [];
  });
}

/** A new node of its class that feeds all that it fed, while it feeds nothing. */
function heirOf(table: Table, base: Part, side: Side): Part | undefined {
  const left = table.rowOf(base)[side];
  if (!left || readersOf(left).length > 0) return undefined;
  const [heir, ...others] = new Set(
    readersOf(base).map(({ part, input }) => wireInto(table.rowOf(part)[side], input)?.source),
  );
  const isHeir = isPart(heir) && others.length === 0 && heir.node.class === base.node.class && !table.rowOf(heir).base;
  return isHeir ? heir : undefined;
}

function dispute(
  attempt: Attempt,
  { row, editor, did }: Stranded,
  words: Record<"but" | "own" | "other", string> & { kind?: ConflictKind },
  honour: () => void,
): void {
  const other = otherSide(editor);
  const stances = stancesBy(editor, words.own, words.other, "unchanged");
  const says = `${editor} ${did}, but ${other} ${words.but}`;
  raise(attempt, { kind: words.kind ?? "overridden", row, aspect: `left by ${other}`, stances, says }, (winner) => {
    attempt.rulings.set(row, `doubt left by ${other}`, winner);
    if (winner === editor) honour();
  });
}

function disputeCopies(attempt: Attempt, stranded: Stranded, copies: Part[]): void {
  const { table, rulings } = attempt;
  const { row, editor, did } = stranded;
  const labels = [...new Set(copies)].map((copy) => table.names[otherSide(editor)].label(copy)).join(" and ");
  const own = row[editor];
  const names = inputNames(row).filter((name) => setsValue(row, name, editor));
  const setsOnly = own && names.length > 0 && !describeEdit(table, row, editor, (name) => names.includes(name));
  const but = `has taken a copy of it out of the subgraph, ${labels}, which lacks that.${setsOnly ? "" : ` ${TAKES_ALL.replace("a side", editor)}`}`;
  dispute(
    attempt,
    stranded,
    { but, own: setsOnly ? `${did}, on ${labels} too` : `${did}, and has no copy`, other: `${labels} as it is` },
    () => {
      if (!setsOnly) rulings.takeWiring(editor);
      for (const copy of setsOnly ? copies : [])
        for (const name of names)
          rulings.set(table.rowOf(copy), `value ${name}`, {
            value: getOwn(own?.node.inputs ?? {}, name)?.value ?? null,
          });
    },
  );
}

function disputeUnused(attempt: Attempt, stranded: Stranded): void {
  const { table, rulings } = attempt;
  const { row, editor, did } = stranded;
  const instance = removedInstance(table, row.filled[editor].board, otherSide(editor));
  if (!instance || !table.rowOf(instance)[editor]) return;
  const label = table.names[editor].label(instance);
  dispute(
    attempt,
    stranded,
    {
      kind: "removed",
      but: `removed ${label}, which it is in.`,
      own: `keeps ${label}, and ${did}`,
      other: `removed ${label}`,
    },
    () => {
      rulings.set(table.rowOf(instance), "exists", editor);
      restore(attempt, instance, editor);
    },
  );
}

/** The nearest instance around a canvas that a side does not have. */
function removedInstance(table: Table, board: Board, side: Side): Part | undefined {
  const [instance] = instancesOf(board);
  return instance && table.rowOf(instance)[side] ? removedInstance(table, instance.board, side) : instance;
}

function disputeHeir(attempt: Attempt, stranded: Stranded, heir: Part): void {
  const { table, rulings } = attempt;
  const { base, editor, did } = stranded;
  const label = table.names[otherSide(editor)].label(heir);
  dispute(
    attempt,
    stranded,
    { but: `wired ${label} in its place.`, own: `${did}, and uses it`, other: `uses ${label}` },
    () => {
      for (const { part, input } of readersOf(base)) rulings.set(table.rowOf(part), `link ${input}`, editor);
    },
  );
}
