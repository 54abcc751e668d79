import { boxes, boxesAt } from "./boxes.ts";
import { asciiOf, type ByteReader } from "./byte-reader.ts";
import type { Tags } from "./tags.ts";

const COMMENTS = ["\xa9cmt", "\xa9des", "desc"];
/** Far more than any writer makes. */
const MAX_KEYS = 10_000;

/** Reads the tags of an MP4 or QuickTime file. */
export function readMp4(file: ByteReader, tags: Tags): void {
  let movies = 0;
  for (const movie of boxesAt(file, "moov")) {
    movies++;
    for (const meta of boxesAt(movie, "meta")) readMeta(meta, tags);
    for (const data of boxesAt(movie, "udta")) {
      for (const meta of boxesAt(data, "meta")) readMeta(meta, tags);
      // QuickTime's own comment has a length and a language before its text.
      for (const comment of boxesAt(data, "\xa9cmt")) tags.addBytes("comment", comment.rest().subarray(4));
    }
  }
  if (movies === 0) throw file.damaged();
}

/** `ilst` holds the values. A value is named by its place in `keys`, by its type, or by a `name` inside it. */
function readMeta(meta: ByteReader, tags: Tags): void {
  // In MP4, though not in QuickTime, a version number comes before the boxes.
  if (asciiOf(meta.bytes.subarray(4, 8)) !== "hdlr") meta.skip(4);
  const names: string[] = [];
  for (const keys of boxesAt(meta, "keys")) {
    for (const [, key] of boxes(keys.from(8))) if (names.push(asciiOf(key.rest())) > MAX_KEYS) throw meta.damaged();
  }
  for (const list of boxesAt(meta, "ilst")) {
    for (const [type, item] of boxes(list)) {
      const index = [...type].reduce((sum, letter) => sum * 256 + letter.charCodeAt(0), 0);
      let name = COMMENTS.includes(type) ? "comment" : (names[index - 1] ?? "");
      if (name === "" && type !== "----") continue;
      for (const own of boxesAt(item, "name")) name = asciiOf(own.rest().subarray(4));
      for (const data of boxesAt(item, "data")) tags.addBytes(name, data.rest().subarray(8));
    }
  }
}
