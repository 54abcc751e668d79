import type { Span } from "@gesso/graph-core/compare";
import { columnsIn, LINE_HEIGHT, textHeight } from "../graph/text-height.ts";
import { type NodeChange, type NodeView, SIZE, type ValueChange, type Widget } from "../graph/view.ts";
import { condense } from "./condense.ts";

/** All that a diff says of one node. */
export interface NodeMarks extends NodeChange {
  /** By the name of the row. */
  values: Map<string, ValueChange & { label: string }>;
  /** The inputs whose wires may differ. */
  links: Set<string>;
}

/** The height to which a changed text may grow. */
const TEXT_ROOM = 162;
const LEAST_WIDTH = 240;

/** A node with its changes in place. It grows where they need room, and a collapsed one shows only them. */
export function markNode(node: NodeView, marks: NodeMarks | undefined): NodeView {
  if (!marks) return { ...node, change: {} };
  const { values, links, ...change } = marks;
  const inputs = node.inputs.map((port) => (links.has(port.name) ? { ...port, isChanged: true } : port));
  if (values.size === 0 || node.kind === "reroute") return { ...node, inputs, change };

  const width = node.collapsed ? Math.max(node.width, LEAST_WIDTH) : node.width;
  const last = node.widgets.at(-1);
  const sockets = Math.max(node.inputs.length, node.outputs.length) * SIZE.slot + SIZE.gap;
  const end = last ? last.y + last.height : SIZE.title + (node.collapsed ? 0 : sockets) + SIZE.gap;
  const missing = [...values].filter(([name]) => !node.widgets.some((widget) => widget.name === name));
  const rows = [
    ...node.widgets,
    ...missing.map(([name, { label }], at) => blankRow(name, label, end + SIZE.gap + at * (SIZE.widget + SIZE.gap))),
  ];
  let growth = 0;
  const widgets = rows.map((row) => {
    const value = values.get(row.name);
    const shown = { ...row, ...(value && fit(row, value, width)), y: row.y + growth };
    growth += shown.height - row.height;
    return shown;
  });
  const rowOf = (name: string) => (node.collapsed ? undefined : widgets.find((widget) => widget.name === name));
  const bottom = widgets.reduce((most, { y, height }) => Math.max(most, y + height + 2 * SIZE.gap), 0);
  return {
    ...node,
    width,
    height: Math.max(node.height, bottom),
    inputs: inputs.map((port) => ({ ...port, y: (rowOf(port.name)?.y ?? port.y - SIZE.widget / 2) + SIZE.widget / 2 })),
    widgets,
    change,
  };
}

function blankRow(name: string, label: string, y: number): Widget {
  return { name, label, y, height: SIZE.widget, text: undefined, multiline: false, param: undefined };
}

function fit(row: Widget, { from, to, words }: ValueChange, width: number): Pick<Widget, "change" | "height"> {
  const columns = columnsIn(width);
  if (!words) {
    const texts = [from, to].flatMap((text) => (text === undefined ? [] : text || "empty"));
    const fits = row.label.length + texts.join("").length + 6 <= columns;
    const height = fits ? SIZE.widget : (texts.length + 1) * (LINE_HEIGHT + 1) + SIZE.gap;
    return { change: { from, to }, height: row.multiline ? Math.max(row.height, height) : height };
  }
  const room = Math.max(TEXT_ROOM, row.height);
  const heightOf = (spans: Span[]) => textHeight(spans.map(({ text }) => text).join(""), width);
  const tries = [Infinity, 4 * columns, 2 * columns, columns].map((context) => condense(words, Math.floor(context)));
  const shown = tries.find((spans) => heightOf(spans) <= room) ?? condense(words, 16);
  return { change: { words: shown }, height: Math.max(row.height, Math.min(heightOf(shown), room)) };
}
