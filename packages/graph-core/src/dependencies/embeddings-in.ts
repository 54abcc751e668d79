import { expandWildcards } from "../variables/wildcards.ts";

/** It must start a word or follow a weight's bracket. Its name ends at a space, a bracket, `<` or `[`. */
const MENTION = /(?<=^|\s|(?<!\\)[()])embedding:\s*((?:\\[()]|[^\s()<[])+)(\))?/g;

/** The embeddings that ComfyUI's tokenizer would load for a text. With `hasWildcards`, those of every option. */
export function embeddingsIn(text: string, hasWildcards: boolean): string[] {
  if (!text.includes("embedding:")) return [];
  const sent = hasWildcards ? expandWildcards(text.replace(/[{|}]/g, " "), () => 0) : text;
  const names = [...sent.matchAll(MENTION)].map(([, word = "", closes]) =>
    withoutCommas((closes ? word.replace(/:[+-]?[\d.]{1,20}$/, "") : word).replace(/\\([()])/g, "$1")),
  );
  return [...new Set(names.filter(Boolean))];
}

function withoutCommas(name: string): string {
  let end = name.length;
  while (name[end - 1] === ",") end--;
  return name.slice(0, end).replace(/^,+/, "");
}
