import { diffArrays } from "diff";

/** A stretch of one list, and what stands there in another. */
export interface Hunk {
  start: number;
  end: number;
  added: string[];
}

/** Where two lists differ, in order. Past `mostEdits`, all between their common ends is one hunk. */
export function findHunks(old: string[], fresh: string[], mostEdits: number): Hunk[] {
  const shorter = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === fresh[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const [removed, added] = [old.slice(head, old.length - tail), fresh.slice(head, fresh.length - tail)];
  if (removed.length + added.length === 0) return [];
  const steps = removed.length > 0 && added.length > 0 && diffArrays(removed, added, { maxEditLength: mostEdits });
  if (!steps) return [{ start: head, end: head + removed.length, added }];

  const hunks: Hunk[] = [];
  let at = head;
  let open: Hunk | undefined;
  for (const step of steps) {
    if (!step.added && !step.removed) {
      open = undefined;
      at += step.count;
      continue;
    }
    if (!open) {
      open = { start: at, end: at, added: [] };
      hunks.push(open);
    }
    if (step.added) open.added = open.added.concat(step.value);
    else at += step.count;
    open.end = at;
  }
  return hunks;
}
