import { decodeText } from "../document/decode-text.ts";
import { findFormat } from "../document/formats.ts";
import { WorkflowError } from "../finding.ts";
import type { Sighting } from "./key-shapes.ts";
import { keysInText } from "./keys-in-text.ts";

const CHUNK = 2 ** 22;
/** Longer than any key, so that none is cut in two. */
const OVERLAP = 2 ** 14;
/** Pixels and sound hardly ever make so long a run of printable bytes. */
const SHORTEST_TEXT = 20;

/** The keys anywhere in a file, also where no reader looks: around its JSON, or in other metadata that is not compressed. */
export function keysInBytes(bytes: Uint8Array): Sighting[] {
  const text = findFormat(bytes) ? undefined : textOf(bytes);
  if (text !== undefined) return keysInText(unescaped(text));
  const decoder = new TextDecoder();
  const found: Sighting[] = [];
  let start = 0;
  for (let at = 0; at <= bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if ((byte >= 0x20 && byte < 0x7f) || byte === 0x0a) continue;
    for (; at - start >= SHORTEST_TEXT; start += CHUNK) {
      const run = unescaped(decoder.decode(bytes.subarray(start, Math.min(at, start + CHUNK + OVERLAP))));
      for (const sighting of keysInText(run)) found.push(sighting);
    }
    start = at + 1;
  }
  return found;
}

function textOf(bytes: Uint8Array): string | undefined {
  try {
    return decodeText(bytes);
  } catch (cause) {
    if (cause instanceof WorkflowError) return undefined;
    throw cause;
  }
}

/** In JSON, the `n` of a line break would join the key after it. */
function unescaped(text: string): string {
  return text.replace(/\\([nrt]|u[0-9a-fA-F]{4})/g, " ");
}
