/** What stands between a number's whole part and its fraction. */
export type DecimalMark = "." | ",";

/** A cell in the spelling that parameters take, or the end of a sentence that says why it cannot be. */
export type Reading = { text: string } | { problem: string };

const SPELLINGS = {
  ".": /^([+-]?)(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i,
  ",": /^([+-]?)(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d*))?(?:e([+-]?\d{1,3}))?$/i,
};
const MARKS = [".", ","] as const;

/** The decimal mark that some numbers show beyond doubt, unless they disagree. */
export function findDecimalMark(cells: string[]): DecimalMark | undefined {
  const shown = new Set(cells.map((cell) => marksOf(tidy(cell)).join("")));
  const [only, other] = MARKS.filter((mark) => shown.has(mark));
  return other ? undefined : only;
}

/** Reads a number as a spreadsheet wrote it. What is no number at all is left for the parameter to refuse. */
export function readNumber(cell: string, { isWhole, mark }: { isWhole: boolean; mark?: DecimalMark }): Reading {
  const text = tidy(cell);
  const marks = marksOf(text);
  if (marks.length === 2 && !mark && /[.,]/.test(text)) {
    const [thousands, fraction] = [text.replace(/[.,]/, ""), `${text.replace(",", ".")}0`];
    return { problem: `"${cell}" has two readings. Write ${thousands} or ${fraction}` };
  }
  const chosen = marks.length === 2 ? (mark ?? ".") : marks[0];
  if (!chosen) return { text: cell };
  const [, sign = "", grouped = "", fraction = "", exponent] = SPELLINGS[chosen].exec(text) ?? [];
  const whole = grouped.replace(/\D/g, "") || "0";
  const plain = `${sign}${whole}${fraction && `.${fraction}`}${exponent ? `e${exponent}` : ""}`;
  if (!isWhole) return { text: plain };

  const shift = Number(exponent ?? 0);
  if (shift > fraction.length) {
    const next = "Format the column as text, and enter the whole number again";
    return { problem: `"${cell}" was rounded by a spreadsheet, and its last digits are lost. ${next}` };
  }
  const isExact = shift >= 0 && /^0*$/.test(fraction.slice(shift));
  return { text: isExact ? `${sign}${whole}${fraction.slice(0, shift)}` : plain };
}

function marksOf(text: string): DecimalMark[] {
  return /^[+-]?[.,]?\d/.test(text) ? MARKS.filter((mark) => SPELLINGS[mark].test(text)) : [];
}

/** Full-width digits, no-break spaces and a typeset minus become plain, and the apostrophe that marks text goes. */
function tidy(cell: string): string {
  return cell
    .replace(/[\uff0b-\uff19\u00a0\u202f]/g, (wide) => wide.normalize("NFKC"))
    .replace("−", "-")
    .replace(/^'/, "");
}
