import type { Board } from "../match/sheet.ts";
import { describeEdit } from "./describe-edit.ts";
import { type Attempt, raise, stancesBy } from "./dispute.ts";
import type { Side } from "./merge.ts";
import { otherSide, pickSide, three } from "./pick.ts";
import { readersOf } from "./readers-of.ts";
import { restore } from "./restore.ts";
import { type AnyRow, type Row, type Table, wireInto } from "./table.ts";

/** A node of the result, and the canvases that it is on and stands for. */
export interface Kept {
  row: Row;
  home: Row<Board>;
  inside: Row<Board> | undefined;
  /** It is kept only until a conflict is settled, so what else is wrong with it is not worth a word yet. */
  inDoubt: boolean;
}

/** Which nodes and canvases the result has. */
export interface Cast {
  nodes: Map<Row, Kept>;
  boards: Set<Row<Board>>;
}

/** Decides which nodes stay, and where. */
export function chooseNodes(attempt: Attempt): Cast {
  const { table } = attempt;
  const boards = new Set(table.boards.filter((row) => survives(attempt, row)));
  const nodes = new Map<Row, Kept>();
  for (const row of table.nodes) {
    const isRemoved = !survives(attempt, row);
    if (isRemoved && !disputeRemoval(attempt, row)) continue;
    const [home, inside] = [chooseBoard(attempt, row, "home"), chooseBoard(attempt, row, "class")];
    if (!home) continue;
    const lacking = [home, inside].find((board) => board && !boards.has(board));
    if (lacking && !isRemoved) disputeBoard(attempt, row, lacking);
    nodes.set(row, { row, home, inside, inDoubt: isRemoved || lacking !== undefined });
  }
  for (const { home, inside } of nodes.values()) boards.add(home).add(inside ?? home);
  return { nodes, boards };
}

function survives({ rulings }: Attempt, row: AnyRow): boolean {
  const side = rulings.side(row, "exists");
  return side ? Boolean(row[side]) : !row.base || Boolean(row.ours && row.theirs);
}

function disputeRemoval(attempt: Attempt, row: Row): boolean {
  const keeper = row.ours ? "ours" : "theirs";
  const did =
    !attempt.rulings.side(row, "exists") &&
    describeEdit(attempt.table, row, keeper, (name) => attempt.rulings.choice(row, `value ${name}`) !== undefined);
  if (!did) return false;
  const says = `${otherSide(keeper)} removed it, and ${keeper} ${did}.`;
  const stances = stancesBy(
    keeper,
    `kept${wentWithOthers(attempt.table, row, keeper) ? " with the nodes that went with it" : ""}, and ${did}`,
    "removed",
    "unchanged",
  );
  raise(attempt, { kind: "removed", row, stances, says }, (side) => {
    attempt.rulings.set(row, "exists", side);
    if (side === keeper) restore(attempt, row.filled[keeper], keeper);
  });
  return true;
}

function wentWithOthers(table: Table, { filled }: Row, keeper: Side): boolean {
  const part = filled[keeper];
  const sources = Object.keys(part.node.inputs).flatMap((input) => wireInto(part, input)?.source ?? []);
  const rows = [...sources, ...readersOf(part).map((reader) => reader.part)].map((piece) => table.rowOf(piece));
  return rows.some((row) => row.base && !row[otherSide(keeper)]);
}

function disputeBoard(attempt: Attempt, row: Row, board: Row<Board>): void {
  const keeper: Side = board.ours ? "ours" : "theirs";
  const subgraph = attempt.table.names[keeper].label(board.filled[keeper]);
  const says = `${keeper} needs ${subgraph} for it, which ${otherSide(keeper)} removed.`;
  const stances = stancesBy(keeper, `keeps ${subgraph}`, `removed ${subgraph}`, "unchanged");
  raise(attempt, { kind: "removed", row, aspect: "subgraph", stances, says }, (side) => {
    if (side === keeper) attempt.rulings.set(board, "exists", side);
    if (side === keeper) restore(attempt, board.filled[keeper], keeper);
    else for (const cell of ["exists", "home", "class"] as const) attempt.rulings.set(row, cell, side);
  });
}

function chooseBoard(attempt: Attempt, row: Row, cell: "home" | "class"): Row<Board> | undefined {
  const { table, rulings } = attempt;
  if (cell === "class" && !row.filled.base.inside) return undefined;
  const boards = three((version) => row.filled[version][cell === "home" ? "board" : "inside"]);
  const rows = three((version) => boards[version] && table.rowOf(boards[version]));
  const side = rulings.side(row, cell) ?? pickSide(rows, Object.is);
  if (side) return rows[side];
  const stances = three((version) => {
    const label = boards[version] && table.names[version].label(boards[version]);
    return cell === "home" ? `it in ${label}` : `it stand for ${label}`;
  });
  // Each side wired the node through its own subgraph's sockets, so one side's wires go only with that side's others.
  raise(
    attempt,
    {
      kind: "subgraph",
      row,
      aspect: cell,
      stances,
      says: `ours has ${stances.ours}, and theirs has ${stances.theirs}. ${TAKES_ALL}`,
    },
    (chosen) => {
      rulings.takeWiring(chosen);
    },
  );
  return rows.ours;
}

/** What a conflict says when it is settled by `Rulings.takeWiring`. */
export const TAKES_ALL = "Choosing a side takes all of its nodes and wires, and only values from the other.";
