import type { Layout, Link } from "../graph/graph.ts";
import type { Json, JsonObject } from "../json/json.ts";
import { append, getOwn } from "../json/records.ts";
import type { Target } from "../prompt/prompt.ts";

/** An id as ComfyUI writes it: a number where it is one. */
export function savedId(id: string): Json {
  return /^(0|-?[1-9]\d{0,14})$/.test(id) ? Number(id) : id;
}

/** Each dot lists every wire through it, which for a long chain would be quadratic. The wires name their dots too. */
const MOST_LISTED = 100;

interface Row {
  id: number;
  link: Link;
  to: string;
  slot: number;
  type: string;
  via?: string;
}

/** Numbers the wires of one canvas, and writes them and their reroute dots in either schema. */
export class LinkTable {
  private readonly rows: Row[] = [];
  private readonly leaving = new Map<string, number[]>();
  private readonly dots = new Map<string, string>();
  private readonly reroutes: NonNullable<Layout["reroutes"]>;
  private readonly nextId: () => number;

  constructor({ reroutes = {} }: Layout, nextId: () => number) {
    this.reroutes = reroutes;
    this.nextId = nextId;
    for (const [id, { feeds = [] }] of Object.entries(reroutes)) {
      for (const { node, input } of feeds) this.dots.set(JSON.stringify([node, input]), id);
    }
  }

  add(link: Link, end: Target & { slot: number; type: string }): number {
    const id = this.nextId();
    this.rows.push({
      id,
      link,
      to: end.node,
      slot: end.slot,
      type: end.type,
      via: this.dots.get(JSON.stringify([end.node, end.input])),
    });
    append(this.leaving, `${link.output} ${link.node}`, id);
    return id;
  }

  from(node: string, output: number): number[] {
    return this.leaving.get(`${output} ${node}`) ?? [];
  }

  tuples(): Json[] {
    return this.rows.map(({ id, link, to, slot, type }) => [
      id,
      savedId(link.node),
      link.output,
      savedId(to),
      slot,
      type,
    ]);
  }

  /** What schema 0.4's tuples have no room for. */
  extensions(): Json[] {
    return this.rows.flatMap(({ id, via }) => (via === undefined ? [] : [{ id, parentId: savedId(via) }]));
  }

  objects(): JsonObject[] {
    return this.rows.map(({ id, link, to, slot, type, via }) => ({
      id,
      origin_id: savedId(link.node),
      origin_slot: link.output,
      target_id: savedId(to),
      target_slot: slot,
      type,
      ...(via !== undefined && { parentId: savedId(via) }),
    }));
  }

  savedReroutes(): JsonObject[] {
    const through = new Map<string, number[]>();
    const isOpen = (listed: number[], id: number) => listed.at(-1) !== id && listed.length < MOST_LISTED;
    for (const { id, via } of this.rows) {
      for (
        let dot = via;
        dot !== undefined && isOpen(through.get(dot) ?? [], id);
        dot = getOwn(this.reroutes, dot)?.parent
      ) {
        append(through, dot, id);
      }
    }
    return Object.entries(this.reroutes).map(([id, { x, y, parent, carried }]) => ({
      ...carried,
      id: savedId(id),
      ...(parent !== undefined && { parentId: savedId(parent) }),
      pos: [x, y],
      linkIds: through.get(id) ?? [],
    }));
  }
}
