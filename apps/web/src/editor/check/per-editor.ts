import type { Editor } from "../store/editor.ts";

/** A function that gives each editor one thing of its own, made when it is first asked for. */
export function perEditor<T extends object>(make: (editor: Editor) => T): (editor: Editor) => T {
  const made = new WeakMap<Editor, T>();
  return (editor) => {
    const own = made.get(editor) ?? make(editor);
    made.set(editor, own);
    return own;
  };
}
