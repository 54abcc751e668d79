import { type GraphNode, getOwn, type Layout } from "@gesso/graph-core";
import { type Point, type Selection, selectionBounds, withContents } from "@gesso/graph-core/edit";
import {
  CircleOff,
  CopyPlus,
  FoldVertical,
  Group,
  LogIn,
  PackageOpen,
  PackagePlus,
  PenLine,
  RedoDot,
  Trash2,
} from "lucide-react";
import { countOf, type Editor } from "../store/editor.ts";
import type { Command } from "../store/state.ts";
import { pointerOf } from "./add-at.ts";
import { freeSpotOn } from "./free-spot.ts";

const STEP = 10;
const GROUP_PADDING = { side: 20, top: 60 };

const contents = new WeakMap<Selection, { layout: Layout; all: Selection }>();

/** The selection, with what its groups hold. */
export function held(editor: Editor): Selection {
  const { canvas } = editor;
  const { selection } = editor.state;
  if (selection.groups.length === 0) return selection;
  // Every button of the toolbar asks, at each change of the store.
  const known = contents.get(selection);
  if (known?.layout === canvas.layout) return known.all;
  const all = withContents(canvas, selection, editor.stage?.boxes());
  contents.set(selection, { layout: canvas.layout, all });
  return all;
}

/** Puts a group round the selection, or an empty one at a point, and offers to name it. */
export function addGroup(editor: Editor, at?: Point): void {
  const { side, top } = GROUP_PADDING;
  const round = at ? undefined : selectionBounds(editor.canvas, editor.state.selection, editor.stage?.boxes());
  const box = round
    ? { x: round.x - side, y: round.y - top, width: round.width + 2 * side, height: round.height + top + side }
    : { ...(at ?? pointerOf(editor).at), width: 400, height: 300 };
  if (editor.apply({ type: "group", box, title: "Group" })) startRenaming(editor);
}

function startRenaming(editor: Editor): void {
  const [[node], [group]] = [editor.state.selection.nodes, editor.state.selection.groups];
  if (node !== undefined) editor.show({ overlay: { kind: "rename", subject: { kind: "node", node } } });
  else if (group !== undefined) editor.show({ overlay: { kind: "rename", subject: { kind: "group", group } } });
}

/** What can be done to the things that are selected. */
export function selectionCommands(editor: Editor): Command[] {
  const real = (ids: string[]) => ids.filter((id) => getOwn(editor.canvas.nodes, id));
  const nodes = () => real(held(editor).nodes);
  const hasAny = () => countOf(editor.state.selection) > 0;
  const hasNodes = () => nodes().length > 0;
  const isSingle = () => countOf(editor.state.selection) === 1;
  const instances = () =>
    editor.state.selection.nodes.filter((id) =>
      getOwn(editor.state.template.graph.subgraphs, getOwn(editor.canvas.nodes, id)?.class ?? ""),
    );
  const toggle = (mode: GraphNode["mode"]) => () => {
    const isOn = nodes().every((id) => getOwn(editor.canvas.nodes, id)?.mode === mode);
    editor.apply({ type: "mode", nodes: nodes(), mode: isOn ? undefined : mode });
  };
  function collapse() {
    const collapsed = !nodes().every((id) => getOwn(editor.canvas.layout.nodes, id)?.collapsed);
    editor.apply({ type: "collapse", nodes: nodes(), collapsed });
  }
  function duplicate() {
    const selection = held(editor);
    const box = selectionBounds(editor.canvas, selection, editor.stage?.boxes());
    const spot = box && freeSpotOn(editor, { ...box, y: box.y + STEP }, selection.groups.length > 0);
    if (spot) editor.apply({ type: "duplicate", selection, by: { x: spot.x - box.x, y: spot.y - box.y } });
  }
  function unpack() {
    const [only, ...others] = instances().map((node) => ({ type: "unpack" as const, node }));
    if (!only) return;
    if (editor.apply(others.length > 0 ? { type: "batch", label: "unpack subgraphs", edits: [only, ...others] } : only))
      editor.stage?.frame(editor.state.selection);
  }
  const nudges = Object.entries({ Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] }).flatMap(
    ([side, [x = 0, y = 0]]) =>
      [STEP, 5 * STEP].map((step) => ({
        id: `nudge.${side}.${step}`,
        label: `Nudge ${side.toLowerCase()}`,
        group: "",
        keys: [`${step > STEP ? "Shift+" : ""}Arrow${side}`],
        isEnabled: hasAny,
        run: () =>
          editor.apply({ type: "move", selection: held(editor), by: { x: x * step, y: y * step } }, { merge: "nudge" }),
      })),
  );
  const onNodes = { group: "Selection", isEnabled: hasNodes };
  const onInstances = { group: "Subgraphs", isEnabled: () => instances().length > 0 };
  return [
    {
      id: "duplicate",
      label: "Duplicate",
      group: "Selection",
      icon: CopyPlus,
      keys: ["Mod+D"],
      isEnabled: () => hasNodes() || editor.state.selection.groups.length > 0,
      run: duplicate,
    },
    {
      id: "delete",
      label: "Delete",
      group: "Selection",
      icon: Trash2,
      keys: ["Delete", "Backspace"],
      isEnabled: hasAny,
      run: () => editor.apply({ type: "delete", selection: editor.state.selection }) && editor.stage?.focus(),
    },
    { ...onNodes, id: "bypass", label: "Bypass", icon: RedoDot, keys: ["Mod+B"], run: toggle("bypassed") },
    { ...onNodes, id: "mute", label: "Mute", icon: CircleOff, keys: ["Mod+M"], run: toggle("muted") },
    { ...onNodes, id: "collapse", label: "Collapse", icon: FoldVertical, keys: ["Alt+C"], run: collapse },
    {
      id: "rename",
      label: "Rename",
      group: "Selection",
      icon: PenLine,
      keys: ["F2"],
      isEnabled: () =>
        isSingle() && real(editor.state.selection.nodes).length + editor.state.selection.groups.length === 1,
      run: () => startRenaming(editor),
    },
    { id: "group", label: "Group", group: "Selection", icon: Group, keys: ["Mod+G"], run: () => addGroup(editor) },
    {
      ...onNodes,
      id: "makeSubgraph",
      label: "Make a subgraph",
      group: "Subgraphs",
      icon: PackagePlus,
      keys: ["Mod+Shift+E"],
      run: () =>
        editor.apply({ type: "makeSubgraph", selection: held(editor), name: "New Subgraph" }) && editor.stage?.focus(),
    },
    {
      ...onInstances,
      id: "enter",
      label: "Open the subgraph",
      icon: LogIn,
      isEnabled: () => isSingle() && instances().length > 0,
      run: () => editor.enter([...editor.state.path, ...instances()]),
    },
    { ...onInstances, id: "unpack", label: "Unpack the subgraph", icon: PackageOpen, run: unpack },
    ...nudges,
  ];
}
