import { getOwn, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS, type Subgraph, type Target } from "@gesso/graph-core";
import { NEW_SOCKET, needsLiteral, resolveNode, Shapes, type WireEnd } from "@gesso/graph-core/edit";
import {
  ArrowDownFromLine,
  ArrowUpFromLine,
  Braces,
  Cable,
  PenLine,
  SlidersHorizontal,
  Trash2,
  Unplug,
  X,
} from "lucide-react";
import { canExpose, exposeWidget, unexposeWidget } from "../../panel/expose.ts";
import type { Editor } from "../../store/editor.ts";
import type { Item, MenuContext, Section } from "./item.ts";

const openSubgraph = ({ canvas }: Editor): Subgraph | undefined => ("name" in canvas ? canvas : undefined);

/** What can be done to an input or a widget. */
export function inputItems({ node: id, input }: Target, context: MenuContext): Section {
  const { editor } = context;
  const { template, catalog, marks } = editor.state;
  const subgraph = openSubgraph(editor);
  const end: WireEnd = { side: "input", node: id, input };
  if (subgraph && id === SUBGRAPH_OUTPUTS) {
    const index = subgraph.outputs.findIndex(({ name }) => name === input && name !== NEW_SOCKET);
    return [
      ...wireItems(end, Boolean(subgraph.outputs[index]?.link), context),
      ...edgeItems("outputs", index, context),
    ];
  }
  const saved = getOwn(editor.canvas.nodes, id);
  if (!saved) return [];
  const node = resolveNode(saved, catalog);
  const shape = new Shapes(template.graph.subgraphs, catalog).of(node);
  const spec = shape.inputs.find(({ name }) => name === input);
  if (!spec) return [];
  const { link, value, literal } = getOwn(node.inputs, input) ?? {};
  const at = { node: id, input };
  const takesWire = !spec.widget || ["node", "subgraph", "unresolved"].includes(shape.kind);
  const isExposed = marks.get(id)?.params.some((param) => param.input === input);
  const isPromoted = spec.widget && link?.node === SUBGRAPH_INPUTS;
  const mayExpose = canExpose(spec) && !link && !node.unresolved && (takesWire || shape.kind === "primitive");
  return [
    (isExposed || mayExpose) && {
      label: isExposed ? "Edit the parameter" : "Expose as a parameter",
      icon: SlidersHorizontal,
      run: () => exposeWidget(editor, id, input),
    },
    isExposed && { label: "Stop exposing", icon: X, run: () => unexposeWidget(editor, id, input) },
    subgraph && spec.widget && takesWire && !link
      ? {
          label: "Promote to the subgraph's node",
          icon: ArrowUpFromLine,
          run: () => editor.apply({ type: "promote", ...at }),
        }
      : undefined,
    isPromoted && {
      label: "Stop promoting",
      icon: ArrowDownFromLine,
      run: () => editor.apply({ type: "demote", ...at }),
    },
    spec.dynamicPrompts &&
      typeof value === "string" &&
      needsLiteral(value) && {
        label: literal ? "Read {a|b} as choices" : "Send the text exactly as it is",
        icon: Braces,
        run: () => editor.apply({ type: "set", ...at, value, literal: !literal }),
      },
    ...(takesWire && !isPromoted ? wireItems(end, link !== undefined, context) : []),
  ];
}

/** What can be done to an output. */
export function outputItems({ node, output }: { node: string; output: number }, context: MenuContext): Section {
  const { editor } = context;
  const subgraph = openSubgraph(editor);
  const ends = [
    ...Object.values(editor.canvas.nodes).flatMap(({ inputs }) => Object.values(inputs)),
    ...(subgraph?.outputs ?? []),
  ];
  const isWired = ends.some(({ link }) => link?.node === node && link.output === output);
  const to = { node: SUBGRAPH_OUTPUTS, input: NEW_SOCKET };
  const asOutput: Item = {
    label: "Make it an output of the subgraph",
    icon: ArrowUpFromLine,
    run: () => editor.apply({ type: "connect", from: { node, output }, to }),
  };
  return [
    ...wireItems({ side: "output", node, output }, isWired, context),
    ...(node === SUBGRAPH_INPUTS ? edgeItems("inputs", output, context) : [subgraph && asOutput]),
  ];
}

function wireItems(wire: WireEnd, isWired: boolean, { editor, at, screen }: MenuContext): Section {
  return [
    { label: "Connect to…", icon: Cable, run: () => editor.show({ overlay: { kind: "search", at, screen, wire } }) },
    isWired && { label: "Disconnect", icon: Unplug, run: () => editor.apply({ type: "disconnect", at: wire }) },
  ];
}

function edgeItems(side: "inputs" | "outputs", index: number, { editor, askName }: MenuContext): Section {
  const socket = openSubgraph(editor)?.[side][index];
  if (!socket) return [];
  const noun = side === "inputs" ? "input" : "output";
  const naming = {
    title: `Rename the ${noun}`,
    description: "Every instance of the subgraph shows this name. Wires stay as they are.",
    name: socket.label ?? socket.name,
    save: (label: string) => editor.apply({ type: "renameSocket", side, index, label }),
  };
  return [
    { label: `Rename the ${noun}…`, icon: PenLine, run: () => askName(naming) },
    { label: `Remove the ${noun}`, icon: Trash2, run: () => editor.apply({ type: "removeSocket", side, index }) },
  ];
}
