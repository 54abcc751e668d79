import { type Limits, pastLimit, tooManyNodes } from "../limits.ts";
import { closingQuote, type Excerpt, placeIn } from "./excerpt.ts";

/** The limits that can be checked on text. */
export type JsonLimits = Pick<Limits, "jsonDepth" | "jsonValues" | "nodes">;

/** What an open bracket holds. A holder is the workflow, or something on the way to it or to its subgraphs. */
const [OTHER, HOLDER, NODES] = [0, 1, 2];
const HOLDERS = ["workflow", "definitions", "subgraphs", "extra_data", "extra_pnginfo"];
/** How deep an API node's own fields are, at most: inside a request, a prompt and the node. */
const NODE_FIELDS = 3;
/** Any number of fewer characters, and with no exponent, is below 2^53. */
const SAFE_LENGTH = 16;

/**
 * Holds JSON to the limits in one pass that builds nothing, since parsing 32 MB of `{},` takes a gigabyte. Returns where
 * each word starts that `JSON.parse` may not read exactly. It does not look for faults.
 */
export function surveyJson(excerpt: Excerpt, limits: JsonLimits): Uint32Array {
  const text = excerpt.whole.slice(excerpt.start, excerpt.end);
  const doubtful = new Offsets();
  const open: number[] = [];
  let inside = HOLDER;
  let [values, drawn, sent] = [0, 0, 0];
  let [nameStart, nameEnd] = [0, 0];

  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 0x20 || code === 0x2c) continue;
    if (code === 0x7d || code === 0x5d) {
      inside = open.pop() ?? OTHER;
      nameEnd = nameStart;
      continue;
    }
    if (code === 0x3a) {
      // The string before it was a name, and not a value.
      values--;
      const isClass = open.length <= NODE_FIELDS && text.startsWith('class_type"', nameStart);
      if (isClass && ++sent > limits.nodes) throw tooManyNodes(limits);
      continue;
    }
    if (values++ > limits.jsonValues) throw tooManyValues(limits);
    if (inside === NODES && ++drawn > limits.nodes) throw tooManyNodes(limits);
    if (code === 0x22) {
      nameStart = at + 1;
      at = nameEnd = closingQuote(text, at);
    } else if (code === 0x7b || code === 0x5b) {
      if (open.push(inside) > limits.jsonDepth) throw tooDeep(excerpt, at, limits);
      inside = inside === HOLDER ? kindOf(text.slice(nameStart, nameEnd), code === 0x5b) : OTHER;
      nameEnd = nameStart;
    } else {
      at = passWord(text, at, doubtful) - 1;
    }
  }
  if (values > limits.jsonValues) throw tooManyValues(limits);
  return doubtful.all.subarray(0, doubtful.count);
}

/** Millions of numbers in an ordinary array would take several times the memory of the text. */
class Offsets {
  all = new Uint32Array(16);
  count = 0;

  add(offset: number): void {
    if (this.count === this.all.length) {
      const larger = new Uint32Array(this.count * 4);
      larger.set(this.all);
      this.all = larger;
    }
    this.all[this.count++] = offset;
  }
}

function kindOf(name: string, isList: boolean): number {
  if (name === "nodes" && isList) return NODES;
  return name === "" || HOLDERS.includes(name) ? HOLDER : OTHER;
}

/** Returns where a number or a word such as `true` ends, and notes it if it is long or has an exponent or a capital. */
function passWord(text: string, start: number, doubtful: Offsets): number {
  let [end, letters, point] = [start, 0, 0];
  for (let code = text.charCodeAt(end); end === start || isInWord(code); code = text.charCodeAt(++end)) {
    if (code > 0x39) letters++;
    else if (code === 0x2e) point = end;
  }
  const isKeyword = text.charCodeAt(start) > 0x60;
  if (!isKeyword && (letters > 0 || (point || end) - start >= SAFE_LENGTH || end - start > 100)) doubtful.add(start);
  return end;
}

/** Whether a character can be part of a number or of a word such as `NaN`. */
export function isInWord(code: number): boolean {
  const lower = code | 0x20;
  return (code >= 0x2d && code <= 0x39) || code === 0x2b || (lower >= 0x61 && lower <= 0x7a);
}

function tooManyValues({ jsonValues }: JsonLimits) {
  const cause = `The JSON has more than ${jsonValues} values, which is the limit`;
  return pastLimit("jsonValues", cause, "Remove the long lists of data from it");
}

function tooDeep(excerpt: Excerpt, at: number, { jsonDepth }: JsonLimits) {
  const { line, column } = placeIn(excerpt, at);
  const cause = `The JSON is nested more than ${jsonDepth} deep at line ${line}, column ${column}, which is the limit`;
  return pastLimit("jsonDepth", cause, "Export the workflow from ComfyUI again");
}
