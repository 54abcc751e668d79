import type { Finding } from "../finding.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import type { Fix } from "./fix.ts";

/** Something with every certain fix applied, and the findings that this did away with. */
export interface Fixed<T> {
  result: T;
  fixed: Finding[];
}

/** What is wrong with one state of a workflow, and how to get to the next. */
export interface Round<T> {
  findings: Finding[];
  apply(fixes: Fix[]): T;
}

/** A default can bring inputs that need defaults in turn, but dynamic combos do not nest deeper than this. */
const MOST_ROUNDS = 8;

/** Applies fixes until none is left. A fix counts only once its finding is gone, and a round with no such fix is undone. */
export function untilFixed<T>(start: T, look: (state: T) => Round<T>): Fixed<T> {
  const done: Fixed<T> = { result: start, fixed: [] };
  let round = look(start);
  for (let count = 0; count < MOST_ROUNDS; count++) {
    const fixable = round.findings.filter(({ fix }) => fix);
    if (fixable.length === 0) break;
    const next = round.apply(fixable.flatMap(({ fix }) => fix ?? []));
    round = look(next);
    const left = new Set(round.findings.map(({ fix }) => stringifyJson(fix)));
    const gone = fixable.filter(({ fix }) => !left.has(stringifyJson(fix)));
    if (gone.length === 0) break;
    done.result = next;
    done.fixed = done.fixed.concat(gone);
  }
  return done;
}
