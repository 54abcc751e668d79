// The last two are halfwidth sound marks, which NFKC makes combining.
const HEAP = /([\p{M}\uff9e\uff9f]{32})/u;

/** `String.normalize` for a caller's text. That sorts each run of marks in quadratic time, so a long run is taken in parts. */
export function normalized(text: string, form: "NFC" | "NFKC"): string {
  return text
    .split(HEAP)
    .map((part) => part.normalize(form))
    .join("");
}
