import { Unzlib } from "fflate";
import { WorkflowError } from "../finding.ts";
import type { Limits } from "../limits.ts";
import { asciiOf, type ByteReader, joinBytes } from "./byte-reader.ts";
import { readExif } from "./read-exif.ts";
import { type Tags, tooMuchJson } from "./tags.ts";

/** Reads a PNG's text chunks. It goes to the end, because an animated PNG has them after the pixels. */
export function readPng(file: ByteReader, tags: Tags): void {
  file.take(8);
  for (let type = ""; type !== "IEND"; file.take(4)) {
    const length = file.uint(4);
    type = file.ascii(4);
    const chunk = file.part(length);
    if (type === "IHDR") tags.checkSize(chunk.uint(4), chunk.uint(4));
    if (type === "eXIf") readExif(chunk.rest(), tags);
    if (["tEXt", "comf", "zTXt", "iTXt"].includes(type) && chunk.bytes.includes(0)) {
      tags.add(asciiOf(chunk.untilZero()), () => chunkText(type, chunk, tags.limits));
    }
  }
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

/** Deflate can grow a thousandfold, so a little is fed in at a time and the limit is checked as it grows. */
const SIP = 4096;

function inflate(packed: Uint8Array, limits: Limits): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((part) => {
    parts.push(part);
    size += part.length;
  });
  try {
    for (let at = 0; at < packed.length && size <= limits.jsonBytes; at += SIP) {
      stream.push(packed.subarray(at, at + SIP), at + SIP >= packed.length);
    }
  } catch {
    throw new WorkflowError(
      "truncated",
      "The workflow in the PNG file is damaged and cannot be decompressed. Save or download it again.",
    );
  }
  if (size > limits.jsonBytes) throw tooMuchJson(limits);
  return joinBytes(parts);
}
