import { DEFAULT_LIMITS } from "../limits.ts";
import { allOf, type Excerpt } from "./excerpt.ts";
import { FaultFinder, MAX_DIGITS } from "./fault-finder.ts";
import type { Json } from "./json.ts";
import { setOwn } from "./records.ts";
import { isInWord, type JsonLimits, surveyJson } from "./survey-json.ts";

const NUMBER = /^(?:NaN|-?Infinity|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
/**
 * `JSON.parse` is several times as fast as a parser in JavaScript, so it does the work, with the nth doubtful number
 * written as n times this. No other number can be as large, because it would be doubtful too.
 */
const STAND_IN = 1e17;
/** Pieces of text are joined this many at a time, so that they do not pile up. */
const BATCH = 4096;

/** Parses JSON as Python writes it, losing nothing. Throws a WorkflowError with the line and column. */
export function parseJson(text: string, maxDepth: number = DEFAULT_LIMITS.jsonDepth, maxValues = Infinity): Json {
  return parseExcerpt(allOf(text), { jsonDepth: maxDepth, jsonValues: maxValues, nodes: Infinity });
}

/** Parses the JSON in part of a text, within the limits on a workflow. */
export function parseExcerpt(excerpt: Excerpt, limits: JsonLimits): Json {
  const doubtful = surveyJson(excerpt, limits);
  const text = excerpt.whole.slice(excerpt.start, excerpt.end);
  try {
    return doubtful.length === 0 ? JSON.parse(text) : parseWithStandIns(text, doubtful);
  } catch (cause) {
    new FaultFinder(excerpt).check();
    throw cause;
  }
}

function parseWithStandIns(text: string, doubtful: Uint32Array): Json {
  const numbers: Json[] = [];
  const batches: string[] = [];
  let parts: string[] = [];
  let end = 0;
  for (const start of doubtful) {
    parts.push(text.slice(end, start));
    for (end = start + 1; isInWord(text.charCodeAt(end)); ) end++;
    parts.push(`${numbers.push(readNumber(text.slice(start, end)))}e17`);
    if (parts.length < BATCH) continue;
    batches.push(parts.join(""));
    parts = [];
  }
  return restore(JSON.parse([...batches, ...parts, text.slice(end)].join("")), numbers);
}

function readNumber(word: string): number | bigint {
  if (word.length > MAX_DIGITS || !NUMBER.test(word)) throw new SyntaxError("Not a number.");
  const number = Number(word);
  return Number.isSafeInteger(number) || /[^-\d]/.test(word) ? number : BigInt(word);
}

function restore(value: Json, numbers: Json[]): Json {
  if (typeof value === "number") return value >= STAND_IN ? (numbers[Math.round(value / STAND_IN) - 1] as Json) : value;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) value[at] = restore(value[at] as Json, numbers);
  } else if (typeof value === "object" && value !== null) {
    for (const key in value) {
      const inner = value[key] as Json;
      if (typeof inner === "object") restore(inner, numbers);
      else if (typeof inner === "number" && inner >= STAND_IN) setOwn(value, key, restore(inner, numbers));
    }
  }
  return value;
}
