import type { Editor } from "../store/editor.ts";

/** A node gets its element, and then the focus, within this many frames. */
const MOST_FRAMES = 20;

/** Puts the caret in a note, so that what is typed next is its text and not shortcuts. */
export function writeNote({ stage }: Editor, id: string): void {
  if (!stage) return;
  stage.focus(id);
  const enter = (frames: number) => {
    const node = document.activeElement;
    if (node instanceof HTMLElement && node.dataset.node === id) {
      node.querySelector("textarea")?.focus({ preventScroll: true });
      node.querySelector("article")?.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
    } else if (frames > 0) requestAnimationFrame(() => enter(frames - 1));
  };
  requestAnimationFrame(() => enter(MOST_FRAMES));
}
