import type { Point } from "@gesso/graph-core/edit";
import { ClipboardPaste, Copy, Scissors } from "lucide-react";
import { useEffect, useMemo, useState } from "react";
import { countOf, type Editor } from "../../store/editor.ts";
import type { Command, EditorState } from "../../store/state.ts";
import { useCommands } from "../../store/use-editor.ts";
import { useSendFile } from "../../widgets/use-send-file.ts";
import { pointerOf } from "../add-at.ts";
import { isCovered, isTyping } from "../use-keyboard.ts";
import { CanvasClipboard } from "./clipboard.ts";

/** Copies, cuts and pastes through the system's clipboard, by the keys and as commands. */
export function useClipboard(editor: Editor): CanvasClipboard {
  const sendFile = useSendFile();
  const [clipboard] = useState(() => new CanvasClipboard(editor, sendFile));

  useEffect(() => {
    const stop = new AbortController();
    const isOurs = (event: Event) => !event.defaultPrevented && !isTyping(event) && !isCovered();
    // Text that is selected elsewhere on the page is copied as usual, unless the canvas has since been given the focus.
    const isText = () => !getSelection()?.isCollapsed && !document.activeElement?.closest("[role=application]");
    for (const type of ["copy", "cut"] as const) {
      const listener = (event: ClipboardEvent) => {
        if (isOurs(event) && !isText() && event.clipboardData && clipboard.copy(event.clipboardData, type === "cut"))
          event.preventDefault();
      };
      document.addEventListener(type, listener, stop);
    }
    const onPaste = (event: ClipboardEvent) => {
      const { clipboardData: data } = event;
      if (!isOurs(event) || !data) return;
      event.preventDefault();
      const brought = { html: data.getData("text/html"), text: data.getData("text/plain"), files: [...data.files] };
      void clipboard.paste(brought, pointerOf(editor).at);
    };
    document.addEventListener("paste", onPaste, stop);
    return () => stop.abort();
  }, [editor, clipboard]);

  useCommands(useMemo(() => clipboardCommands(editor, clipboard), [editor, clipboard]));
  return clipboard;
}

function clipboardCommands(editor: Editor, clipboard: CanvasClipboard): Command[] {
  const group = "Clipboard";
  const isEnabled = ({ selection }: EditorState) => countOf(selection) > selection.reroutes.length;
  const copy = (isCut: boolean) => () => {
    // Unlike `navigator.clipboard`, this works on a server that has no HTTPS.
    const listener = (event: ClipboardEvent) =>
      event.clipboardData && clipboard.copy(event.clipboardData, isCut) && event.preventDefault();
    window.addEventListener("copy", listener, true);
    document.execCommand("copy");
    window.removeEventListener("copy", listener, true);
  };
  return [
    { id: "copy", label: "Copy", group, icon: Copy, keys: ["Mod+C"], isEnabled, run: copy(false) },
    { id: "cut", label: "Cut", group, icon: Scissors, keys: ["Mod+X"], isEnabled, run: copy(true) },
    {
      id: "paste",
      label: "Paste",
      group,
      icon: ClipboardPaste,
      keys: ["Mod+V"],
      run: () => void pasteAt(clipboard, pointerOf(editor).at),
    },
    {
      id: "pasteWired",
      label: "Paste with incoming wires",
      group,
      icon: ClipboardPaste,
      keys: ["Mod+Shift+V"],
      run: () => clipboard.pasteLast(pointerOf(editor).at, true),
    },
  ];
}

/** Pastes with no paste event. Where the browser keeps the clipboard to itself, the page's latest copy serves. */
export async function pasteAt(clipboard: CanvasClipboard, at: Point): Promise<void> {
  const [item] = (await navigator.clipboard?.read().catch(() => undefined)) ?? [];
  if (!item) return clipboard.pasteLast(at);
  const textOf = async (type: string) => (item.types.includes(type) ? (await item.getType(type)).text() : "");
  const picture = item.types.includes("image/png") ? await item.getType("image/png") : undefined;
  const files = picture ? [new File([picture], "pasted.png", { type: picture.type })] : [];
  await clipboard.paste({ html: await textOf("text/html"), text: await textOf("text/plain"), files }, at);
}
