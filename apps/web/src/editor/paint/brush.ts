import type { Point } from "@gesso/graph-core/edit";
import type { Palette } from "./palette.ts";

/** What painting needs. The pen works in canvas units. */
export interface Brush {
  pen: CanvasRenderingContext2D;
  palette: Palette;
  zoom: number;
  /** The font that the pen has. Setting one is slow, even to the same. */
  font?: string;
}

/** Gives the pen the page's font. */
export function setFont(brush: Brush, size: number, weight: number): void {
  const font = `${weight} ${Math.round(size)}px "Inter Variable", system-ui, sans-serif`;
  if (brush.font !== font) brush.pen.font = font;
  brush.font = font;
}

/** Writes one line, cut short to fit, and gives its width. `at` is the middle of its left or right edge. */
export function write({ pen }: Brush, text: string, at: Point, room: number, align: "left" | "right" = "left"): number {
  let line = text.slice(0, Math.max(0, room / 3));
  let { width } = pen.measureText(line);
  for (let kept = line.length; width > room && kept > 0; ) {
    kept = Math.min(kept - 1, Math.floor((kept * room) / width) - 1);
    line = kept > 0 ? `${text.slice(0, kept)}…` : "";
    width = pen.measureText(line).width;
  }
  pen.fillText(line, align === "left" ? at.x : at.x - width, at.y);
  return width;
}
