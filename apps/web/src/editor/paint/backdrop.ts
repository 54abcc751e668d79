import type { Box } from "@gesso/graph-core";
import { grown } from "../../graph/framing.ts";
import { type Camera, viewBox } from "../canvas/camera.ts";
import { findDamage } from "../scene/find-damage.ts";
import type { Scene } from "../scene/scene.ts";
import { paintScene } from "./paint-scene.ts";
import type { Palette } from "./palette.ts";

/** How many pixels past each edge of the view are painted, so that a pan can slide the picture and not paint it. */
const SPARE = 240;
/** How far the picture is stretched or shrunk during a zoom before it is painted again. */
const STRETCH = 1.8;

/** The painted layer behind the nodes' elements. It paints only what changed, and while the camera moves, seldom. */
export class Backdrop {
  private readonly element: HTMLCanvasElement;
  private readonly palette: Palette;
  /** What the element holds: this scene, as a camera that sees all of the element would see it. */
  private painted: { scene: Scene; camera: Camera; ratio: number } | undefined;

  constructor(element: HTMLCanvasElement, palette: Palette) {
    this.element = element;
    this.palette = palette;
  }

  /** Makes the next `show` paint everything. */
  forget(): void {
    this.painted = undefined;
  }

  /** `content` is the box that holds the whole scene. A camera at rest gets a sharp picture. */
  show(scene: Scene, camera: Camera, { content, isMoving }: { content: Box; isMoving: boolean }): void {
    const ratio = devicePixelRatio;
    const last = this.painted;
    if (last?.ratio === ratio && serves(last.camera, camera, { content, isMoving })) {
      const damage = last.scene === scene ? undefined : findDamage(last.scene, scene);
      this.painted = { ...last, scene };
      if (damage) this.paint(grown(damage, 3 / last.camera.zoom));
    } else {
      const [width, height] = [camera.width + 2 * SPARE, camera.height + 2 * SPARE];
      this.painted = { scene, ratio, camera: { ...camera, x: camera.x + SPARE, y: camera.y + SPARE, width, height } };
      this.resize(Math.ceil(width * ratio), Math.ceil(height * ratio), ratio);
      this.paint(viewBox(this.painted.camera));
    }
    const from = this.painted.camera;
    const scale = camera.zoom / from.zoom;
    this.element.style.transform = `translate(${camera.x - from.x * scale}px, ${camera.y - from.y * scale}px) scale(${scale})`;
  }

  private resize(width: number, height: number, ratio: number): void {
    const { element } = this;
    if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
    Object.assign(element.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
  }

  private paint(box: Box): void {
    const pen = this.element.getContext("2d", { alpha: false });
    if (!pen || !this.painted) return;
    const { scene, camera, ratio } = this.painted;
    const area = intersection(box, viewBox(camera));
    if (!area) return;
    const [scale, x, y] = [camera.zoom * ratio, camera.x * ratio, camera.y * ratio];
    pen.save();
    // Whole pixels, or the patch would show a seam.
    const [left, top] = [Math.floor(area.x * scale + x), Math.floor(area.y * scale + y)];
    pen.beginPath();
    pen.rect(left, top, Math.ceil(area.width * scale) + 1, Math.ceil(area.height * scale) + 1);
    pen.clip();
    pen.setTransform(scale, 0, 0, scale, x, y);
    paintScene({ pen, palette: this.palette, zoom: camera.zoom }, scene, area);
    pen.restore();
  }
}

/** Whether a picture painted for one camera will do for another. */
function serves(painted: Camera, camera: Camera, { content, isMoving }: { content: Box; isMoving: boolean }): boolean {
  const scale = camera.zoom / painted.zoom;
  const isAligned = scale === 1 && isWhole(camera.x - painted.x) && isWhole(camera.y - painted.y);
  if (isMoving ? scale > STRETCH : !isAligned) return false;
  const needed = isMoving ? intersection(viewBox(camera), grown(content, 16)) : viewBox(camera);
  if (!needed) return true;
  const held = grown(viewBox(painted), 1 / camera.zoom);
  return (
    needed.x >= held.x &&
    needed.y >= held.y &&
    needed.x + needed.width <= held.x + held.width &&
    needed.y + needed.height <= held.y + held.height
  );
}

function isWhole(pixels: number): boolean {
  return Math.abs(pixels - Math.round(pixels)) < 0.01;
}

function intersection(a: Box, b: Box): Box | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [width, height] = [Math.min(a.x + a.width, b.x + b.width) - x, Math.min(a.y + a.height, b.y + b.height) - y];
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}
