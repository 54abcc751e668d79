import { WorkflowError } from "../finding.ts";
import type { Json, JsonObject } from "./json.ts";
import { setOwn } from "./records.ts";

const NUMBER = /-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const WORDS: [string, Json][] = [
  ["true", true],
  ["false", false],
  ["null", null],
  ["NaN", Number.NaN],
  ["Infinity", Number.POSITIVE_INFINITY],
  ["-Infinity", Number.NEGATIVE_INFINITY],
];
/** Python's own limit. Converting longer integers takes quadratic time. */
const MAX_DIGITS = 4300;

/** Reads what `JSON.parse` cannot: big integers, NaN and Infinity. It also says where a fault is. */
export class LosslessParser {
  private readonly text: string;
  private readonly maxDepth: number;
  private at = 0;

  constructor(text: string, maxDepth: number) {
    this.text = text;
    this.maxDepth = maxDepth;
  }

  parse(): Json {
    const value = this.value(0);
    if (this.peek() !== undefined) this.fail("the end of the text");
    return value;
  }

  private value(depth: number): Json {
    const next = this.peek();
    if (next === '"') return this.string();
    if (next !== "{" && next !== "[") return this.scalar();
    if (depth >= this.maxDepth) {
      const message = `The JSON is nested more than ${this.maxDepth} deep at ${this.place()}, which is the limit. Export the workflow from ComfyUI again.`;
      throw new WorkflowError("too_deep", message);
    }
    this.at++;
    return next === "{" ? this.object(depth + 1) : this.array(depth + 1);
  }

  private object(depth: number): JsonObject {
    const object: JsonObject = {};
    if (this.take("}")) return object;
    do {
      if (this.peek() !== '"') this.fail("a name in double quotes");
      const key = this.string();
      if (!this.take(":")) this.fail('":"');
      setOwn(object, key, this.value(depth));
    } while (this.take(","));
    return this.take("}") ? object : this.fail('"," or "}"');
  }

  private array(depth: number): Json[] {
    const array: Json[] = [];
    if (this.take("]")) return array;
    do array.push(this.value(depth));
    while (this.take(","));
    return this.take("]") ? array : this.fail('"," or "]"');
  }

  private string(): string {
    const { text } = this;
    const start = this.at++;
    let escaped = false;
    for (let code = text.charCodeAt(this.at); code !== 0x22; code = text.charCodeAt(++this.at)) {
      if (!(code >= 0x20)) this.fail("a closing quote");
      if (code !== 0x5c) continue;
      escaped = true;
      this.at++;
      if (/^(["\\/bfnrt]|u[\da-fA-F]{4})/.test(text.slice(this.at, this.at + 5))) continue;
      if (/^u[\da-fA-F]{0,3}$/.test(text.slice(this.at, this.at + 5))) this.at = text.length;
      this.fail("an escape such as \\n, or \\\\ for a backslash");
    }
    this.at++;
    return escaped ? JSON.parse(text.slice(start, this.at)) : text.slice(start + 1, this.at - 1);
  }

  private scalar(): Json {
    NUMBER.lastIndex = this.at;
    const match = NUMBER.exec(this.text);
    if (!match) return this.word();
    const [digits, fraction, exponent] = match;
    if (digits.length > MAX_DIGITS) this.fail(`a number of at most ${MAX_DIGITS} digits`);
    this.at += digits.length;
    const number = Number(digits);
    return fraction || exponent || Number.isSafeInteger(number) ? number : BigInt(digits);
  }

  private word(): Json {
    for (const [word, value] of WORDS) {
      if (!this.text.startsWith(word, this.at)) continue;
      this.at += word.length;
      return value;
    }
    const rest = this.text.slice(this.at, this.at + 10);
    if (WORDS.some(([word]) => word.startsWith(rest))) this.at = this.text.length;
    return this.fail("a value");
  }

  private peek(): string | undefined {
    let code = this.text.charCodeAt(this.at);
    while (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) code = this.text.charCodeAt(++this.at);
    return this.text[this.at];
  }

  private take(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.at++;
    return true;
  }

  private place(): string {
    let line = 1;
    let start = 0;
    for (let end = this.text.indexOf("\n"); end !== -1 && end < this.at; end = this.text.indexOf("\n", start)) {
      line++;
      start = end + 1;
    }
    return `line ${line}, column ${this.at - start + 1}`;
  }

  private fail(expected: string): never {
    if (/^(\.|[eE][+-]?)?\s*$/.test(this.text.slice(this.at))) {
      const message = `The JSON stops short at ${this.place()}, so it is truncated. Save or download it again.`;
      throw new WorkflowError("truncated", message);
    }
    const found = JSON.stringify(this.text[this.at]);
    const message = `The JSON is not valid at ${this.place()}: expected ${expected}, found ${found}. Correct it there, or export it again.`;
    throw new WorkflowError("invalid_json", message);
  }
}
