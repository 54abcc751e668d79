import { WorkflowError } from "../finding.ts";

/** Text from UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. A legacy code page is refused, not guessed. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = sniff(bytes);
  const text = encoding.startsWith("utf-32")
    ? decodeUtf32(bytes, encoding === "utf-32le")
    : decodeStrictly(bytes, encoding);
  return text.replace(/^\uFEFF+/, "");
}

/** JSON starts with an ASCII character, so the places of the zero bytes give the encoding away. */
function sniff([a, b, c, d]: Uint8Array): string {
  if (a === 0 && b === 0 && d) return "utf-32be";
  if (a && (b === 0 || b === 0xfe) && c === 0 && d === 0) return "utf-32le";
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return "utf-16be";
  return "utf-8";
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string {
  try {
    // As a stream, a character cut in half at the end is dropped, and the parser reports the truncation.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lenient.slice(0, lenient.indexOf("\uFFFD")).split("\n").length;
    const message = `Line ${line} is not valid ${encoding.toUpperCase()}, so its text cannot be read safely. Save the file as UTF-8.`;
    throw new WorkflowError("bad_encoding", message);
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian);
    if (point > 0x10ffff)
      throw new WorkflowError("bad_encoding", "The file is not text in any Unicode encoding. Save it as UTF-8.");
    text += String.fromCodePoint(point);
  }
  return text;
}
