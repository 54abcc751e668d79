import type { Box, Canvas } from "../graph/graph.ts";
import { byId } from "../graph/ids.ts";
import type { Shapes } from "../graph/shapes.ts";
import { append, getOwn } from "../json/records.ts";
import { walkUpstream } from "../validate/walk-upstream.ts";
import { measureNode } from "./measure-node.ts";

const COLUMN_GAP = 80;
/** Includes the title bar, which is drawn above a node's box. */
const ROW_GAP = 70;

/** Something to be placed. Like a node's, its height leaves out a title bar. */
export interface Block extends Pick<Box, "width" | "height"> {
  /** In the order of its inputs. */
  sources: string[];
}

interface Placed extends Box, Block {
  /** Counted from the outputs, leftwards. */
  column: number;
  /** For each wire that leaves the node, the height at which it would like to be. */
  pulls: number[];
}

/** Places nodes in columns from left to right, each just before its first consumer and level with those that it feeds. */
export function arrange(
  nodes: Canvas["nodes"],
  shapes: Shapes,
  titleOf: (id: string) => string | undefined,
): Map<string, Box> {
  const blocks = new Map<string, Block>();
  for (const [id, node] of byId(nodes)) {
    const shape = shapes.of(node);
    const sources = shape.inputs
      .flatMap(({ name }) => getOwn(node.inputs, name)?.link?.node ?? [])
      .filter((source) => Object.hasOwn(nodes, source));
    blocks.set(id, { ...measureNode(shape, titleOf(id) ?? shape.title), sources });
  }
  return arrangeBlocks(blocks);
}

/** The same for anything that has a size and is fed by others. */
export function arrangeBlocks(blocks: Map<string, Block>): Map<string, Box> {
  const placed = new Map<string, Placed>();
  for (const [id, block] of blocks) placed.set(id, { ...block, x: 0, y: 0, column: 0, pulls: [] });
  const columns = intoColumns(placed);
  for (const column of columns) {
    stack(column);
    for (const { sources, y, height } of column) {
      sources.forEach((id, at) => {
        placed.get(id)?.pulls.push(y + height / 2 + (at - (sources.length - 1) / 2) * ROW_GAP);
      });
    }
  }
  let x = 0;
  for (const column of columns.toReversed()) {
    for (const box of column) box.x = x;
    x += column.reduce((widest, box) => Math.max(widest, box.width), 0) + COLUMN_GAP;
  }
  const top = [...placed.values()].reduce((least, box) => Math.min(least, box.y), Infinity);
  return new Map([...placed].map(([id, { x, y, width, height }]) => [id, { x, y: y - top + ROW_GAP, width, height }]));
}

function intoColumns(placed: Map<string, Placed>): Placed[][] {
  const { reached } = walkUpstream(placed.keys(), (id) => placed.get(id)?.sources ?? []);
  const done = new Set<Placed>();
  for (const box of [...reached].reverse().flatMap((id) => placed.get(id) ?? [])) {
    done.add(box);
    for (const source of box.sources.flatMap((id) => placed.get(id) ?? [])) {
      if (!done.has(source)) source.column = Math.max(source.column, box.column + 1);
    }
  }
  const columns = new Map<number, Placed[]>();
  for (const box of placed.values()) append(columns, box.column, box);
  return [...columns].sort(([a], [b]) => a - b).map(([, column]) => column);
}

/** Stacks a column with no overlaps. Nodes that crowd each other move as one run, centred on where they would like to be. */
function stack(column: Placed[]): void {
  const middle = ({ pulls }: Placed) => pulls.reduce((sum, pull) => sum + pull, 0) / (pulls.length || 1);
  const ordered = column.toSorted((a, b) => middle(a) - middle(b));
  const runs: { count: number; height: number; topSum: number }[] = [];
  for (const box of ordered) {
    let run = { count: 1, height: box.height + ROW_GAP, topSum: middle(box) - box.height / 2 };
    for (
      let last = runs.at(-1);
      last && last.topSum / last.count + last.height > run.topSum / run.count;
      last = runs.at(-1)
    ) {
      runs.pop();
      run = {
        count: last.count + run.count,
        height: last.height + run.height,
        topSum: last.topSum + run.topSum - run.count * last.height,
      };
    }
    runs.push(run);
  }
  let next = 0;
  for (const { count, topSum } of runs) {
    let y = Math.round(topSum / count / 10) * 10;
    for (const box of ordered.slice(next, next + count)) {
      box.y = y;
      y += box.height + ROW_GAP;
    }
    next += count;
  }
}
