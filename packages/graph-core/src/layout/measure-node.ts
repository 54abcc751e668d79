import type { Shape } from "../graph/shapes.ts";

/** ComfyUI's own measures. */
const SOCKET_ROW = 20;
const WIDGET_ROW = 24;
const LETTER = 8;
const TEXT_BOX = 130;
const PICTURE = 240;
const PLAYER = 70;
const VIEWPORT = 360;

/** A size that fits a node's title, sockets and widgets as ComfyUI draws them, and what it shows below them. */
export function measureNode(shape: Shape, title: string): { width: number; height: number } {
  const sockets = shape.inputs.filter((spec) => !spec.widget);
  const widgets = shape.inputs.filter((spec) => spec.widget);
  const longest = (named: { name: string }[]) =>
    named.reduce((most, { name }) => Math.max(most, name.length), 0) * LETTER;
  const display = displayHeight(shape);
  const width = Math.max(
    widgets.some((spec) => spec.multiline) ? 400 : widgets.length > 0 || display > 0 ? 320 : 180,
    title.length * LETTER + 60,
    longest(sockets) + longest(shape.outputs) + 60,
    longest(widgets) + 150,
  );
  let height = Math.max(sockets.length, shape.outputs.length, 1) * SOCKET_ROW + (widgets.length > 0 ? 14 : 6);
  for (const { multiline, control, upload } of widgets) {
    height += (multiline ? TEXT_BOX : WIDGET_ROW) + (control ? WIDGET_ROW : 0) + (upload ? WIDGET_ROW : 0);
  }
  return { width: roundUp(Math.min(width, 600)), height: roundUp(height + display) };
}

/** The room for the picture, player or text that the browser shows in a loader, a saver or a preview. */
function displayHeight({ title, inputs }: Shape): number {
  if (inputs.some(({ type }) => type.startsWith("LOAD_3D"))) return VIEWPORT;
  const upload = inputs.find((spec) => spec.upload)?.upload;
  const shown = upload ?? (/^(Save|Preview)/.test(title) ? title : "");
  if (/3D|GLB/.test(shown)) return VIEWPORT;
  if (/image|video|animated|webm|mask/i.test(shown)) return PICTURE;
  if (/audio/i.test(shown)) return PLAYER;
  return /text|any/i.test(shown) ? TEXT_BOX : 0;
}

function roundUp(length: number): number {
  return Math.ceil(length / 10) * 10;
}
