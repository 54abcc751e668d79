import { type Inputs, normalized } from "@gesso/templates";
import type { RunPlan } from "./plan-run.ts";

/** What a search of the history looks in. */
export function searchWords(inputs: Inputs, { files, preset, report, assetName }: RunPlan): string {
  const values = Object.entries(inputs).map(
    ([name, value]) => files.find(({ param }) => param === name)?.name ?? value,
  );
  const added = [report?.final, report?.type, ...(report?.poses ?? []), assetName].filter(
    (text) => text && !values.includes(text),
  );
  return foldForSearch([...values, preset ?? "", ...added].join("\n"));
}

/** Text in one case and Unicode form, so that either database matches it alike. */
export function foldForSearch(text: string): string {
  return normalized(text, "NFKC").toLowerCase().replaceAll("\0", " ");
}

/** The words and quoted phrases of a search. */
export function searchTerms(text: string): string[] {
  return [...foldForSearch(text).matchAll(/["“]([^"”]+)["”]|[^\s"“”]+/g)].map(([word, phrase]) => phrase ?? word);
}
