import type { Compiled } from "../compile/compile.ts";
import { uniqueBy } from "../match/pairing.ts";
import { type Board, type Item, type Part, type Sheet, takeApart } from "../match/sheet.ts";
import type { Prompt } from "../prompt/prompt.ts";
import type { Draft } from "./assemble.ts";
import type { Three } from "./merge.ts";
import { three } from "./pick.ts";
import type { AnyRow, Row, Table } from "./table.ts";

/** A merged graph, compiled and set beside the three that it came from. */
export class Result {
  readonly sheet: Sheet;
  readonly compiled: Compiled;
  /** For each of the three, what its items became. */
  readonly items: Three<Map<Item, Item>>;
  private readonly table: Table;
  private readonly rows = new Map<Part | Board, AnyRow>();

  constructor(table: Table, { graph, plan }: Draft, compiled: Compiled & { prompt: Prompt }) {
    this.table = table;
    this.compiled = compiled;
    this.sheet = takeApart(graph, compiled.prompt);
    this.items = three(() => new Map());
    const boardOf = (row: Row<Board>) => this.sheet.boards.get(plan.ids.get(row) ?? "") ?? this.sheet.root;
    for (const row of plan.boards) this.rows.set(boardOf(row), row);
    const parts = [...plan.nodes.values()].flatMap(({ row, home }) => {
      const part = boardOf(home).parts.get(plan.ids.get(row) ?? "");
      if (part) this.rows.set(part, row);
      return part ? { row, part } : [];
    });
    for (const { row, part } of parts)
      three((version) => this.pairItems(row[version]?.items ?? [], part.items, this.items[version]));
  }

  /** The row of a piece of the result, or of any of the three. */
  rowOf<Piece extends Part | Board>(piece: Piece): Row<Piece> {
    return (this.rows.get(piece) as Row<Piece> | undefined) ?? this.table.rowOf(piece);
  }

  /** A node of a subgraph with several instances is told apart by the instances around it, or else by the nearest. */
  private pairItems(earlier: Item[], merged: Item[], pairs: Map<Item, Item>): void {
    const [one, other] = [earlier[0], merged[0]];
    if (!one || !other) return;
    if (earlier.length === 1 && merged.length === 1 && this.isSameInstance(one, other)) {
      pairs.set(one, other);
      return;
    }
    const nearest = ({ parent }: Item) => (parent?.part ? this.rowOf(parent.part).key : "");
    const path = (item: Item): string => (item.parent ? `${path(item.parent)} ${nearest(item)}` : "");
    const taken = new Set<Item>();
    for (const keyOf of [path, nearest]) {
      const free = uniqueBy(
        merged.filter((item) => !taken.has(item)),
        keyOf,
      );
      for (const [key, item] of uniqueBy(
        earlier.filter((each) => !pairs.has(each)),
        keyOf,
      )) {
        const partner = free.get(key);
        if (!item || !partner) continue;
        pairs.set(item, partner);
        taken.add(partner);
      }
    }
  }

  /** False if a node stayed in its subgraph, but the one instance of that is now another. */
  private isSameInstance({ part, parent }: Item, other: Item): boolean {
    if (!part || !other.part || !parent?.part || !other.parent?.part) return true;
    return (
      this.rowOf(part.board) !== this.rowOf(other.part.board) ||
      this.rowOf(parent.part) === this.rowOf(other.parent.part)
    );
  }
}
