import { useMemo, useState } from "react";
import { DropVeil } from "../../registry/import/DropVeil.tsx";
import { useWindowDrop } from "../../registry/import/use-window-drop.ts";
import { useCommands, useEditor, useEditorState } from "../store/use-editor.ts";
import { pointerOf } from "./add-at.ts";
import { CommandPalette } from "./CommandPalette.tsx";
import { canvasCommands } from "./canvas-commands.ts";
import { pasteAt, useClipboard } from "./clipboard/use-clipboard.ts";
import { FindInGraph } from "./find/FindInGraph.tsx";
import { FloatingMenu } from "./menu/FloatingMenu.tsx";
import type { Naming } from "./menu/item.ts";
import { menuFor } from "./menu/menu-for.ts";
import { NameDialog } from "./menu/NameDialog.tsx";
import { ShortcutSheet } from "./ShortcutSheet.tsx";
import { NodeSearch } from "./search/NodeSearch.tsx";
import { selectionCommands } from "./selection-commands.ts";
import { useKeyboard } from "./use-keyboard.ts";

/** The editor's keys, its clipboard, and what floats over the canvas: the search, menus, find and the palette. */
export function Commands() {
  const editor = useEditor();
  const overlay = useEditorState((state) => state.overlay);
  const [naming, setNaming] = useState<Naming>();
  useCommands(useMemo(() => [...canvasCommands(editor), ...selectionCommands(editor)], [editor]));
  useKeyboard(editor);
  const clipboard = useClipboard(editor);
  const isOver = useWindowDrop((files, screen) => {
    void clipboard.takeFiles(files, editor.stage?.pointAt(screen) ?? pointerOf(editor).at);
  }, document.body);

  return (
    <>
      {overlay?.kind === "search" && <NodeSearch key={JSON.stringify(overlay)} {...overlay} />}
      {overlay?.kind === "menu" && (
        <FloatingMenu
          key={JSON.stringify(overlay)}
          label="Actions"
          screen={overlay.screen}
          sections={menuFor(overlay.subject, {
            ...overlay,
            editor,
            paste: () => void pasteAt(clipboard, overlay.at),
            askName: setNaming,
          })}
          onClose={() => editor.state.overlay === overlay && editor.show({ overlay: undefined })}
        />
      )}
      {overlay?.kind === "find" && <FindInGraph />}
      {overlay?.kind === "palette" && <CommandPalette />}
      {overlay?.kind === "shortcuts" && <ShortcutSheet />}
      {naming && <NameDialog {...naming} onClose={() => setNaming(undefined)} />}
      {isOver && (
        <DropVeil title="Drop to add to the canvas">A workflow becomes nodes, and a plain picture a loader</DropVeil>
      )}
    </>
  );
}
