import {
  type GraphNode,
  type InputDescription,
  type Json,
  type NodeDescription,
  type NodeLayout,
  stringifyJson,
} from "@gesso/graph-core";
import type { Marks } from "./marks.ts";
import { tint } from "./tint.ts";
import { type NodeView, type Port, SIZE, type Widget } from "./view.ts";

/** What is known of a node before it is drawn. */
export interface NodeFacts {
  id: string;
  node: Pick<GraphNode, "class" | "mode">;
  description: Omit<NodeDescription, "kind"> & Pick<NodeView, "kind">;
  layout: NodeLayout;
  marks: Marks | undefined;
  /** The outputs that a wire leaves. */
  wired: ReadonlySet<number> | undefined;
}

const MAX_TEXT = 20_000;
const MIN_PICTURE = 60;

/** The id of an input's port. React Flow puts it in a selector, so it is a position and not the file's own name. */
export const inputPort = (index: number) => `in-${index}`;

/** The id of an output's port. */
export const outputPort = (index: number) => `out-${index}`;

/** The name of the row that shows what happens to an input after each run. */
export const controlRow = (input: string) => `${input}\ncontrol`;

/** Lays out a node as ComfyUI does: sockets, then widgets, at its saved size or the least that holds them. */
export function viewNode({ id, node, description, layout, marks, wired }: NodeFacts): NodeView {
  const { title, kind, inputs, outputs } = description;
  const collapsed = Boolean(layout.collapsed) && kind !== "reroute";
  const isFlat = collapsed || kind === "reroute";
  const sockets = inputs.filter((input) => !input.widget);
  const top = SIZE.title + SIZE.gap * 1.5 + Math.max(sockets.length, outputs.length) * SIZE.slot;
  const stack = stackWidgets(isFlat ? [] : inputs, marks, { top, bottom: SIZE.title + layout.height });
  const box =
    kind === "reroute"
      ? { y: layout.y, width: Math.max(layout.width, 20), height: Math.max(layout.height, 20) }
      : collapsed
        ? {
            y: layout.y - SIZE.title,
            width: Math.min(Math.max(layout.width, 120), titleWidth(title) + (kind === "subgraph" ? 90 : 60)),
            height: SIZE.title,
          }
        : { y: layout.y - SIZE.title, width: Math.max(layout.width, 120), height: stack.bottom };
  const slotY = (row: number) => (isFlat ? box.height / 2 : SIZE.title + (row + 0.7) * SIZE.slot);
  const inputPorts = inputs.flatMap((input, index): Port[] => {
    if (input.widget && !input.link) return [];
    const widget = stack.widgets.find(({ name }) => name === input.name);
    const y = widget ? widget.y + SIZE.widget / 2 : slotY(sockets.indexOf(input));
    return [
      {
        id: inputPort(index),
        name: input.name,
        label: input.label,
        type: input.type,
        y,
        isWired: Boolean(input.link),
        isBare: isFlat || input.widget,
      },
    ];
  });
  const shown = new Set(stack.widgets.map((widget) => widget.param));
  return {
    ...box,
    x: layout.x,
    id,
    title,
    kind,
    collapsed,
    className: node.class,
    mode: node.mode,
    tint: tint(layout.background) ?? tint(layout.color),
    inputs: inputPorts,
    outputs: outputs.map(({ name, label = name, type }, index) => ({
      id: outputPort(index),
      name,
      label,
      type,
      y: slotY(index),
      isWired: wired?.has(index) ?? false,
      isBare: isFlat,
    })),
    widgets: stack.widgets,
    hiddenParams: [...new Set(marks?.params.map(({ name }) => name))].filter((name) => !shown.has(name)),
    severity: marks?.severity,
    picture: marks?.picture && box.height - stack.end >= MIN_PICTURE ? { ...marks.picture, y: stack.end } : undefined,
  };
}

/** About how wide a title is. Nothing is measured. */
function titleWidth(title: string): number {
  const widthOf = (letter: string) =>
    /[ .,:;()|'ijlftr1I]/.test(letter) ? 4.4 : /[a-z\d_-]/.test(letter) ? 7.6 : letter < "\u0800" ? 9 : 14;
  return Math.ceil([...title.slice(0, 200)].reduce((sum, letter) => sum + widthOf(letter), 0));
}

/** Widgets of one line take a fixed height, and texts share what is left. */
function stackWidgets(inputs: InputDescription[], marks: Marks | undefined, space: { top: number; bottom: number }) {
  const rows = inputs
    .filter((input) => input.widget)
    .flatMap(({ name, label, value, link, multiline, control }) => {
      const param = marks?.params.find(({ input }) => input === name)?.name;
      const row = {
        name,
        label,
        param,
        text: link ? undefined : showValue(value),
        multiline: Boolean(multiline) && !link,
      };
      return control
        ? [row, { name: controlRow(name), label: "after each run", param: undefined, text: control, multiline: false }]
        : [row];
    });
  const texts = rows.filter((row) => row.multiline).length;
  const spare = space.bottom - space.top - SIZE.gap - rows.length * SIZE.gap - (rows.length - texts) * SIZE.widget;
  const widgets: Widget[] = [];
  let y = space.top;
  for (const row of rows) {
    const height = row.multiline ? Math.max(SIZE.text, spare / texts) : SIZE.widget;
    widgets.push({ ...row, y, height });
    y += height + SIZE.gap;
  }
  return { widgets, end: y, bottom: Math.max(space.bottom, y + (rows.length > 0 ? 2 : 0)) };
}

/** A value as a widget shows it. */
export function showValue(value: Json | undefined): string {
  if (value === undefined || value === null) return "";
  // A slider leaves values such as 0.7500000000000001.
  if (typeof value === "number" && !Number.isInteger(value)) return String(Number(value.toPrecision(12)));
  return (typeof value === "string" ? value : stringifyJson(value)).slice(0, MAX_TEXT);
}
