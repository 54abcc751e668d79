import { GessoError } from "../../errors.ts";

const SAVE_AGAIN = 'Save it again as "CSV UTF-8".';

// Signs that single bytes are not Windows-1252: words with no Latin letter, some UTF-8, and the letters of DOS or an old Mac.
const OTHER_CODE_PAGE =
  /[\x80-\xff]{4}|[\xc2\xc3][\x80-\xbf]|\xe2\x80|[\x81\x8d\x8f\x90\x9d]|[a-z][\x83\x86-\x8a\x8c\x8e\x98\x9f]|[a-z][\x82\x84][a-z]/;

/** The text of a CSV file in any encoding that spreadsheets save, and a note if the encoding had to be inferred. */
export function decodeCsv(bytes: Buffer): { text: string; notes: string[] } {
  if (["504b0304", "d0cf11e0"].includes(bytes.toString("hex", 0, 4)))
    throw new GessoError("invalid_request", `That is a spreadsheet's own file, and not a CSV. ${SAVE_AGAIN}`);
  const encoding = sniffEncoding(bytes);
  try {
    return { text: new TextDecoder(encoding ?? "utf-8", { fatal: true }).decode(bytes), notes: [] };
  } catch {
    if (encoding) throw new GessoError("invalid_request", `The CSV is damaged or cut short. ${SAVE_AGAIN}`);
  }
  const lines = bytes.toString("latin1").split(/\r\n?|\n/);
  const odd = lines.findIndex((line) => OTHER_CODE_PAGE.test(line));
  if (odd >= 0)
    throw new GessoError("invalid_request", `Line ${odd + 1} is neither UTF-8 nor Windows-1252. ${SAVE_AGAIN}`);
  // Unless it streams, Node 20 reads this encoding as Latin-1, and loses curly quotes and the euro sign.
  const text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
  return { text, notes: ["The CSV is not UTF-8, and was read as Windows-1252. Check its accents."] };
}

function sniffEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  if (start.startsWith("efbbbf")) return "utf-8";
  if (/^fffe|^..00..00/.test(start)) return "utf-16le";
  return /^feff|^00..00/.test(start) ? "utf-16be" : undefined;
}
