import { createHash } from "node:crypto";

const LONGEST = 64;

/** Android makes a Java field of each name. */
const JAVA =
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private protected
  public return short static strictfp super switch synchronized this throw throws transient true try void volatile while`.split(
    /\s+/,
  );
const WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** Latin letters that are not a plain one with an accent. */
const FOLDED: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ð: "d",
  þ: "th",
  ł: "l",
  ı: "i",
  ħ: "h",
};

/**
 * Makes a name of ASCII letters, digits and `_`, which starts with a letter and is safe on every system and, in lowercase, as
 * an Android resource. One that loses letters ends in a hash, so that it stays distinct. `index` counts a set's pictures from 0.
 */
export function legalName(words: string, index = 0): string {
  const folded = words
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/\P{ASCII}/gu, fold);
  const plain = (folded.match(/[a-z0-9]+/gi) ?? []).join("_");
  const isWhole = plain !== "" && plain.length <= LONGEST && !/(?!\p{ASCII})[\p{L}\p{N}\p{So}]/u.test(folded);
  const hash = createHash("sha256").update(words.normalize("NFC")).digest("hex").slice(0, 8);
  const stem = isWhole ? plain : `${plain.slice(0, LONGEST) || "asset"}_${hash}`;
  const isLegal = /^[a-z]/i.test(stem) && !JAVA.includes(stem.toLowerCase()) && !WINDOWS.test(stem);
  return `${isLegal ? "" : "asset_"}${stem}${index > 0 ? `_${index + 1}` : ""}`;
}

function fold(letter: string): string {
  const lower = letter.toLowerCase();
  return (lower === letter ? FOLDED[lower] : FOLDED[lower]?.toUpperCase()) ?? letter;
}
