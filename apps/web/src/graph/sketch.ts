import type { Box } from "@gesso/graph-core";
import { SIGNS, signPath } from "./signs.ts";
import { socketColor } from "./socket-color.ts";
import type { CanvasView, NodeView } from "./view.ts";
import { wireEnds } from "./wire-ends.ts";
import { wirePath } from "./wire-path.ts";

type Layer = [color: string, path: string][];

/** A canvas as layers of plain shapes, with one SVG path for each colour. */
export function sketch({ groups, wires, nodes }: CanvasView): Record<keyof CanvasView | "signs", Layer> {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const lines = wires.flatMap((wire): Layer => {
    const { via, type, change } = wire;
    const ends = wireEnds(wire, byId);
    const color = change === "none" ? "var(--color-line)" : change ? SIGNS[change].color : socketColor(type);
    return ends ? [[color, wirePath([ends[0], ...via, ends[1]])]] : [];
  });
  return {
    groups: joinByColor(groups.map((group) => [group.tint ?? "var(--color-faint)", rectangle(group)])),
    wires: joinByColor(lines),
    nodes: joinByColor(nodes.map((node) => [colorOf(node), rectangle(node)])),
    signs: joinByColor(nodes.flatMap(signOn)),
  };
}

function signOn({ change, x, y, width, height }: NodeView): Layer {
  if (!change?.sign) return [];
  const centre = { x: x + width / 2, y: y + height / 2 };
  return [["var(--color-ground)", signPath(change.sign, centre, Math.min(width, height) * 0.3)]];
}

function colorOf({ kind, severity, widgets, hiddenParams, tint, change }: NodeView): string {
  if (change) return change.sign ? SIGNS[change.sign].color : "var(--color-edge)";
  if (kind === "unresolved" || severity === "error") return "var(--color-bad)";
  if (hiddenParams.length > 0 || widgets.some(({ param }) => param)) return "var(--color-action)";
  return tint ?? "var(--color-edge)";
}

function rectangle({ x, y, width, height }: Box): string {
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}

function joinByColor(shapes: Layer): Layer {
  const paths = new Map<string, string>();
  for (const [color, path] of shapes) paths.set(color, (paths.get(color) ?? "") + path);
  return [...paths];
}
