import fc from "fast-check";
import { WorkflowError } from "../finding.ts";
import { isJsonObject } from "../json/json.ts";
import { setOwn } from "../json/records.ts";

/** Options for `fc.assert`: the same few runs each time, unless FUZZ_RUNS and FUZZ_SEED ask for a long search. */
export function seeded(numRuns) {
  return { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? numRuns) };
}

/** The result of `work`, or nothing if it refuses its input. Any other exception fails the test. */
export function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof WorkflowError) return undefined;
    throw error;
  }
}

/** fast-check favours small numbers, which would leave the end of an input untouched. */
const anywhere = fc.noBias(fc.nat());

/** A list or a text with a few runs of it cut out, or replaced by one of `pieces`. */
export function spliced(whole, pieces) {
  const edit = fc.tuple(anywhere, fc.constantFrom(0, 1, 1, 1, 2, 4, 30), pieces);
  return fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) =>
    edits.reduce((old, [place, cut, piece]) => {
      const at = place % (old.length + 1);
      return old.slice(0, at).concat(piece, old.slice(at + cut));
    }, whole),
  );
}

const NAMES = ["", "__proto__", "constructor", "toString", "1", "2", "-10", "-20", "1:2", "*", "a.b"];
const ODD = [null, true, -1, 0, 1, 2, 3, 4, -10, -20, 0.5, 1e9, 1e308, NaN, 2n ** 64n, [], {}, [[]], [null], ["1", 0]];

/** A document with a few of its values replaced, removed, renamed, repeated, or copied from elsewhere in it. */
export function mutated(document) {
  const kind = fc.constantFrom("replace", "replace", "remove", "rename", "repeat", "copy", "copy");
  const edit = fc.tuple(kind, anywhere, anywhere, fc.constantFrom(...ODD, ...NAMES));
  return fc.array(edit, { minLength: 1, maxLength: 5 }).map((edits) => {
    const root = structuredClone(document);
    for (const [how, where, other, odd] of edits) {
      const places = placesIn(root);
      if (places.length === 0) break;
      const [holder, key] = places[where % places.length];
      const alike = places.filter(([, name]) => name === key);
      const [source, sourceKey] = alike[other % alike.length];
      const old = holder[key];
      if (how === "replace" || how === "copy")
        setOwn(holder, key, structuredClone(how === "copy" ? source[sourceKey] : odd));
      else if (Array.isArray(holder))
        holder.splice(Number(key), how === "repeat" ? 0 : 1, ...(how === "repeat" ? [structuredClone(old)] : []));
      else if (delete holder[key] && how !== "remove") setOwn(holder, NAMES[other % NAMES.length], old);
    }
    return root;
  });
}

function placesIn(holder) {
  if (!Array.isArray(holder) && !isJsonObject(holder)) return [];
  return Object.keys(holder).flatMap((key) => [[holder, key], ...placesIn(holder[key])]);
}
