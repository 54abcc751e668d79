import { browserNode } from "../packs/packs.ts";
import type { Choice, Side } from "./merge.ts";
import type { AnyRow } from "./table.ts";

/** A field of a row that is merged as a whole. For a canvas, a `link` is that of one of its outputs. */
export type Cell =
  "exists" | "home" | "class" | "mode" | "saved" | `${"value" | "link" | "saved" | "inputs" | "outputs"} ${string}`;

/** What has been decided about the cells that conflicts touch. */
export class Rulings {
  /** The last resort: this side's nodes and wires throughout, which are sound together. Values still merge. */
  wiring: Side | undefined;
  private readonly cells = new Map<AnyRow, Map<Cell, Choice>>();

  /** Whether nothing has been decided. */
  get isEmpty(): boolean {
    return this.cells.size === 0 && !this.wiring;
  }

  choice(row: AnyRow, cell: Cell): Choice | undefined {
    if (this.wiring && isWiring(row, cell)) return this.wiring;
    return this.cells.get(row)?.get(cell);
  }

  side(row: AnyRow, cell: Cell): Side | undefined {
    const choice = this.choice(row, cell);
    return typeof choice === "string" ? choice : undefined;
  }

  /** For the cell that a conflict is about. */
  set(row: AnyRow, cell: Cell, choice: Choice): void {
    this.cells.set(row, (this.cells.get(row) ?? new Map()).set(cell, choice));
  }

  /** For a cell that only follows from a choice, and so gives way to one that was made about the cell itself. */
  imply(row: AnyRow, cell: Cell, side: Side): void {
    if (!this.cells.get(row)?.has(cell)) this.set(row, cell, side);
  }
}

/** The name on a Get or a Set is wiring too. */
function isWiring({ filled: { base } }: AnyRow, cell: Cell): boolean {
  if (!cell.startsWith("value ")) return !cell.startsWith("saved");
  const kind = "node" in base ? browserNode(base.node.class)?.kind : undefined;
  return kind === "get" || kind === "set";
}
