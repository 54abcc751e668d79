import type { CanvasStage } from "../canvas/canvas-stage.ts";
import type { Gesture, Pointer } from "./gesture.ts";

/** In pixels: how far a press may wander and still be a click, and how near an edge a drag starts to pan. */
const SLACK = 4;
const EDGE = 24;

/** An event's pointer, as gestures know it. */
export function readPointer(stage: CanvasStage, event: MouseEvent): Pointer {
  const screen = { x: event.clientX, y: event.clientY };
  return {
    at: stage.pointAt(screen),
    screen,
    shift: event.shiftKey,
    alt: event.altKey,
    mod: event.ctrlKey || event.metaKey,
  };
}

/** Feeds a gesture until the button is let go. Escape calls it off. Near an edge, the canvas pans. */
export function trackPointer(stage: CanvasStage, press: PointerEvent, gesture: Gesture): void {
  const stop = new AbortController();
  const options = { signal: stop.signal, capture: true };
  const { template, path } = stage.editor.state;
  let last: PointerEvent | undefined;
  const end = () => {
    stop.abort();
    unsubscribe();
    stage.element?.removeAttribute("data-dragging");
    stage.putDown();
  };
  // A gesture holds ids, which mean nothing once another tab or a key has changed the draft.
  const unsubscribe = stage.editor.store.subscribe((now) => {
    if (now.template.graph !== template.graph || now.path !== path) end();
  });
  const panAtEdge = () => {
    const box = stage.element?.getBoundingClientRect();
    if (stop.signal.aborted || !box || !last) return;
    const dx = push(last.clientX - box.left) - push(box.right - last.clientX);
    const dy = push(last.clientY - box.top) - push(box.bottom - last.clientY);
    if (dx !== 0 || dy !== 0) {
      const { x, y, zoom } = stage.state.camera;
      stage.moveTo({ x: x + dx, y: y + dy, zoom });
      gesture.drag(readPointer(stage, last));
    }
    requestAnimationFrame(panAtEdge);
  };
  const onMove = (event: PointerEvent) => {
    if (event.pointerId !== press.pointerId) return;
    if (!last) {
      if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < SLACK) return;
      stage.element?.setAttribute("data-dragging", "");
      requestAnimationFrame(panAtEdge);
    }
    last = event;
    gesture.drag(readPointer(stage, event));
  };
  const onUp = (event: PointerEvent) => {
    if (event.pointerId !== press.pointerId) return;
    end();
    if (last) gesture.drop(readPointer(stage, event));
    else gesture.click?.();
  };
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== "Escape") return;
    event.preventDefault();
    event.stopPropagation();
    end();
  };
  addEventListener("pointermove", onMove, options);
  addEventListener("pointerup", onUp, options);
  addEventListener("pointercancel", end, options);
  addEventListener("keydown", onKey, options);
}

function push(distance: number): number {
  return Math.round(Math.min(Math.max(EDGE - distance, 0), 2 * EDGE) / 2.5);
}
