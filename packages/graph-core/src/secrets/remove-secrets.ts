import { decodeText, encodeLike } from "../document/decode-text.ts";
import { readDocument } from "../document/read-document.ts";
import { WorkflowError } from "../finding.ts";
import { rewriteFile } from "../fix/rewrite-file.ts";
import { isJsonObject, type Json, type JsonObject, sameJson } from "../json/json.ts";
import { setOwn } from "../json/records.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";

/** A shorter secret is a password, which may well be part of other text too, such as a file's name. */
const UNMISTAKABLE = 16;

type Mark = string | ((value: string) => string);

/** A function that puts `mark` in the place of each of these values in a text. */
export function textReplacer(values: readonly string[], mark: string): (text: string) => string {
  return replacer(values, mark, (escaped) => escaped);
}

/** A function that cuts these values out of a text: a short one only where it is all the text, or stands as a password. */
function textCutter(values: readonly string[], mark: Mark = ""): (text: string) => string {
  const named = String.raw`(?<=(?:[Pp]ass(?:word|wd|phrase)|PASS(?:WORD|WD|PHRASE)|pwd|密码)\W{1,8})`;
  return replacer(values, mark, (escaped, { length }) =>
    length >= UNMISTAKABLE
      ? escaped
      : String.raw`(?<=^["'\s]{0,4})${escaped}(?=["'\s]*$)|(?<=:)${escaped}(?=@)|${named}${escaped}`,
  );
}

function replacer(values: readonly string[], mark: Mark, toPattern: (escaped: string, value: string) => string) {
  const longestFirst = values.toSorted((a, b) => b.length - a.length);
  const pattern = new RegExp(
    longestFirst.map((value) => toPattern(value.replace(/[^\w\s]/g, "\\$&"), value)).join("|"),
    "g",
  );
  return (text: string) =>
    values.length > 0 ? text.replace(pattern, typeof mark === "string" ? () => mark : mark) : text;
}

/** A document with these values cut out wherever they are, so that a widget that held only a key is empty. */
export function removeSecrets(document: Json, values: readonly string[]): Json {
  return values.length > 0 ? withTexts(document, textCutter(values)) : document;
}

/**
 * Plain data with `(hidden key 1)` and so on for these values. Whatever is worked out from it is fit to show, however
 * it is cut or split, and a key that was changed still differs.
 */
export function maskSecrets<Data>(data: Data, values: readonly string[]): Data {
  const keys = [...new Set(values)];
  const mask = textCutter(keys, (value) => `(hidden key ${keys.indexOf(value) + 1})`);
  return keys.length > 0 ? (withTexts(data as Json, mask) as Data) : data;
}

function withTexts(document: Json, cut: (text: string) => string): Json {
  function clean(value: Json): Json {
    if (typeof value === "string") return cut(value);
    if (Array.isArray(value)) return value.map(clean);
    if (!isJsonObject(value)) return value;
    const cleaned: JsonObject = {};
    for (const [field, inner] of Object.entries(value)) setOwn(cleaned, cut(field), clean(inner));
    return cleaned;
  }
  return clean(document);
}

/** A text file that holds this document, and has these values nowhere around it either. Nothing for media. */
export function rewriteWithout(
  bytes: Uint8Array,
  { document, values }: { document: Json; values: readonly string[] },
  limits: Limits = DEFAULT_LIMITS,
): Uint8Array | undefined {
  const rewritten = rewriteFile(bytes, document, limits);
  if (!rewritten || values.length === 0) return rewritten;
  const cleaned = encodeLike(rewritten, textCutter(values)(decodeText(rewritten)));
  if (sameJson(readDocument(cleaned, limits), readDocument(rewritten, limits))) return cleaned;
  const message =
    "The key cannot be cut out without changing more of the workflow, so nothing was changed. Remove it in ComfyUI.";
  throw new WorkflowError("secret_found", message);
}
