import type { Shape } from "../graph/shapes.ts";

/** ComfyUI's own measures. */
const SOCKET_ROW = 20;
const WIDGET_ROW = 24;
const LETTER = 8;
const TEXT_BOX = 130;
const PICTURE = 240;

/** A size that fits a node's title, sockets and widgets as ComfyUI draws them, and its picture if it shows one. */
export function measureNode(shape: Shape, title: string): { width: number; height: number } {
  const sockets = shape.inputs.filter((spec) => !spec.widget);
  const widgets = shape.inputs.filter((spec) => spec.widget);
  const longest = (named: { name: string }[]) =>
    named.reduce((most, { name }) => Math.max(most, name.length), 0) * LETTER;
  const showsPicture =
    widgets.some((spec) => spec.upload === "image") ||
    (shape.outputs.length <= 1 && /^(Save|Preview) ?Image/.test(shape.title));
  const width = Math.max(
    widgets.some((spec) => spec.multiline) ? 400 : widgets.length > 0 || showsPicture ? 320 : 180,
    title.length * LETTER + 60,
    longest(sockets) + longest(shape.outputs) + 60,
    longest(widgets) + 150,
  );
  let height = Math.max(sockets.length, shape.outputs.length, 1) * SOCKET_ROW + (widgets.length > 0 ? 14 : 6);
  for (const { multiline, control, upload } of widgets) {
    height += (multiline ? TEXT_BOX : WIDGET_ROW) + (control ? WIDGET_ROW : 0) + (upload ? WIDGET_ROW : 0);
  }
  return { width: roundUp(Math.min(width, 600)), height: roundUp(height + (showsPicture ? PICTURE : 0)) };
}

function roundUp(length: number): number {
  return Math.ceil(length / 10) * 10;
}
