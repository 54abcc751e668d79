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
    .flatMap((text) => anchoredHunks(base, text.split("\n")).flatMap((hunk) => lineByLine(hunk, base)))
    .sort((a, b) => a.start - b.start || a.end - b.end);
  const pieces: string[][] = [];
  let last: Hunk | undefined;
  for (const hunk of hunks) {
    if (last && sameData(last, hunk)) continue;
    if (last && clash(last, hunk)) return undefined;
    pieces.push(base.slice(last?.end ?? 0, hunk.start), hunk.added);
    last = hunk;
  }
  const merged = [...pieces.flat(), ...base.slice(last?.end ?? 0)];
  // A line that both sides added, or moved, to different places would be there twice.
  const [ours, theirs] = [countLines(texts.ours.split("\n")), countLines(texts.theirs.split("\n"))];
  for (const [line, count] of countLines(merged))
    if (line.trim() && count > Math.max(ours.get(line) ?? 0, theirs.get(line) ?? 0)) return undefined;
  return merged.join("\n");
}

function countLines(lines: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
  return counts;
}

/** Lines up two texts by the lines that each has once. By blank lines, the two sides could be lined up in different ways. */
function anchoredHunks(old: string[], fresh: string[]): Hunk[] {
  const [inOld, inFresh] = [countLines(old), countLines(fresh)];
  const isAnchor = (line: string) => line.trim() !== "" && inOld.get(line) === 1 && inFresh.get(line) === 1;
  const candidates = old.filter(isAnchor);
  const moved = findHunks(candidates, fresh.filter(isAnchor), MOST_EDITS);
  const loose = new Set(moved.flatMap(({ start, end }) => candidates.slice(start, end)));
  const hunks: Hunk[] = [];
  let [from, to] = [0, 0];
  for (const anchor of [...candidates.filter((line) => !loose.has(line)), undefined]) {
    const [upTo, until] =
      anchor === undefined ? [old.length, fresh.length] : [old.indexOf(anchor, from), fresh.indexOf(anchor, to)];
    for (const { start, end, added } of findHunks(old.slice(from, upTo), fresh.slice(to, until), 0))
      hunks.push({ start: from + start, end: from + end, added });
    [from, to] = [upTo + 1, until + 1];
  }
  return hunks;
}

/** Lines that were each edited in place are separate edits. */
function lineByLine(hunk: Hunk, base: string[]): Hunk[] {
  const { start, end, added } = hunk;
  if (end - start !== added.length) return [hunk];
  return added.flatMap((line, at) =>
    line === base[start + at] ? [] : { start: start + at, end: start + at + 1, added: [line] },
  );
}

/** Two that both add lines at one border clash too: their order is open, and they may be the same lines. */
function clash(first: Hunk, second: Hunk): boolean {
  const grows = ({ start, end, added }: Hunk) => added.length > end - start;
  return second.start < first.end || (second.start === first.end && grows(first) && grows(second));
}
