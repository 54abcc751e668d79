import { getOwn } from "@gesso/graph-core";
import type { Editor } from "../store/editor.ts";
import type { Command } from "../store/state.ts";
import { held } from "./selection-commands.ts";

/** What a command would do just now: "Undo move", or "Unmute" for nodes that are muted. */
export function commandLabel(editor: Editor, { id, label }: Command): string {
  const { past, future } = editor.state;
  const { nodes, layout } = editor.canvas;
  const areAll = (test: (node: string) => unknown) => held(editor).nodes.length > 0 && held(editor).nodes.every(test);
  switch (id) {
    case "undo":
    case "redo":
      return `${label} ${(id === "undo" ? past : future).at(-1)?.label ?? ""}`.trim();
    case "bypass":
      return areAll((node) => getOwn(nodes, node)?.mode === "bypassed") ? "Stop bypassing" : label;
    case "mute":
      return areAll((node) => getOwn(nodes, node)?.mode === "muted") ? "Unmute" : label;
    case "collapse":
      return areAll((node) => getOwn(layout.nodes, node)?.collapsed) ? "Expand" : label;
    default:
      return label;
  }
}
