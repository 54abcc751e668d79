import { getOwn, type Layout, type Link, type Reroute, type Target } from "@gesso/graph-core";
import type { Selection } from "@gesso/graph-core/edit";
import { wireBounds } from "../../graph/wire-path.ts";
import { Memo } from "./memo.ts";
import { findJack, jackPoint, type Scene, type SceneDot, type SceneWire } from "./scene.ts";

/** A wire before it is placed. `key` names the input that it feeds. */
export interface Joint {
  from: Link;
  to: Target;
  key: string;
}

type Chain = [id: string, dot: Reroute][];

/** Places wires and their dots, keeping those whose nodes have not changed. */
export class WireBuilder {
  private readonly wires = new Memo<SceneWire | undefined>();
  private readonly dots = new Memo<SceneDot>();

  build(joints: Joint[], nodes: Scene["nodes"], { reroutes = {} }: Layout, selection: Selection) {
    const chainOf = findChains(reroutes);
    const passing = new Map<string, SceneWire>();
    const wires: SceneWire[] = [];
    for (const { from, to, key } of joints) {
      const [source, target] = [nodes.get(from.node), nodes.get(to.node)];
      const chain = chainOf(key);
      const wire = this.wires.get(key, [source, target, from.output, ...chain.flat()], () => {
        const output = source?.face.outputs[from.output];
        const input = target && findJack(target.face, { side: "input", ...to });
        if (!source || !target || !output || !input) return undefined;
        const points = [jackPoint(source, output), ...chain.map(([, dot]) => dot), jackPoint(target, input)];
        return {
          ...{ from, to, points, box: wireBounds(points) },
          type: output.type === "*" ? input.type : output.type,
          dots: chain.map(([id]) => id),
          isDimmed: source.face.mode === "muted" || target.face.mode === "muted",
          isLit: source.isSelected || target.isSelected,
        };
      });
      if (!wire) continue;
      wires.push(wire);
      for (const id of wire.dots) passing.set(id, wire);
    }
    const dots = Object.entries(reroutes).map(([id, { x, y }]) => {
      const { type = "*", from } = passing.get(id) ?? {};
      const isSelected = selection.reroutes.includes(id);
      return this.dots.get(id, [x, y, type, from, isSelected], () => ({ id, x, y, type, from, isSelected }));
    });
    this.wires.sweep();
    this.dots.sweep();
    return { wires, dots };
  }
}

/** A function that gives the dots on the way to an input, from the source on. */
function findChains(reroutes: Record<string, Reroute>): (key: string) => Chain {
  const last = new Map<string, string>();
  for (const [id, { feeds = [] }] of Object.entries(reroutes)) {
    for (const { node, input } of feeds) last.set(JSON.stringify([node, input]), id);
  }
  return (key) => {
    let id = last.get(key);
    if (id === undefined) return [];
    const chain = new Map<string, Reroute>();
    while (id !== undefined && !chain.has(id)) {
      const dot: Reroute | undefined = getOwn(reroutes, id);
      if (dot) chain.set(id, dot);
      id = dot?.parent;
    }
    return [...chain].reverse();
  };
}
