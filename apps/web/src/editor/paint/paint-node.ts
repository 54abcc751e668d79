import { socketColor } from "../../graph/socket-color.ts";
import { SIZE } from "../../graph/view.ts";
import { faceColors } from "../scene/face-colors.ts";
import type { Face, SceneNode } from "../scene/scene.ts";
import { type Brush, setFont, write } from "./brush.ts";

/** The zoom from which each kind of detail is large enough to be worth painting. */
const DETAIL = { shapes: 0.2, titles: 0.2, words: 0.36 };

/** Paints a likeness of a node, with as much detail as can be seen at this zoom. */
export function paintNode(brush: Brush, node: SceneNode): void {
  const { pen, palette, zoom } = brush;
  const { x, y, width, height, face, isSelected } = node;
  const colors = faceColors(face);
  const isFine = zoom >= DETAIL.shapes;
  const fill = (color: string, left: number, top: number, across: number, down: number, radii: number | number[]) => {
    pen.fillStyle = palette.of(color);
    if (!isFine) return void pen.fillRect(left, top, across, down);
    pen.beginPath();
    pen.roundRect(left, top, across, down, radii);
    pen.fill();
  };
  const ring = (color: string, by: number) => fill(color, x - by, y - by, width + 2 * by, height + 2 * by, 8 + by);

  if (isSelected) ring("var(--color-accent)", Math.max(3, 2 / zoom));
  if (face.kind === "reroute") {
    if (isSelected) ring("var(--color-sunken)", 0);
    fill(socketColor(face.outputs[0]?.type ?? ""), x, y + height / 2 - 1.5, width, 3, 0);
    return;
  }
  if (colors.alert) ring(colors.alert, isSelected ? 1.5 : Math.max(2, 1 / zoom));
  else if (!isSelected && !(isFine && (face.mode || face.kind === "boundary")))
    ring("var(--color-edge)", Math.max(1, 0.7 / zoom));
  fill(colors.body, x, y, width, height, 8);
  fill(colors.title, x, y, width, SIZE.title, face.collapsed ? 8 : [8, 8, 0, 0]);
  for (const field of face.kind === "note" ? [] : face.fields) {
    if (field.param)
      fill(
        "color-mix(in srgb, var(--color-accent) 35%, transparent)",
        x + 10,
        y + field.y,
        width - 20,
        field.height,
        6,
      );
    else if (zoom >= 0.12) fill("var(--color-wash)", x + 10, y + field.y, width - 20, field.height, 6);
  }
  if (isFine) paintJacks(brush, node);
  if (zoom >= DETAIL.titles) {
    // From afar a title is all that can be read, so it is written larger.
    const size = Math.min(Math.max(13, 6.5 / zoom), 24);
    setFont(brush, size, 600);
    pen.fillStyle = palette.token(face.mode ? "soft" : "ink");
    write(brush, face.title, { x: x + 10, y: y + SIZE.title / 2 }, width - 20);
  }
  if (zoom >= DETAIL.words) paintWords(brush, node);
}

function paintJacks({ pen, palette }: Brush, { x, y, width, face }: SceneNode): void {
  for (const jack of [...face.inputs, ...face.outputs]) {
    if (jack.isWidget && !jack.isWired) continue;
    pen.fillStyle = palette.of(socketColor(jack.type));
    pen.beginPath();
    pen.arc(x + (jack.end.side === "output" ? width : 0), y + jack.y, 5, 0, 2 * Math.PI);
    pen.fill();
  }
}

function paintWords(brush: Brush, { x, y, width, face }: SceneNode): void {
  const { pen, palette } = brush;
  setFont(brush, 12, 400);
  pen.fillStyle = palette.token("soft");
  for (const jack of face.inputs) if (!jack.isBare) write(brush, jack.label, { x: x + 12, y: y + jack.y }, width / 2);
  for (const jack of face.outputs) {
    if (!jack.isBare) write(brush, jack.label, { x: x + width - 12, y: y + jack.y }, width / 2, "right");
  }
  for (const field of face.fields) {
    const top = y + field.y + SIZE.widget / 2;
    pen.fillStyle = palette.token("soft");
    const taken = field.multiline ? 0 : write(brush, field.param ?? field.label, { x: x + 18, y: top }, width * 0.6);
    pen.fillStyle = palette.token("ink");
    if (!field.multiline) write(brush, field.text ?? "", { x: x + width - 18, y: top }, width - 44 - taken, "right");
    else
      for (const [row, line] of linesOf(field, face).entries())
        write(brush, line, { x: x + 18, y: top + 2 + row * 17 }, width - 36);
  }
}

/** A text broken at about the places where its element would break it. */
function linesOf({ text = "", height }: Face["fields"][number], { width }: Face): string[] {
  const columns = Math.max(8, Math.floor((width - 36) / 6.2));
  const rows = Math.floor((height - 4) / 17);
  const lines =
    text.slice(0, columns * rows).match(new RegExp(`.{1,${columns}}(?:\\s|$)|.{${columns}}|\\n`, "g")) ?? [];
  return lines.slice(0, rows);
}
