import { decodeText, encodeLike } from "../document/decode-text.ts";
import { findFormat } from "../document/formats.ts";
import { readText } from "../document/read-text.ts";
import type { Json } from "../json/json.ts";
import { parseJson } from "../json/parse-json.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import { patchJson } from "./patch-json.ts";

/**
 * A text file, changed as little as it takes to hold this document: its encoding, line ends, layout and any words
 * around the JSON stay. Nothing for media, which is never rewritten.
 */
export function rewriteFile(
  bytes: Uint8Array,
  document: Json,
  limits: Limits = DEFAULT_LIMITS,
): Uint8Array | undefined {
  const read = findFormat(bytes) ? undefined : readText(decodeText(bytes), limits);
  if (!read?.excerpt) return undefined;
  const { json, excerpt, quoted } = read;
  const { whole, start, end } = excerpt;
  function patch(text: string, quotes: number): string {
    if (quotes === 0) return patchJson(text, json, document);
    const inner = String(parseJson(text));
    return patchJson(text, inner, patch(inner, quotes - 1));
  }
  return encodeLike(bytes, whole.slice(0, start) + patch(whole.slice(start, end), quoted) + whole.slice(end));
}
