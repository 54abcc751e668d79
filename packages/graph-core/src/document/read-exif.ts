import { asciiOf, ByteReader } from "./byte-reader.ts";
import { sniffEncoding } from "./decode-text.ts";
import { startsLikeWorkflow, type Tags } from "./tags.ts";

const EXIF_DIRECTORY = 0x8769;
const USER_COMMENT = 0x9286;
/** The comment that Windows shows, in UTF-16. */
const XP_COMMENT = 0x9c9c;

/** Reads EXIF's comments, and its strings that start with `prompt:`, `workflow:` or JSON, whatever their tag numbers. */
export function readExif(exif: Uint8Array, tags: Tags): void {
  const tiff = new ByteReader(asciiOf(exif, 6) === "Exif\0\0" ? exif.subarray(6) : exif, "picture");
  const little = tiff.uint(2) === 0x4949;
  const readDirectory = (offset: number, isTop: boolean) => {
    const directory = tiff.from(offset);
    let inner: number | undefined;
    for (let entries = directory.uint(2, little); entries > 0; entries--) {
      const tag = directory.uint(2, little);
      directory.skip(2);
      const [length, at] = [directory.uint(4, little), directory.uint(4, little)];
      if (tag === EXIF_DIRECTORY) inner = at;
      else if (length > 4) readEntry(tag, tiff.bytes.subarray(at, at + length), tags);
    }
    // Editors often leave this offset stale, which is no reason to lose what has been read.
    if (isTop && inner !== undefined && fits(tiff, inner, little)) readDirectory(inner, false);
  };
  readDirectory(tiff.from(4).uint(4, little), true);
}

function fits(tiff: ByteReader, offset: number, little: boolean): boolean {
  const room = tiff.bytes.length - offset - 2;
  return room >= 0 && room >= 12 * tiff.from(offset).uint(2, little);
}

function readEntry(tag: number, value: Uint8Array, tags: Tags): void {
  if (tag === USER_COMMENT || tag === XP_COMMENT) tags.add("comment", () => commentText(value));
  else if (startsLikeWorkflow(value)) tags.addBytes("comment", value);
}

/** Eight bytes should name the encoding, but writers leave them out, and disagree on the byte order of UNICODE. */
function commentText(value: Uint8Array): Uint8Array | string {
  const text = /^(ASCII\0{3}|UNICODE\0|\0{8})/.test(asciiOf(value, 8)) ? value.subarray(8) : value;
  const encoding = sniffEncoding(text);
  return encoding.startsWith("utf-16") ? new TextDecoder(encoding).decode(text) : text;
}
