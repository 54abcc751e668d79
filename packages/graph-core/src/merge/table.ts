import type { Catalog } from "../catalog/catalog.ts";
import { Names } from "../diff/names.ts";
import { getOwn } from "../json/records.ts";
import { type Alignment, align } from "../match/align.ts";
import { Fingerprints } from "../match/fingerprints.ts";
import { allBoards, type Board, type Part, type Sheet } from "../match/sheet.ts";
import { sameWire, type Wire, wireOf } from "../match/wire.ts";
import type { Side, Three } from "./merge.ts";
import { pairAdditions } from "./pair-additions.ts";
import { SIDES, three, type Version } from "./pick.ts";

/** One node or canvas, in each of the three workflows that has it. */
export interface Row<Piece extends Part | Board = Part> extends Partial<Three<Piece>> {
  /** Names it in the ids of conflicts. */
  key: string;
  /** For merging field by field: where one of the three lacks it, another stands in, so that it reads as unchanged. */
  filled: Three<Piece>;
}

/** A row of either kind. */
export type AnyRow = Row<Part> | Row<Board>;

/** Three workflows side by side. */
export class Table {
  readonly sheets: Three<Sheet>;
  readonly names: Three<Names>;
  readonly alignments: Record<Side, Alignment>;
  readonly nodes: Row[] = [];
  readonly boards: Row<Board>[] = [];
  private readonly rows = new Map<Part | Board, AnyRow>();

  constructor(sheets: Three<Sheet>, catalog: Catalog) {
    const prints = new Fingerprints();
    this.sheets = sheets;
    this.names = three((version) => new Names(sheets[version], catalog));
    this.alignments = {
      ours: align(sheets.base, sheets.ours, prints),
      theirs: align(sheets.base, sheets.theirs, prints),
    };
    const { ours, theirs } = this.alignments;
    for (const base of allBoards(sheets.base)) {
      this.add(this.boards, { base, ours: ours.boards.get(base), theirs: theirs.boards.get(base) });
      for (const part of base.parts.values())
        this.add(this.nodes, { base: part, ours: ours.parts.get(part), theirs: theirs.parts.get(part) });
    }
    const twins = pairAdditions(sheets, (piece) => this.rows.get(piece));
    for (const side of SIDES) {
      for (const board of allBoards(sheets[side])) {
        if (!this.rows.has(board)) this.add(this.boards, { theirs: twins.boards.get(board), [side]: board });
        for (const part of board.parts.values())
          if (!this.rows.has(part)) this.add(this.nodes, { theirs: twins.parts.get(part), [side]: part });
      }
    }
  }

  /** The row of a piece of any of the three. */
  rowOf<Piece extends Part | Board>(piece: Piece): Row<Piece> {
    const row = this.rows.get(piece);
    if (!row) throw new Error("This piece belongs to none of the three workflows.");
    return row as Row<Piece>;
  }

  /** Whether two wires, of any of the three, are one. */
  readonly isSameWire = (one: Wire | undefined, other: Wire | undefined): boolean =>
    sameWire(one, other, this.isSamePiece);

  private readonly isSamePiece = (one: Part | Board, other: Part | Board): boolean =>
    this.rows.get(one) === this.rows.get(other);

  private add<Piece extends Part | Board>(list: Row<Piece>[], { base, ours, theirs }: Partial<Three<Piece>>): void {
    const first = base ?? theirs ?? ours;
    if (!first) return;
    const version: Version = base ? "base" : theirs ? "theirs" : "ours";
    const key = "node" in first ? `${version}/${first.board.id ?? ""}/${first.id}` : `${version}/${first.id ?? ""}`;
    const row = { key, base, ours, theirs, filled: { base: first, ours: ours ?? first, theirs: theirs ?? first } };
    list.push(row);
    for (const piece of [base, ours, theirs]) if (piece) this.rows.set(piece, row as AnyRow);
  }
}

/** The wire into an input. */
export function wireInto(part: Part | undefined, input: string): Wire | undefined {
  const link = part && getOwn(part.node.inputs, input)?.link;
  return link && wireOf(part.board, link);
}

/** The names of a row's inputs, in any of the three. */
export function inputNames({ filled: { base, ours, theirs } }: Row): string[] {
  const names = Object.keys(ours.node.inputs);
  for (const name in theirs.node.inputs) if (!Object.hasOwn(ours.node.inputs, name)) names.push(name);
  for (const name in base.node.inputs)
    if (!Object.hasOwn(ours.node.inputs, name) && !Object.hasOwn(theirs.node.inputs, name)) names.push(name);
  return names;
}
