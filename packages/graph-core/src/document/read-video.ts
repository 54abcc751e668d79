import { asciiOf, ByteReader } from "./byte-reader.ts";
import type { Tags } from "./tags.ts";

/** Reads the tags of an MP4 or QuickTime file: `ilst` holds the values, and `keys` their names. */
export function readMp4(file: ByteReader, tags: Tags): void {
  const inside = (parents: ByteReader[], wanted: string) =>
    parents.flatMap((parent) => boxes(parent).flatMap(([type, box]) => (type === wanted ? [box] : [])));
  const movies = inside([file], "moov");
  for (const meta of inside([...inside(movies, "udta"), ...movies], "meta")) {
    // In MP4, though not in QuickTime, a version number comes before the boxes.
    if (asciiOf(meta.bytes.subarray(4, 8)) !== "hdlr") meta.take(4);
    const names = inside([meta], "keys").flatMap((keys) => {
      keys.take(8);
      return boxes(keys).map(([, key]) => asciiOf(key.rest()));
    });
    for (const [type, item] of inside([meta], "ilst").flatMap(boxes)) {
      const index = [...type].reduce((sum, letter) => sum * 256 + letter.charCodeAt(0), 0);
      const name = type === "\xa9cmt" ? "comment" : (names[index - 1] ?? "");
      for (const data of inside([item], "data")) tags.add(name, () => data.rest().subarray(8));
    }
  }
}

function boxes({ bytes, at, format }: ByteReader): [string, ByteReader][] {
  const reader = new ByteReader(bytes.subarray(at), format);
  const found: [string, ByteReader][] = [];
  while (reader.left >= 8) {
    const size = reader.uint(4);
    const type = reader.ascii(4);
    const box = reader.part(size === 0 ? reader.left : size === 1 ? reader.uint(8) - 16 : size - 8);
    if (type !== "free" && type !== "mdat" && type !== "moof") found.push([type, box]);
  }
  return found;
}

/** Matroska's Segment, Tags, Tag and SimpleTag, which hold other elements. */
const PARENTS = [0x18538067, 0x1254c367, 0x7373, 0x67c8];
const TAG_NAME = 0x45a3;
const TAG_STRING = 0x4487;

/** Reads the tags of a WebM or Matroska file. */
export function readWebm(file: ByteReader, tags: Tags): void {
  let name = "";
  while (file.left > 0) {
    const id = file.uint(widthAhead(file));
    const size = readSize(file);
    // A stream has elements of unknown size. Like the parents, they are stepped into.
    if (size === undefined || (PARENTS.includes(id) && size <= file.left)) continue;
    const content = file.take(size);
    if (id === TAG_NAME) name = asciiOf(content);
    if (id === TAG_STRING) tags.add(name, () => content);
  }
}

/** A number's leading zero bits say how many more bytes it has. */
function widthAhead(file: ByteReader): number {
  return Math.clz32(file.bytes[file.at] ?? 0) - 23;
}

function readSize(file: ByteReader): number | undefined {
  const width = widthAhead(file);
  const mask = 0xff >> width;
  const first = file.uint(1) & mask;
  const rest = file.take(width - 1);
  return first === mask && rest.every((digit) => digit === 0xff)
    ? undefined
    : rest.reduce((sum, digit) => sum * 256 + digit, first);
}
