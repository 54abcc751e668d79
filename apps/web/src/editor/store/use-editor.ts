import { createContext, use, useEffect } from "react";
import { useStore } from "zustand";
import type { Editor } from "./editor.ts";
import type { Command, EditorState } from "./state.ts";

/** The editor of the page. */
export const EditorContext = createContext<Editor | undefined>(undefined);

/** The editor, to act on. Using it redraws nothing. */
export function useEditor(): Editor {
  const editor = use(EditorContext);
  if (!editor) throw new Error("An editor's component is outside EditorContext.");
  return editor;
}

/** A part of the editor's state. `pick` must return something that the state holds, or a plain value. */
export function useEditorState<T>(pick: (state: EditorState) => T): T {
  return useStore(useEditor().store, pick);
}

/** Offers commands while a component is on show. The list must keep its identity between renders. */
export function useCommands(commands: Command[]): void {
  const editor = useEditor();
  useEffect(() => {
    editor.show({ commands: [...editor.state.commands, ...commands] });
    return () => editor.show({ commands: editor.state.commands.filter((command) => !commands.includes(command)) });
  }, [editor, commands]);
}
