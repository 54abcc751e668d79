import { WorkflowError } from "../finding.ts";
import { allOf, placeIn } from "../json/excerpt.ts";

type Encoding = "utf-8" | `utf-${16 | 32}${"le" | "be"}`;

/** Text from UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. A legacy code page is refused, not guessed. */
export function decodeText(bytes: Uint8Array): string {
  return decodeWithMark(bytes).replace(/^\uFEFF+/, "");
}

/** Text as bytes, in the encoding of `original`, and with a byte-order mark if that has one. */
export function encodeLike(original: Uint8Array, bare: string): Uint8Array {
  const encoding = sniffEncoding(original);
  const text = decodeWithMark(original.subarray(0, 4)).startsWith("\uFEFF") ? `\uFEFF${bare}` : bare;
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  const isWide = encoding.startsWith("utf-32");
  const units = isWide ? [...text] : text.split("");
  const view = new DataView(new ArrayBuffer(units.length * (isWide ? 4 : 2)));
  for (const [at, unit] of units.entries()) {
    if (isWide) view.setUint32(at * 4, unit.codePointAt(0) ?? 0, encoding.endsWith("le"));
    else view.setUint16(at * 2, unit.charCodeAt(0), encoding.endsWith("le"));
  }
  return new Uint8Array(view.buffer);
}

/** Without a mark, text starts with an ASCII character, so the places of the zero bytes give the encoding away. */
export function sniffEncoding([a, b, c, d]: Uint8Array): Encoding {
  if (a === 0 && b === 0 && d) return "utf-32be";
  if (a && (b === 0 || b === 0xfe) && c === 0 && d === 0) return "utf-32le";
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return "utf-16be";
  return "utf-8";
}

function decodeWithMark(bytes: Uint8Array): string {
  const encoding = sniffEncoding(bytes);
  if (encoding.startsWith("utf-32")) return decodeUtf32(bytes, encoding === "utf-32le");
  const decode = (stream: boolean) => {
    try {
      return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes, { stream });
    } catch {
      return undefined;
    }
  };
  // As a stream, which is slower, a character cut in half at the end is dropped, and the parser reports the truncation.
  const text = decode(false) ?? decode(true);
  if (text !== undefined) return text;
  const lenient = new TextDecoder(encoding).decode(bytes);
  const { line } = placeIn(allOf(lenient), lenient.indexOf("\uFFFD"));
  const message = `Line ${line} is not valid ${encoding.toUpperCase()}, so its text cannot be read safely. Save the file as UTF-8.`;
  throw new WorkflowError("bad_encoding", message);
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points = new Uint32Array(bytes.length >> 2).map((_, at) => view.getUint32(at * 4, littleEndian));
  if (points.some((point) => point > 0x10ffff))
    throw new WorkflowError("bad_encoding", "The file is not text in any Unicode encoding. Save it as UTF-8.");
  let text = "";
  for (let at = 0; at < points.length; at += 4096) text += String.fromCodePoint(...points.subarray(at, at + 4096));
  return text;
}
