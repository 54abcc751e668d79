import { findHunks, type Hunk } from "../diff/find-hunks.ts";
import type { Three } from "./merge.ts";
import { pickSide, sameData } from "./pick.ts";

/** The search is quadratic in the number of edits. Past this, a side's edits count as one. */
const MOST_EDITS = 1000;

/** Merges two edits of a text line by line, also on neighbouring lines. Undefined if they touch the same one. */
export function mergeText(texts: Three<string>): string | undefined {
  const side = pickSide(texts);
  if (side) return texts[side];
  const base = texts.base.split("\n");
  const hunks = [texts.ours, texts.theirs]
    .flatMap((text) => findHunks(base, text.split("\n"), MOST_EDITS).flatMap(lineByLine))
    .sort((a, b) => a.start - b.start || a.end - b.end);
  const pieces: string[][] = [];
  let last: Hunk | undefined;
  for (const hunk of hunks) {
    if (last && sameData(last, hunk)) continue;
    if (last && clash(last, hunk)) return undefined;
    pieces.push(base.slice(last?.end ?? 0, hunk.start), hunk.added);
    last = hunk;
  }
  return [...pieces.flat(), ...base.slice(last?.end ?? 0)].join("\n");
}

/** Lines that were each edited in place are separate edits. */
function lineByLine(hunk: Hunk): Hunk[] {
  const { start, end, added } = hunk;
  if (end - start !== added.length) return [hunk];
  return added.map((line, at) => ({ start: start + at, end: start + at + 1, added: [line] }));
}

/** Two that both add lines at one border clash too: their order is open, and they may be the same lines. */
function clash(first: Hunk, second: Hunk): boolean {
  const grows = ({ start, end, added }: Hunk) => added.length > end - start;
  return second.start < first.end || (second.start === first.end && grows(first) && grows(second));
}
