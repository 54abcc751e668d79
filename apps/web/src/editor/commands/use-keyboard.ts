import { useEffect } from "react";
import type { Editor } from "../store/editor.ts";
import type { Command, EditorState } from "../store/state.ts";
import { isPress } from "./keys.ts";

const FIELDS =
  "textarea, select, [contenteditable], input:not([type=checkbox], [type=radio], [type=color], [type=file], [type=button])";
/** Where a plain key, such as Delete or an arrow, is not meant for the canvas. */
const ELSEWHERE =
  "aside, header, nav, [role=tablist], [role=radiogroup], [role=listbox], [role=slider], input, video, audio";
/** The browser turns these into clipboard events, which alone may use the clipboard unasked. */
const LEFT_TO_BROWSER = ["Mod+C", "Mod+X", "Mod+V"];

const isIn = ({ target }: Event, selector: string) => target instanceof Element && target.closest(selector) !== null;

/** Whether an event comes from a field that takes text. */
export function isTyping(event: Event): boolean {
  return isIn(event, FIELDS);
}

/** Whether a dialog or a menu has the keyboard. */
export function isCovered(): boolean {
  return document.querySelector("[role=dialog], [role=alertdialog], [role=menu]") !== null;
}

/** Whether a command can be run now. */
export function isEnabled(command: Command, state: EditorState): boolean {
  return command.isEnabled?.(state) ?? true;
}

/** Runs the editor's commands by their keys. */
export function useKeyboard(editor: Editor): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      if (event.defaultPrevented || event.isComposing || isCovered()) return;
      if (LEFT_TO_BROWSER.some((keys) => isPress(event, keys))) return;
      if (event.key === "Escape" && isTyping(event) && isIn(event, "[role=application]")) return editor.stage?.focus();
      const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
      const isAway = isTyping(event) || (isPlain && event.key !== "?" && isIn(event, ELSEWHERE));
      const meant = editor.state.commands.filter(
        ({ keys = [], whileTyping }) => (whileTyping || !isAway) && keys.some((own) => isPress(event, own)),
      );
      const command = meant.find((own) => isEnabled(own, editor.state));
      // With nothing selected, Ctrl+D must still not make a bookmark.
      if (command || (meant.length > 0 && !isPlain)) event.preventDefault();
      // Held down, Ctrl+Enter would queue run after run.
      if (!(event.repeat && command?.whileTyping)) command?.run();
    };
    const onRelease = ({ key, target }: KeyboardEvent) => {
      if (key.startsWith("Arrow") && target instanceof Element && !target.closest(FIELDS)) editor.settle();
    };
    const stop = new AbortController();
    window.addEventListener("keydown", onKey, stop);
    window.addEventListener("keyup", onRelease, stop);
    return () => stop.abort();
  }, [editor]);
}
