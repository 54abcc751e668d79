import type { CanvasStage } from "./canvas-stage.ts";
import { CORNER } from "./fit-boxes.ts";

/** In pixels. The toolbar is in the top margin. */
const MARGIN = 64;

/** Pans just far enough to show an element that has taken the focus out of sight or under the minimap. */
export function bringIntoView(stage: CanvasStage, element: Element): void {
  // The browser has scrolled to it, and React Flow is about to scroll back.
  requestAnimationFrame(() => {
    const view = stage.element?.getBoundingClientRect();
    if (!view || !element.isConnected) return;
    const box = element.getBoundingClientRect();
    const shift = (start: number, end: number, from: number, to: number) =>
      start < from ? from + MARGIN - start : end > to ? Math.max(to - MARGIN - end, from - start) : 0;
    let [dx, dy] = [
      shift(box.left, box.right, view.left, view.right),
      shift(box.top, box.bottom, view.top, view.bottom),
    ];
    const under = {
      x: box.right + dx - (view.right - CORNER.width),
      y: box.bottom + dy - (view.bottom - CORNER.height),
    };
    if (under.x > 0 && under.y > 0) {
      if (under.x < under.y) dx -= Math.min(under.x, box.left + dx - view.left);
      else dy -= Math.min(under.y, box.top + dy - view.top);
    }
    const { x, y, zoom } = stage.state.camera;
    if (dx !== 0 || dy !== 0) stage.moveTo({ x: x + dx, y: y + dy, zoom }, true);
  });
}
