import type { Inputs } from "@gesso/templates";
import type { Binding } from "./plan-run.ts";

/** What a search of the history looks in. */
export function searchWords(inputs: Inputs, { files, preset }: Binding): string {
  const values = Object.entries(inputs).map(
    ([name, value]) => files.find(({ param }) => param === name)?.name ?? value,
  );
  return foldForSearch([...values, preset ?? ""].join("\n"));
}

/** Text in one case and Unicode form, so that either database matches it alike. */
export function foldForSearch(text: string): string {
  return text.normalize("NFKC").toLowerCase().replaceAll("\0", " ");
}

/** The words and quoted phrases of a search. */
export function searchTerms(text: string): string[] {
  return [...foldForSearch(text).matchAll(/["“]([^"”]+)["”]|[^\s"“”]+/g)].map(([word, phrase]) => phrase ?? word);
}
