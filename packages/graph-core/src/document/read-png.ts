import type { Limits } from "../limits.ts";
import { asciiOf, type ByteReader } from "./byte-reader.ts";
import { inflate } from "./inflate.ts";
import { readExif } from "./read-exif.ts";
import type { Tags } from "./tags.ts";

const READ = new Set(["IHDR", "eXIf", "tEXt", "comf", "zTXt", "iTXt"]);

/** Reads a PNG's text chunks. It goes to the end, because an animated PNG has them after the pixels. */
export function readPng(file: ByteReader, tags: Tags): void {
  file.skip(8);
  for (let type = ""; type !== "IEND"; file.skip(4)) {
    const length = file.uint(4);
    type = file.type();
    if (READ.has(type)) readChunk(type, file.part(length), tags);
    else file.skip(length);
  }
}

function readChunk(type: string, chunk: ByteReader, tags: Tags): void {
  if (type === "IHDR") tags.checkSize(chunk.uint(4), chunk.uint(4));
  else if (type === "eXIf") readExif(chunk.rest(), tags);
  else if (chunk.bytes.includes(0)) tags.add(asciiOf(chunk.untilZero()), () => chunkText(type, chunk, tags.limits));
}

function chunkText(type: string, chunk: ByteReader, limits: Limits): Uint8Array {
  if (type === "tEXt" || type === "comf") return chunk.rest();
  const compressed = type === "zTXt" || chunk.uint(1) === 1;
  chunk.take(1);
  if (type === "iTXt") {
    // Its language, and its name in that language.
    chunk.untilZero();
    chunk.untilZero();
  }
  return compressed ? inflate(chunk.rest(), limits) : chunk.rest();
}
