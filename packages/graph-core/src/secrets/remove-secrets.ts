import { decodeText, encodeLike } from "../document/decode-text.ts";
import { rewriteFile } from "../fix/rewrite-file.ts";
import { isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { setOwn } from "../json/records.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";

/** A function that puts `mark` in the place of each of these values in a text. */
export function textReplacer(values: readonly string[], mark: string): (text: string) => string {
  const escaped = values.toSorted((a, b) => b.length - a.length).map((value) => value.replace(/[^\w\s]/g, "\\$&"));
  const pattern = new RegExp(escaped.join("|"), "g");
  return (text) => (values.length > 0 ? text.replace(pattern, mark) : text);
}

/** A document with these values cut out wherever they are, so that a widget that held only a key is empty. */
export function removeSecrets(document: Json, values: readonly string[]): Json {
  const cut = textReplacer(values, "");
  function clean(value: Json): Json {
    if (typeof value === "string") return cut(value);
    if (Array.isArray(value)) return value.map(clean);
    if (!isJsonObject(value)) return value;
    const cleaned: JsonObject = {};
    for (const [field, inner] of Object.entries(value)) setOwn(cleaned, cut(field), clean(inner));
    return cleaned;
  }
  return values.length > 0 ? clean(document) : document;
}

/** A text file that holds this document, and has these values nowhere around it either. Nothing for media. */
export function rewriteWithout(
  bytes: Uint8Array,
  { document, values }: { document: Json; values: readonly string[] },
  limits: Limits = DEFAULT_LIMITS,
): Uint8Array | undefined {
  const rewritten = rewriteFile(bytes, document, limits);
  return rewritten && values.length > 0
    ? encodeLike(rewritten, textReplacer(values, "")(decodeText(rewritten)))
    : rewritten;
}
