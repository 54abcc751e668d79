import { normalized, type Param } from "@gesso/templates";
import { type DecimalMark, type Reading, readNumber } from "./read-number.ts";
import { unguard } from "./write-csv.ts";

// Excel writes booleans in the language of its menus.
const TRUE = /^(true|yes|on|1|wahr|vrai|verdadero|vero|verdadeiro|waar)$/i;
const FALSE = /^(false|no|off|0|falsch|faux|falso|onwaar)$/i;
const FORMULA_ERROR = /^#(N\/A|(NAME|NOM)\?|(REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC|ERROR|WERT|BEZUG|VALEUR)!)$/;

/** Whether a parameter takes a number. */
export function takesNumber({ type }: Param): boolean {
  return type === "int" || type === "seed" || type === "float";
}

/** Turns a spreadsheet's spelling of a value into the one that its parameter takes. */
export function readCell(param: Param, cell: string, mark: DecimalMark | undefined): Reading {
  if (FORMULA_ERROR.test(cell)) return { problem: `${cell} is the error of a formula. Mend it, and save again` };
  if (takesNumber(param)) return readNumber(cell, { isWhole: param.type !== "float", mark });
  const text = unguard(cell);
  if (param.type === "bool") return { text: TRUE.test(text) ? "true" : FALSE.test(text) ? "false" : text };
  if (param.type === "choice") return { text: findOption(param, text, mark) ?? text };
  return { text: param.type === "text" ? normalized(text, "NFC") : text };
}

function findOption({ options = [] }: Param, text: string, mark: DecimalMark | undefined): string | undefined {
  if (options.some((option) => String(option) === text)) return text;
  const number = readNumber(text, { isWhole: false, mark });
  const [only, other] = options.filter((option) =>
    typeof option === "number"
      ? "text" in number && Number(number.text) === option
      : String(option).toLowerCase() === text.toLowerCase(),
  );
  return other === undefined ? only?.toString() : undefined;
}
