import type { Box } from "@gesso/graph-core";
import { boundsOf, grown } from "../../graph/framing.ts";
import type { Scene } from "./scene.ts";

/** The box that holds all that differs between two scenes, and so all that must be painted again. */
export function findDamage(before: Scene, after: Scene): Box | undefined {
  const boxes = [
    ...differing([...before.nodes.values()], [...after.nodes.values()]),
    ...differing(before.wires, after.wires).map(({ box }) => box),
    ...differing(before.groups, after.groups),
    ...differing(before.dots, after.dots).map(({ x, y }) => ({ x, y, width: 0, height: 0 })),
  ];
  // Sockets, dots and outlines reach a little past their boxes.
  return boxes.length > 0 ? grown(boundsOf(boxes), 16) : undefined;
}

function differing<T>(before: T[], after: T[]): T[] {
  if (before.length === after.length && before.every((item, at) => item === after[at])) return [];
  const gone = new Set(before);
  return [...after.filter((item) => !gone.delete(item)), ...gone];
}
