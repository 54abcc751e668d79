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
    const score = extended ? gap / 2 : distance(target, other) / longer;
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

function distance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, at) => at);
  let last = b.length;
  for (let i = 0; i < a.length; i++) {
    let diagonal = i;
    last = i + 1;
    for (let j = 0; j < b.length; j++) {
      const above = row[j + 1] ?? 0;
      last = Math.min(above + 1, last + 1, diagonal + (a[i] === b[j] ? 0 : 1));
      row[j + 1] = last;
      diagonal = above;
    }
  }
  return last;
}
