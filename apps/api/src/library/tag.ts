import { z } from "zod";
import { foldForSearch } from "../runs/search-words.ts";

/** A tag in the one form in which it is kept, so that `#Hero` and `hero` are the same. */
export function foldTag(written: string): string {
  return foldForSearch(written)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/^[ #]+/, "")
    .trimEnd();
}

/** A tag as someone wrote it. */
export const tagSchema = z
  .string()
  .max(500)
  .transform(foldTag)
  .pipe(z.string().min(1, "a tag needs a letter or a digit").max(40, "keep a tag to 40 characters"));
