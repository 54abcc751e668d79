import { getOwn } from "@gesso/graph-core";
import { Ban, CircleDot, Group, Palette, PenLine, SquareDashedMousePointer, StickyNote, Unplug } from "lucide-react";
import type { Editor } from "../../store/editor.ts";
import type { Subject } from "../../store/state.ts";
import { addAt } from "../add-at.ts";
import { commandLabel } from "../command-label.ts";
import { addGroup, held } from "../selection-commands.ts";
import { isEnabled } from "../use-keyboard.ts";
import { COLORS } from "./colors.ts";
import type { Item, MenuContext, Section } from "./item.ts";
import { inputItems, outputItems } from "./socket-items.ts";

/** The lines of the menu on something, in sections. */
export function menuFor(subject: Subject, context: MenuContext): Item[][] {
  return sectionsFor(subject, context)
    .map((section) => section.filter((item) => item !== false && item !== undefined))
    .filter((section) => section.length > 0);
}

function sectionsFor(subject: Subject, context: MenuContext): Section[] {
  const { editor, at, screen } = context;
  const commands = (...ids: string[]) => ids.map((id) => commandItem(editor, id));
  switch (subject.kind) {
    case "canvas": {
      const [add, paste] = commands("add", "paste");
      return [
        [
          add && { ...add, run: () => editor.show({ overlay: { kind: "search", at, screen } }) },
          { label: "Add a group", icon: Group, run: () => addGroup(editor, at) },
          { label: "Add a note", icon: StickyNote, run: () => addAt(editor, "Note", { at }) },
          paste && { ...paste, run: context.paste },
        ],
        commands("selectAll", "tidy", "find"),
        [renameItem(context, editor.state.path), ...commands("leave")],
      ];
    }
    case "node":
      return nodeSections(subject.node, context);
    case "widget":
      return [inputItems(subject, context), ...nodeSections(subject.node, context)];
    case "input":
      return [inputItems(subject, context)];
    case "output":
      return [outputItems(subject, context)];
    case "wire": {
      const to = { node: subject.node, input: subject.input };
      return [
        [
          {
            label: "Add a reroute",
            icon: CircleDot,
            run: () => editor.apply({ type: "reroute", to, at, before: subject.before }),
          },
          {
            label: "Disconnect",
            icon: Unplug,
            run: () => editor.apply({ type: "disconnect", at: { side: "input", ...to } }),
          },
        ],
      ];
    }
    case "group": {
      const select = {
        label: "Select its nodes",
        icon: SquareDashedMousePointer,
        run: () => editor.select(held(editor)),
      };
      return [
        [...commands("rename"), colorItem(editor), select],
        commands("bypass", "mute", "tidy", "makeSubgraph"),
        commands("copy", "duplicate", "delete"),
      ];
    }
    case "reroute":
      return [commands("delete")];
  }
}

function nodeSections(node: string, context: MenuContext): Section[] {
  const { editor } = context;
  const { path, selection } = editor.state;
  const commands = (...ids: string[]) => ids.map((id) => commandItem(editor, id));
  if (!getOwn(editor.canvas.nodes, node)) return [[renameItem(context, path), ...commands("leave")]];
  const isSeveral = selection.nodes.length > 1;
  return [
    [...commands("enter", "unpack"), !isSeveral && renameItem(context, [...path, node])],
    [...commands("bypass", "mute", "collapse", "rename"), colorItem(editor)],
    [...commands("group", "makeSubgraph"), isSeveral && commandItem(editor, "tidy")],
    commands("copy", "duplicate", "delete"),
  ];
}

function commandItem(editor: Editor, id: string): Item | undefined {
  const command = editor.state.commands.find((own) => own.id === id && isEnabled(own, editor.state));
  return (
    command && { label: commandLabel(editor, command), icon: command.icon, keys: command.keys?.[0], run: command.run }
  );
}

/** The colours that the selection can be given. */
export function colorItems(editor: Editor): Item[] {
  const paint = (name: string) => () =>
    editor.apply({ type: "color", selection: editor.state.selection, colors: COLORS[name] });
  const items = Object.entries(COLORS).map(([label, { group }]) => ({ label, swatch: group, run: paint(label) }));
  return [{ label: "No colour", icon: Ban, run: paint("") }, ...items];
}

function colorItem(editor: Editor): Item {
  return { label: "Colour", icon: Palette, items: colorItems(editor) };
}

/** Renames the subgraph that a path of instances leads into, if it leads into one. */
function renameItem({ editor, askName }: MenuContext, path: string[]): Item | undefined {
  const { graph } = editor.state.template;
  const id = path.reduce<string | undefined>(
    (outer, node) => getOwn((outer === undefined ? graph : getOwn(graph.subgraphs, outer))?.nodes ?? {}, node)?.class,
    undefined,
  );
  const subgraph = id === undefined ? undefined : getOwn(graph.subgraphs, id);
  if (id === undefined || !subgraph) return undefined;
  const naming = {
    title: "Rename the subgraph",
    description: "The search lists it by this name, and its instances show it unless they have a title of their own.",
    name: subgraph.name,
    save: (name: string) => editor.apply({ type: "renameSubgraph", subgraph: id, name }),
  };
  return { label: "Rename the subgraph…", icon: PenLine, run: () => askName(naming) };
}
