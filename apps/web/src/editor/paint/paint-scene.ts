import type { Box } from "@gesso/graph-core";
import { grown, overlap } from "../../graph/framing.ts";
import { socketColor } from "../../graph/socket-color.ts";
import { pullBetween } from "../../graph/wire-path.ts";
import { DOT_RADIUS, GROUP_TITLE, type Scene, type SceneDot, type SceneGroup, type SceneWire } from "../scene/scene.ts";
import { type Brush, setFont, write } from "./brush.ts";
import { paintNode } from "./paint-node.ts";

/** Paints the part of a scene that is in a box: groups, then wires, then nodes. */
export function paintScene(brush: Brush, scene: Scene, box: Box): void {
  const { pen, palette, zoom } = brush;
  const near = grown(box, 16 + 3 / zoom);
  pen.textBaseline = "middle";
  pen.fillStyle = palette.token("sunken");
  pen.fillRect(near.x, near.y, near.width, near.height);
  paintGrid(brush, near);
  for (const group of scene.groups) if (overlap(group, near)) paintGroup(brush, group);
  for (const wire of scene.wires) if (overlap(wire.box, near)) paintWire(brush, wire);
  pen.globalAlpha = 1;
  for (const dot of scene.dots)
    if (overlap(grown({ ...dot, width: 0, height: 0 }, DOT_RADIUS), near)) paintDot(brush, dot);
  for (const node of scene.nodes.values()) if (overlap(node, near)) paintNode(brush, node);
}

function paintGrid({ pen, palette, zoom }: Brush, { x, y, width, height }: Box): void {
  if (zoom < 0.3) return;
  const gap = zoom < 0.7 ? 80 : 40;
  const size = 1.5 / zoom;
  pen.fillStyle = palette.token("edge");
  // Counted, since far from the origin adding a gap to a coordinate may not change it.
  for (let column = 0; column <= width / gap; column++) {
    for (let row = 0; row <= height / gap; row++) {
      pen.fillRect((Math.ceil(x / gap) + column) * gap, (Math.ceil(y / gap) + row) * gap, size, size);
    }
  }
}

function paintGroup(brush: Brush, { x, y, width, height, title, tint, isSelected }: SceneGroup): void {
  const { pen, palette, zoom } = brush;
  const shade = (percent: number) =>
    palette.of(`color-mix(in srgb, ${tint ?? "var(--color-faint)"} ${percent}%, transparent)`);
  pen.fillStyle = shade(9);
  pen.beginPath();
  pen.roundRect(x, y, width, GROUP_TITLE, [12, 12, 0, 0]);
  pen.fill();
  pen.beginPath();
  pen.roundRect(x, y, width, height, 12);
  pen.fill();
  pen.moveTo(x + width - 16, y + height - 5);
  pen.lineTo(x + width - 5, y + height - 16);
  pen.strokeStyle = isSelected ? palette.token("accent") : shade(45);
  pen.lineWidth = (isSelected ? 2 : 1) * Math.max(1, 1 / zoom);
  pen.stroke();
  setFont(brush, Math.max(18, Math.min(9 / zoom, 28, (width - 24) / (title.length * 0.56))), 600);
  pen.fillStyle = palette.token("soft");
  write(brush, title, { x: x + 12, y: y + GROUP_TITLE / 2 + 1 }, width - 24);
}

function paintWire({ pen, palette, zoom }: Brush, { points, type, isDimmed, isLit }: SceneWire): void {
  pen.beginPath();
  for (const [index, to] of points.entries()) {
    const from = points[index - 1];
    const pull = from ? pullBetween(from, to) : 0;
    if (from) pen.bezierCurveTo(from.x + pull, from.y, to.x - pull, to.y, to.x, to.y);
    else pen.moveTo(to.x, to.y);
  }
  pen.strokeStyle = palette.of(socketColor(type));
  pen.globalAlpha = isDimmed ? 0.25 : isLit ? 1 : 0.8;
  // A line under a pixel wide is a hairline, which is painted many times faster.
  pen.lineWidth = Math.max(isLit ? 4 : 2.5, (isLit ? 1.5 : 0.6) / zoom);
  pen.stroke();
}

function paintDot({ pen, palette }: Brush, { x, y, type, isSelected }: SceneDot): void {
  pen.beginPath();
  pen.arc(x, y, DOT_RADIUS, 0, 2 * Math.PI);
  pen.fillStyle = palette.of(socketColor(type));
  pen.strokeStyle = palette.token(isSelected ? "accent" : "sunken");
  pen.lineWidth = isSelected ? 7 : 4;
  pen.stroke();
  pen.fill();
}
