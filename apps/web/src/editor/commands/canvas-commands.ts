import { everythingOn } from "@gesso/graph-core/edit";
import {
  BoxSelect,
  Command as CommandIcon,
  Keyboard,
  LogOut,
  Maximize,
  Network,
  Plus,
  Redo2,
  Search,
  StickyNote,
  Undo2,
  ZoomIn,
  ZoomOut,
} from "lucide-react";
import { countOf, type Editor, NOTHING } from "../store/editor.ts";
import type { Command } from "../store/state.ts";
import { addAt, pointerOf } from "./add-at.ts";
import { held } from "./selection-commands.ts";

const ZOOM_STEP = 1.25;

/** What can be done whatever is selected. */
export function canvasCommands(editor: Editor): Command[] {
  const open = (kind: "palette" | "find" | "shortcuts") => () => editor.show({ overlay: { kind } });
  const hasNodes = () => Object.keys(editor.canvas.nodes).length > 0;
  function tidy() {
    const { nodes } = held(editor);
    const isPart = nodes.length > 1 && nodes.length < Object.keys(editor.canvas.nodes).length;
    const isDone = editor.apply({ type: "tidy", nodes: isPart ? nodes : undefined, boxes: editor.stage?.boxes() });
    if (isDone && !isPart) editor.stage?.frame();
  }
  function leave() {
    const { path } = editor.state;
    editor.enter(path.slice(0, -1));
    editor.select({ nodes: path.slice(-1) });
  }
  const edit = { group: "Edit" };
  const view = { group: "View" };
  return [
    {
      ...edit,
      id: "add",
      label: "Add a node",
      icon: Plus,
      keys: ["N", "Shift+A"],
      run: () => editor.show({ overlay: { kind: "search", ...pointerOf(editor) } }),
    },
    { ...edit, id: "note", label: "Add a note", icon: StickyNote, run: () => addAt(editor, "Note", pointerOf(editor)) },
    {
      ...edit,
      id: "undo",
      label: "Undo",
      icon: Undo2,
      keys: ["Mod+Z"],
      isEnabled: ({ past }) => past.length > 0,
      run: () => editor.undo(),
    },
    {
      ...edit,
      id: "redo",
      label: "Redo",
      icon: Redo2,
      keys: ["Mod+Y", "Mod+Shift+Z"],
      isEnabled: ({ future }) => future.length > 0,
      run: () => editor.redo(),
    },
    { ...edit, id: "tidy", label: "Tidy the layout", icon: Network, isEnabled: hasNodes, run: tidy },
    {
      ...edit,
      id: "selectAll",
      label: "Select all",
      icon: BoxSelect,
      keys: ["Mod+A"],
      run: () => editor.select(everythingOn(editor.canvas)),
    },
    {
      ...edit,
      id: "selectNone",
      label: "Select nothing",
      keys: ["Escape"],
      isEnabled: ({ selection }) => countOf(selection) > 0,
      run: () => editor.select(NOTHING),
    },
    {
      id: "leave",
      label: "Leave the subgraph",
      group: "Subgraphs",
      icon: LogOut,
      keys: ["Escape"],
      isEnabled: ({ path }) => path.length > 0,
      run: leave,
    },
    {
      ...view,
      id: "fit",
      label: "Fit the selection, or the graph",
      icon: Maximize,
      keys: ["."],
      run: () => editor.stage?.frame(editor.state.selection),
    },
    {
      ...view,
      id: "zoomIn",
      label: "Zoom in",
      icon: ZoomIn,
      keys: ["Alt+=", "Alt++"],
      run: () => editor.stage?.zoomBy(ZOOM_STEP),
    },
    {
      ...view,
      id: "zoomOut",
      label: "Zoom out",
      icon: ZoomOut,
      keys: ["Alt+-"],
      run: () => editor.stage?.zoomBy(1 / ZOOM_STEP),
    },
    {
      ...view,
      id: "find",
      label: "Find in the graph",
      icon: Search,
      keys: ["Mod+F"],
      whileTyping: true,
      run: open("find"),
    },
    {
      ...view,
      id: "palette",
      label: "Command palette",
      icon: CommandIcon,
      keys: ["Mod+K"],
      whileTyping: true,
      run: open("palette"),
    },
    { ...view, id: "shortcuts", label: "Shortcuts", icon: Keyboard, keys: ["?"], run: open("shortcuts") },
  ];
}
