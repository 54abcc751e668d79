import type { Json } from "../json/json.ts";
import { append } from "../json/records.ts";
import type { Board, Part } from "../match/sheet.ts";
import { isPart, subgraphOf, type Wire, wireOf } from "../match/wire.ts";
import { browserNode } from "../packs/packs.ts";
import { instancesOf } from "./readers-of.ts";
import type { Result } from "./result.ts";
import type { Cell } from "./rulings.ts";
import { type AnyRow, wireInto } from "./table.ts";

/** Every cell that decides what an input gets: its own, and those on its wire's way back to a node that runs. */
export function cellsBehind(result: Result, start: Part, name: string): [AnyRow, Cell][] {
  const cells: [AnyRow, Cell][] = [];
  const seen = new Map<Part, Set<string>>();
  const waiting: (Wire | undefined)[] = [];
  function enter(part: Part, input: string): void {
    if (seen.get(part)?.has(input)) return;
    seen.set(part, (seen.get(part) ?? new Set<string>()).add(input));
    cells.push([result.rowOf(part), `link ${input}`], [result.rowOf(part), `value ${input}`]);
    waiting.push(wireInto(part, input));
  }
  enter(start, name);
  for (const wire of waiting) {
    const source = wire?.source;
    if (!wire || !source) continue;
    if (!isPart(source)) {
      cells.push([result.rowOf(source), `inputs ${wire.socket}`]);
      for (const instance of instancesOf(source)) enter(instance, String(wire.socket));
      continue;
    }
    cells.push([result.rowOf(source), "mode"]);
    const { inside, node, board } = source;
    const link = subgraphOf(inside)?.outputs[wire.link.output]?.link;
    if (inside) cells.push([result.rowOf(inside), `link ${wire.socket}`]);
    if (inside && link) waiting.push(wireOf(inside, link));
    const kind = browserNode(node.class)?.kind;
    if (node.mode || kind) for (const input of Object.keys(node.inputs)) enter(source, input);
    if (kind !== "get") continue;
    for (const setter of settersNamed(board, node.inputs.name?.value))
      for (const input of Object.keys(setter.node.inputs)) enter(setter, input);
  }
  return cells;
}

const setters = new WeakMap<Board, Map<Json | undefined, Part[]>>();

function settersNamed(board: Board, name: Json | undefined): Part[] {
  let byName = setters.get(board);
  if (!byName) {
    byName = new Map();
    setters.set(board, byName);
    for (const part of board.parts.values())
      if (browserNode(part.node.class)?.kind === "set") append(byName, part.node.inputs.name?.value, part);
  }
  return byName.get(name) ?? [];
}
