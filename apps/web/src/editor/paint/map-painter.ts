import type { Box } from "@gesso/graph-core";
import { getViewportForBounds, type Viewport } from "@xyflow/react";
import { boundsOf } from "../../graph/framing.ts";
import { type Camera, toPixel, viewBox } from "../canvas/camera.ts";
import { faceColors } from "../scene/face-colors.ts";
import type { Scene } from "../scene/scene.ts";
import type { Palette } from "./palette.ts";

/** The minimap's size in pixels. */
export const MAP_SIZE = { width: 184, height: 116 };

/** Paints the minimap. The view's mark is painted too: an element that moved would have the page laid out in each frame. */
export class MapPainter {
  /** How the map sees the canvas. */
  viewport: Viewport = { x: 0, y: 0, zoom: 1 };
  private readonly element: HTMLCanvasElement;
  private readonly palette: Palette;
  private readonly picture = document.createElement("canvas");

  constructor(element: HTMLCanvasElement, palette: Palette) {
    this.element = element;
    this.palette = palette;
  }

  paintScene({ nodes, groups }: Scene): void {
    const { width, height } = MAP_SIZE;
    this.viewport = getViewportForBounds(boundsOf([...nodes.values(), ...groups]), width, height, 0, 0.12, "8px");
    const pen = blankPen(this.picture);
    if (!pen) return;
    const fill = (box: Box, color: string) => {
      pen.fillStyle = this.palette.of(color);
      pen.fillRect(...this.onMap(box));
    };
    for (const group of groups)
      fill(group, `color-mix(in srgb, ${group.tint ?? "var(--color-faint)"} 18%, transparent)`);
    for (const { isSelected, face, ...box } of nodes.values()) {
      fill(box, isSelected ? "var(--color-accent)" : (faceColors(face).alert ?? face.tint ?? "var(--color-edge)"));
    }
  }

  markView(camera: Camera): void {
    const pen = blankPen(this.element);
    if (!pen) return;
    pen.drawImage(this.picture, 0, 0, MAP_SIZE.width, MAP_SIZE.height);
    const view = this.onMap(viewBox(camera));
    pen.fillStyle = this.palette.of("color-mix(in srgb, var(--color-accent) 8%, transparent)");
    pen.fillRect(...view);
    pen.strokeStyle = this.palette.token("accent");
    pen.strokeRect(...view);
  }

  private onMap(box: Box): [number, number, number, number] {
    const { x, y } = toPixel(this.viewport, box);
    return [x, y, Math.max(1, box.width * this.viewport.zoom), Math.max(1, box.height * this.viewport.zoom)];
  }
}

function blankPen(element: HTMLCanvasElement): CanvasRenderingContext2D | null {
  const [width, height] = [Math.ceil(MAP_SIZE.width * devicePixelRatio), Math.ceil(MAP_SIZE.height * devicePixelRatio)];
  if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
  const pen = element.getContext("2d");
  pen?.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen?.clearRect(0, 0, width, height);
  return pen;
}
