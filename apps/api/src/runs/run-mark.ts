const MARK = /_run-([0-9a-f]{10})(?:-\d+)?/g;
const LONGEST_MARK = 24;

/** A saver's prefix with the end of a run's id, and the number of any attempt after the first. */
export function withRunMark(prefix: string, runId: string, attempt: number): string {
  // A workflow that was imported from one of our own pictures has an earlier run's mark.
  return `${withoutRunMarks(prefix)}_run-${runId.slice(-10)}${attempt > 1 ? `-${attempt}` : ""}`;
}

/** Text as it would be had no run marked it. */
export function withoutRunMarks(text: string): string {
  return text.replace(MARK, "");
}

/** The ends of the ids of the runs that have marked a text. */
export function readRunMarks(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(MARK), ([, end = ""]) => end))];
}

/** Bytes as Latin-1 text, in pieces of which none ends inside a mark. */
export async function* markedPieces(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let rest = "";
  for await (const chunk of bytes) {
    const text = rest + Buffer.from(chunk).toString("latin1");
    const safe = Math.max(0, text.length - LONGEST_MARK);
    const from = Math.max(0, safe - LONGEST_MARK);
    const begun = text.slice(from, safe + 4).lastIndexOf("_run-");
    const cut = begun < 0 ? safe : from + begun;
    yield text.slice(0, cut);
    rest = text.slice(cut);
  }
  yield rest;
}
