import { bringIntoView } from "./bring-into-view.ts";
import type { CanvasStage } from "./canvas-stage.ts";

/** Moves the focus from the canvas to a node, and shows it. Whatever takes the focus before it has an element keeps it. */
export function focusNode(stage: CanvasStage, id: string, tries = 10): void {
  const { element, state, store } = stage;
  if (!element || document.activeElement !== element || !state.scene.nodes.has(id)) return;
  const found = [...element.querySelectorAll<HTMLElement>("[data-node]")].find(({ dataset }) => dataset.node === id);
  if (found) {
    found.focus({ preventScroll: true });
    bringIntoView(stage, found);
    return;
  }
  if (!state.mounted.includes(id)) store.setState({ mounted: [...state.mounted, id] });
  if (tries > 0) requestAnimationFrame(() => focusNode(stage, id, tries - 1));
}
