import { combine } from "../hash.ts";
import type { Json } from "../json/json.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import { walkUpstream } from "../validate/walk-upstream.ts";
import type { Edge, Item, Sheet } from "./sheet.ts";

/** Hashes of a node that do not depend on ids, from the narrowest view of it to the widest. */
export interface Print {
  class: number;
  /** Its class and values. */
  own: number;
  /** Those, and its neighbours'. */
  near: number;
  /** Those of all that feeds it. */
  upstream: number;
  /** Those of all that feeds it and all that it feeds. */
  whole: number;
}

/** Fingerprints the nodes of several sheets alike, each sheet once. */
export class Fingerprints {
  private readonly codes = new Map<Json, number>();
  private readonly prints = new Map<Item, Print>();
  private readonly sheets = new Set<Sheet>();

  add(sheet: Sheet): void {
    if (this.sheets.has(sheet)) return;
    this.sheets.add(sheet);
    const order = [...walkUpstream(sheet.items, sourcesOf).reached];
    // Sums, since the order of inputs and readers means nothing.
    for (const item of order) {
      const print = this.of(item);
      print.class = this.code(item.class);
      let values = 0;
      for (const [name, value] of item.values) values += combine(this.code(name), this.valueCode(value));
      print.own = combine(print.class, values);
      let upstream = 0;
      for (const edge of item.sources.values()) upstream += combine(this.socket(edge), this.of(edge.from).upstream);
      print.upstream = combine(print.own, upstream);
    }
    for (const item of order.reverse()) {
      const print = this.of(item);
      let [near, whole] = [0, 0];
      for (const edge of item.sources.values()) near += combine(this.of(edge.from).own, this.socket(edge));
      for (const edge of item.readers) {
        const [socket, reader] = [this.socket(edge), this.of(edge.to)];
        near += combine(socket, reader.own);
        whole += combine(socket, reader.whole);
      }
      print.near = combine(print.own, near);
      print.whole = combine(print.upstream, whole);
    }
  }

  of(item: Item): Print {
    let print = this.prints.get(item);
    if (!print) {
      print = { class: 0, own: 0, near: 0, upstream: 0, whole: 0 };
      this.prints.set(item, print);
    }
    return print;
  }

  /** The two sockets that a wire joins. */
  socket({ input, output }: Edge): number {
    return combine(this.code(input), output);
  }

  /** A small number for each distinct text or number. */
  code(value: Json): number {
    let code = this.codes.get(value);
    if (code === undefined) {
      code = this.codes.size + 1;
      this.codes.set(value, code);
    }
    return code;
  }

  private valueCode(value: Json): number {
    return typeof value === "object" ? -this.code(stringifyJson(value, { sortKeys: true })) : this.code(value);
  }
}

function sourcesOf({ sources }: Item): Item[] {
  const items = [];
  for (const { from } of sources.values()) items.push(from);
  return items;
}
