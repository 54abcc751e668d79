import { WorkflowError } from "../finding.ts";
import { type Limits, megabytes, pastLimit, tooMuchJson } from "../limits.ts";
import { asciiOf, type ByteReader } from "./byte-reader.ts";
import { readFlac, readOgg } from "./read-audio.ts";
import { readAvif } from "./read-avif.ts";
import { readExr, readGlb, readSafetensors, readSvg } from "./read-headers.ts";
import { readId3 } from "./read-id3.ts";
import { readJpeg } from "./read-jpeg.ts";
import { readMp4 } from "./read-mp4.ts";
import { readPng } from "./read-png.ts";
import { NEXT_STEP } from "./read-text.ts";
import { readWebm } from "./read-webm.ts";
import { readWebp } from "./read-webp.ts";
import type { Tags } from "./tags.ts";

/** A kind of file other than text. */
export interface Format {
  name: string;
  /** Matches the first bytes of such a file, as Latin-1. */
  start: RegExp;
  /** Absent for what is only recognised in order to be refused by name. */
  read?(file: ByteReader, tags: Tags): void;
}

/** How many of a file's first bytes tell its kind. */
export const HEAD_BYTES = 1024;

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: these are the files' own first bytes
const FORMATS: Format[] = [
  { name: "PNG", start: /^\x89PNG/, read: readPng },
  { name: "WebP", start: /^RIFF.{4}WEBP/s, read: readWebp },
  { name: "JPEG", start: /^\xff\xd8\xff/, read: readJpeg },
  { name: "AVIF", start: /^\0.{3}ftypavi/s, read: readAvif },
  { name: "HEIC", start: /^\0.{3}ftyp(hei|mif1)/s, read: readAvif },
  { name: "MOV", start: /^\0.{3}(ftypqt|moov|mdat|wide)/s, read: readMp4 },
  { name: "MP4", start: /^\0.{3}ftyp/s, read: readMp4 },
  { name: "MKV", start: /^\x1a\x45\xdf\xa3.{0,48}matroska/s, read: readWebm },
  { name: "WebM", start: /^\x1a\x45\xdf\xa3/, read: readWebm },
  { name: "FLAC", start: /^fLaC/, read: readFlac },
  { name: "Ogg", start: /^OggS/, read: readOgg },
  { name: "MP3", start: /^(ID3[\x02-\x04]|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/, read: readId3 },
  { name: "GLB", start: /^glTF.\0/s, read: readGlb },
  { name: "EXR", start: /^\x76\x2f\x31\x01/, read: readExr },
  { name: "latent or safetensors", start: /^.{4}\0{4}\{"/s, read: readSafetensors },
  { name: "SVG", start: /^(\xef\xbb\xbf)?\s*(<[?!](?!doctype html)[^>]*>\s*)*<svg/i, read: readSvg },
  { name: "GIF", start: /^GIF8[79]a/ },
  { name: "WAV", start: /^RIFF.{4}WAVE/s },
  { name: "AVI", start: /^RIFF.{4}AVI /s },
  { name: "TIFF", start: /^(II\*\0|MM\0\*)/ },
  { name: "PDF", start: /^%PDF/ },
  { name: "RTF", start: /^\{\\rtf/ },
  { name: "ZIP", start: /^PK\x03\x04/ },
  { name: "gzip", start: /^\x1f\x8b/ },
  { name: "GGUF", start: /^GGUF.\0/s },
];
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: these are the files' own first bytes

/** The kind of a file, by its first bytes. Text has none. */
export function findFormat(bytes: Uint8Array): Format | undefined {
  const head = asciiOf(bytes, HEAD_BYTES);
  return FORMATS.find(({ start }) => start.test(head));
}

/** Refuses a file that starts with `head` and has at least `size` bytes, if that is too many for its kind. */
export function checkFileSize(head: Uint8Array, size: number, limits: Limits): void {
  if (size <= Math.min(limits.jsonBytes, limits.mediaBytes)) return;
  const format = findFormat(head);
  if (!format && size > limits.jsonBytes) throw tooMuchJson(limits);
  if (!format || size <= limits.mediaBytes) return;
  if (!format.read) throw unsupported(format);
  const cause = `The ${format.name} file is larger than the limit of ${megabytes(limits.mediaBytes)}`;
  throw pastLimit("mediaBytes", cause, "Export the workflow as JSON");
}

/** The refusal of a kind of file in which ComfyUI keeps no workflow. */
export function unsupported({ name }: Format): WorkflowError {
  return new WorkflowError("unsupported_format", `Gesso does not read workflows from ${name} files. ${NEXT_STEP}`);
}
