/** About how high a line of a widget's text is. */
export const LINE_HEIGHT = 17;

const LETTER = 6.9;
const [PADDING_X, PADDING_Y] = [36, 8];

/** About how many letters fit across a widget of a node this wide. */
export function columnsIn(width: number): number {
  return Math.max(8, (width - PADDING_X) / LETTER);
}

/** About how high a widget must be to show a text, on a node this wide. Nothing is measured. */
export function textHeight(text: string, width: number): number {
  const lines = text.split("\n").map((line) => Math.max(1, Math.ceil(line.length / columnsIn(width))));
  return lines.reduce((sum, count) => sum + count, 0) * LINE_HEIGHT + PADDING_Y;
}
