import { z } from "zod";
import { foldForSearch } from "../runs/search-words.ts";

/** Draws nothing by itself. Joiners and the selectors of emoji are among these, and do matter beside other characters. */
const UNSEEN = /^[\s\p{Default_Ignorable_Code_Point}]*$/u;

/** A tag in the one form in which it is kept, so that `#Hero` and `hero` are the same. Folding it again changes nothing. */
export function foldTag(written: string): string {
  const tag = foldForSearch(written.replace(/[\p{Cs}\p{Bidi_Control}\u200b]/gu, ""))
    // A small letter may join with an accent that its capital did not.
    .normalize("NFKC")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/^[ #]+/, "")
    .trimEnd();
  return UNSEEN.test(tag) ? "" : tag;
}

/** A tag as someone wrote it. */
export const tagSchema = z
  .string()
  .max(500)
  .transform(foldTag)
  .pipe(z.string().min(1, "a tag needs a letter or a digit").max(40, "keep a tag to 40 characters"));
