import { useState } from "react";
import { useEditor } from "../store/use-editor.ts";

/**
 * A handler for when something that floats has closed. Unless its action has put the focus somewhere, it goes back to
 * where it was, or to the canvas if that is gone or matches `except`.
 */
export function useFocusReturn(except?: string): (event: Event) => void {
  const editor = useEditor();
  const [opener] = useState(() => document.activeElement);
  return (event) => {
    event.preventDefault();
    if (document.activeElement !== document.body) return;
    if (opener instanceof HTMLElement && !(except && opener.matches(except))) opener.focus({ preventScroll: true });
    if (document.activeElement === document.body) editor.stage?.focus();
  };
}
