import type { Board, Part } from "../match/sheet.ts";
import { browserNode } from "../packs/packs.ts";
import type { Choice, Side } from "./merge.ts";
import type { AnyRow } from "./table.ts";

/**
 * A field of a row that is merged as a whole. For a canvas, a `link` is that of one of its outputs.
 * A `doubt` decides nothing by itself: it notes that a question about the row has been answered.
 */
export type Cell =
  | "exists"
  | "home"
  | "class"
  | "mode"
  | "saved"
  | `${"value" | "link" | "saved" | "inputs" | "outputs" | "doubt"} ${string}`;

interface Ruling {
  choice: Choice;
  /** The id of the conflict that was about this cell. Absent if the choice only follows from another. */
  by?: string;
}

/** What has been decided about the cells that conflicts touch. */
export class Rulings {
  private wiring: Side | undefined;
  /** The pieces whose removal has been undone. */
  readonly restored = new Set<Part | Board>();
  /** The conflict that is being settled, and those whose choice a later one undid. */
  settling: string | undefined;
  readonly overruled = new Set<string>();
  private readonly cells = new Map<AnyRow, Map<Cell, Ruling>>();

  /** Whether nothing has been decided. */
  get isEmpty(): boolean {
    return this.cells.size === 0 && !this.wiring;
  }

  choice(row: AnyRow, cell: Cell): Choice | undefined {
    if (this.wiring && isWiring(row, cell)) return this.wiring;
    return this.cells.get(row)?.get(cell)?.choice;
  }

  /** Whether a conflict about this very cell has been settled. */
  isChosen(row: AnyRow, cell: Cell): boolean {
    return this.cells.get(row)?.get(cell)?.by !== undefined;
  }

  side(row: AnyRow, cell: Cell): Side | undefined {
    const choice = this.choice(row, cell);
    return typeof choice === "string" ? choice : undefined;
  }

  /** For the cell that a conflict is about. */
  set(row: AnyRow, cell: Cell, choice: Choice): void {
    const { by, choice: earlier } = this.cells.get(row)?.get(cell) ?? {};
    if (by && by !== this.settling && earlier !== choice) this.overruled.add(by);
    this.put(row, cell, { choice, by: this.settling ?? "" });
  }

  /** For a cell that only follows from a choice, and so gives way to one that was made about the cell itself. */
  imply(row: AnyRow, cell: Cell, side: Side): void {
    if (!this.cells.get(row)?.has(cell)) this.put(row, cell, { choice: side });
  }

  /** The last resort: one side's nodes and wires throughout, which are sound together. Values still merge. */
  takeWiring(side: Side): void {
    if (this.wiring) {
      if (this.wiring !== side && this.settling) this.overruled.add(this.settling);
      return;
    }
    this.wiring = side;
    for (const [row, cells] of this.cells)
      for (const [cell, { choice, by }] of cells)
        if (by && choice !== side && isWiring(row, cell)) this.overruled.add(by);
  }

  private put(row: AnyRow, cell: Cell, ruling: Ruling): void {
    this.cells.set(row, (this.cells.get(row) ?? new Map()).set(cell, ruling));
  }
}

/** The name on a Get or a Set is wiring too. */
function isWiring({ filled: { base } }: AnyRow, cell: Cell): boolean {
  if (!cell.startsWith("value ")) return !cell.startsWith("saved");
  const kind = "node" in base ? browserNode(base.node.class)?.kind : undefined;
  return kind === "get" || kind === "set";
}
