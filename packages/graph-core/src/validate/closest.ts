/** Comparing costs the product of two lengths, and names differ well before this. */
const LONGEST = 100;

/** The candidate that a mistyped or moved name most likely meant, if any is near. */
export function closest(wanted: string, candidates: Iterable<string>): string | undefined {
  const target = essence(wanted);
  let best: { candidate: string; score: number } | undefined;
  for (const candidate of candidates) {
    const other = essence(candidate);
    const longer = Math.max(target.length, other.length, 1);
    const bar = best?.score ?? 0.5;
    const gap = Math.abs(target.length - other.length) / longer;
    // A name with a version added to it is near, however short the name.
    const extended =
      Math.min(target.length, other.length) > 2 && (other.startsWith(target) || target.startsWith(other));
    if (!extended && gap >= bar) continue;
    const score = extended ? gap / 2 : distance(target, other, bar * longer) / longer;
    if (score < bar) best = { candidate, score };
  }
  return best?.candidate;
}

/** Folders and long extensions are left out: a file that moved is still the same file. */
function essence(name: string): string {
  const start = Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\")) + 1;
  return name
    .slice(start, start + LONGEST)
    .toLowerCase()
    .replace(/\.safetensors$/, "");
}

/** The edits between two names, with a swap of neighbours as one. It gives up once they are sure to reach `bar`. */
function distance(a: string, b: string, bar: number): number {
  let before: number[] = [];
  let above: number[] = [];
  for (let j = 0; j <= b.length; j++) above.push(j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    let last = i + 1;
    let least = last;
    for (let j = 0; j < b.length; j++) {
      const same = a.charCodeAt(i) === b.charCodeAt(j);
      last = Math.min((above[j + 1] ?? 0) + 1, last + 1, (above[j] ?? 0) + (same ? 0 : 1));
      if (i > 0 && j > 0 && a.charCodeAt(i) === b.charCodeAt(j - 1) && a.charCodeAt(i - 1) === b.charCodeAt(j))
        last = Math.min(last, (before[j - 1] ?? 0) + 1);
      row.push(last);
      if (last < least) least = last;
    }
    if (least >= bar) return Number.POSITIVE_INFINITY;
    before = above;
    above = row;
  }
  return above[b.length] ?? 0;
}
