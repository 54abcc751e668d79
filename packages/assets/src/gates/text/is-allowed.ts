/** Characters that OCR takes for one another. */
const LOOK_ALIKES: Record<string, string> = { 0: "o", 1: "i", l: "i", 5: "s" };

/**
 * Whether a reading is one of the allowed words, whatever its case, accents and punctuation. OCR splits and joins words, and
 * loses their ends, so a stretch of an allowed phrase counts, as does a word of five or more letters with one misread.
 */
export function isAllowed(text: string, allowed: string[]): boolean {
  const read = fold(text);
  return allowed.some(
    (phrase) =>
      fold(phrase).includes(read) ||
      phrase.split(/\s+/).some((word) => fold(word).length >= 5 && isOneEditFrom(fold(word), read)),
  );
}

function fold(text: string): string {
  const plain = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
  return plain.replace(/[01l5]/g, (character) => LOOK_ALIKES[character] ?? character);
}

function isOneEditFrom(one: string, other: string): boolean {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  const [rest, otherRest] = [one.slice(same), other.slice(same)];
  return rest.slice(1) === otherRest.slice(1) || rest.slice(1) === otherRest || rest === otherRest.slice(1);
}
