import { type Catalog, findClass } from "../catalog/catalog.ts";
import { Shapes } from "../graph/shapes.ts";
import type { Json } from "../json/json.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import type { Board, Item, Part, Sheet } from "../match/sheet.ts";
import { isPart, subgraphOf, type Wire } from "../match/wire.ts";
import { hideKeys } from "../secrets/hide-keys.ts";
import { quote } from "../wording.ts";

/** What an artist calls the pieces of one sheet. */
export class Names {
  readonly shapes: Shapes;
  private readonly catalog: Catalog;

  constructor({ graph }: Sheet, catalog: Catalog) {
    this.shapes = new Shapes(graph.subgraphs, catalog);
    this.catalog = catalog;
  }

  title(piece: Part | Item | Board): string {
    if ("canvas" in piece) return subgraphOf(piece)?.name ?? "Workflow";
    if ("node" in piece) return piece.look?.title ?? this.shapes.of(piece.node).title;
    if (piece.title) return piece.title;
    return piece.part ? this.title(piece.part) : (findClass(this.catalog, piece.class)?.title ?? piece.class);
  }

  /** `KSampler (#12:3)`, or `Subgraph "Upscale"`. */
  label(piece: Part | Item | Board): string {
    if ("canvas" in piece) return piece.id === null ? "Workflow" : `Subgraph ${quote(this.title(piece))}`;
    return `${this.title(piece)} (#${"node" in piece ? flatIdOf(piece) : piece.flatId})`;
  }

  /** A node, and its output if it has several. */
  output(piece: Part | Item, output: number): string {
    const node = "node" in piece ? piece.node : (piece.part?.node ?? { class: piece.class, inputs: {} });
    const { outputs } = this.shapes.of(node);
    const socket = outputs[output];
    const name = socket?.label ?? socket?.name ?? `output ${output}`;
    return output === 0 && outputs.length < 2 ? this.label(piece) : `${this.label(piece)} ${name}`;
  }

  wire(wire: Wire | undefined): string {
    if (!wire) return "nothing";
    if (isPart(wire.source)) return this.output(wire.source, wire.link.output);
    return wire.source ? `the subgraph's input ${wire.socket}` : `the missing #${wire.link.node}`;
  }
}

/** A part's flat id in the first instance of its canvas. */
export function flatIdOf({ items: [item], id, board }: Part): string {
  return item && (item.parent || board.id === null) ? item.flatId : id;
}

const SHORT = 60;
const LEAD = 20;

/** Values fit for one line. Long texts are cut alike, to where they begin to differ. */
export function spellValues(values: (Json | undefined)[], field?: string): string[] {
  const texts = values.map((value) => (typeof value === "string" ? hideKeys(value, field) : undefined));
  const [first = "", ...others] = texts.filter((text) => text !== undefined);
  let same = 0;
  while (others.length > 0 && same < first.length && others.every((text) => text[same] === first[same])) same++;
  const isLong = texts.some((text) => text && text.length > SHORT);
  const start = isLong && same > LEAD ? Math.max(first.lastIndexOf(" ", same - LEAD / 2) + 1, same - 2 * LEAD) : 0;
  return values.map((value, at) => {
    const text = texts[at];
    if (text === undefined) return value === undefined ? "nothing" : quote(value, field);
    const shown = text.slice(start, start + SHORT).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, "");
    return stringifyJson(`${start > 0 ? "…" : ""}${shown}${text.length > start + SHORT ? "…" : ""}`);
  });
}
