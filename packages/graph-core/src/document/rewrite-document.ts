import { WorkflowError } from "../finding.ts";
import { asObject, type Json } from "../json/json.ts";
import { parseJson } from "../json/parse-json.ts";
import { getOwn, setOwn } from "../json/records.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import { decodeText, encodeLike } from "./decode-text.ts";
import { findHolding, type Halves } from "./find-halves.ts";
import { findFormat } from "./formats.ts";
import { readText } from "./read-text.ts";

/**
 * A text file with new halves where it had the old ones. Its encoding, line ends, indent and all that is around the
 * workflow stay. A half that the file does not have is left out. Media is refused.
 */
export function rewriteDocument(bytes: Uint8Array, halves: Halves, limits: Limits = DEFAULT_LIMITS): Uint8Array {
  const read = findFormat(bytes) ? undefined : readText(decodeText(bytes), limits);
  if (!read?.excerpt) {
    const message = "Only a workflow in a text file can be rewritten. Save it as JSON first, with `gesso convert`.";
    throw new WorkflowError("not_rewritable", message);
  }
  const holding = findHolding(read.json, limits);
  let json = read.json;
  for (const half of ["workflow", "prompt"] as const) {
    const [old, fresh] = [holding[half], halves[half]];
    if (old && fresh) json = replaceAt(json, old.path, fresh);
  }
  for (let times = 0; times < read.quoted; times++) json = stringifyJson(json);
  const { whole, start, end } = read.excerpt;
  return encodeLike(bytes, whole.slice(0, start) + writeLike(whole.slice(start, end), json) + whole.slice(end));
}

function replaceAt(holder: Json, [key, ...rest]: string[], fresh: Json): Json {
  if (typeof holder === "string") {
    const inner = parseJson(holder, Number.POSITIVE_INFINITY);
    return writeLike(holder, replaceAt(inner, key === undefined ? [] : [key, ...rest], fresh));
  }
  if (key === undefined) return fresh;
  if (Array.isArray(holder))
    return holder.map((item, at) => (String(at) === key ? replaceAt(item, rest, fresh) : item));
  const copy = { ...asObject(holder) };
  setOwn(copy, key, replaceAt(getOwn(copy, key) ?? null, rest, fresh));
  return copy;
}

function writeLike(old: string, json: Json): string {
  const body = old.trim();
  const [before, after] = [old.slice(0, old.length - old.trimStart().length), old.slice(old.trimEnd().length)];
  const [, lineEnd, indent = ""] = /^[{[][ \t]*(\r\n|\r|\n)([ \t]*)/.exec(body) ?? [];
  if (lineEnd === undefined) return before + stringifyJson(json) + after;
  const margin = body.slice(body.lastIndexOf(lineEnd) + lineEnd.length).match(/^[ \t]*/)?.[0] ?? "";
  const step = indent.slice(margin.length);
  const lines = stringifyJson(json, { indent: 1 });
  return before + lines.replace(/\n( *)/g, (_, depth: string) => lineEnd + margin + step.repeat(depth.length)) + after;
}
