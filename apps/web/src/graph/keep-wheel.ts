import type { WheelEvent } from "react";

/** Over a text that is longer than its box, the wheel scrolls the text and does not zoom the canvas. */
export function keepWheel(event: WheelEvent<HTMLElement>): void {
  const { scrollHeight, clientHeight } = event.currentTarget;
  if (scrollHeight > clientHeight && !event.ctrlKey) event.stopPropagation();
}
