import type { Picture } from "../../order.ts";
import type { Box } from "../../pixels/reframe.ts";
import type { Finding, GateOf } from "../finding.ts";
import { isAllowed } from "./is-allowed.ts";
import { isCredible } from "./is-credible.ts";
import type { ReadText, Word } from "./open-text-reader.ts";
import { pagesOf } from "./pages-of.ts";

const MOST_QUOTED = 5;

/** The `text` gate: how many words it shows besides the allowed ones. */
export async function checkText(picture: Picture, gate: GateOf<"text">, readText: ReadText): Promise<Finding> {
  const readings: Word[] = [];
  for (const page of await pagesOf(picture)) {
    const factor = picture.width / page.width;
    for (const word of await readText(page.png))
      if (isCredible(word)) readings.push({ ...word, box: scaled(word.box, factor) });
  }
  // Each page may read one word differently. An allowed reading wins, and otherwise the surest does.
  const allowed = readings.filter(({ text }) => isAllowed(text, gate.allowed ?? []));
  const words: Word[] = [];
  for (const word of readings.sort((one, other) => other.confidence - one.confidence))
    if (
      !allowed.some(({ box }) => covers(box, word.box)) &&
      !words.some(({ box }) => covers(box, word.box) || covers(word.box, box))
    )
      words.push(word);
  words.sort(({ box: one }, { box: other }) => one.top - other.top || one.left - other.left);
  return {
    passed: words.length === 0,
    value: words.length,
    limit: 0,
    summary:
      words.length > 0 ? describe(words) : `It shows no ${allowed.length > 0 ? "text but what is allowed" : "text"}.`,
    mark: () => (x, y) =>
      words.some(({ box: { left, top, width, height } }) => {
        const margin = Math.min(width, height) / 4;
        return x >= left - margin && x < left + width + margin && y >= top - margin && y < top + height + margin;
      }),
  };
}

function scaled({ left, top, width, height }: Box, factor: number): Box {
  return { left: left * factor, top: top * factor, width: width * factor, height: height * factor };
}

/** Whether one box holds most of another. */
function covers(one: Box, other: Box): boolean {
  const across = Math.min(one.left + one.width, other.left + other.width) - Math.max(one.left, other.left);
  const down = Math.min(one.top + one.height, other.top + other.height) - Math.max(one.top, other.top);
  return across > 0 && down > 0 && across * down * 2 > other.width * other.height;
}

function describe(words: Word[]): string {
  const quoted = words.slice(0, MOST_QUOTED).map(({ text }) => `"${text}"`);
  const more = words.length > MOST_QUOTED ? ` and ${words.length - MOST_QUOTED} more` : "";
  return `It shows text that is not allowed: ${quoted.join(", ")}${more}.`;
}
