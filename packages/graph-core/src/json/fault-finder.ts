import { WorkflowError } from "../finding.ts";
import { type Excerpt, placeIn } from "./excerpt.ts";

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /["\\/bfnrt]|u[\da-fA-F]{4}/y;
const WORDS = ["true", "false", "null", "NaN", "Infinity", "-Infinity"];
/** Python's own limit. Converting longer integers takes quadratic time. */
export const MAX_DIGITS = 4300;

/** What people's tools put into JSON, by the character at which it shows. */
const HINTS: [RegExp, string][] = [
  [/^[“”„‘’]/, "A chat app or word processor has curled the quotes. Copy it again from the source, or attach the file"],
  [/^('|True|False|None)/, "This looks like Python's own notation. Write it with json.dumps"],
  [/^\/[/*]/, "JSON allows no comments. Remove it"],
  [/^(\.\.\.|…)/, "Part of the workflow is left out there. Get the whole of it"],
  [/^(```|~~~)/, "Remove the Markdown fence"],
  [/^(<{7}|={7}|>{7})/, "It has a merge conflict. Resolve that first"],
];

/** Says where and why text is not JSON, which `JSON.parse` does not do in the same way everywhere. It builds nothing. */
export class FaultFinder {
  private readonly excerpt: Excerpt;
  private readonly text: string;
  private at = 0;

  constructor(excerpt: Excerpt) {
    this.excerpt = excerpt;
    this.text = excerpt.whole.slice(excerpt.start, excerpt.end);
  }

  /** Throws a WorkflowError at the first fault. */
  check(): void {
    const closers: string[] = [];
    do {
      const next = this.peek();
      const closer = next === "{" ? "}" : next === "[" ? "]" : undefined;
      if (closer) this.at++;
      else this.scalar();
      if (closer && !this.take(closer)) closers.push(closer);
      else this.leave(closers);
      if (closers.at(-1) === "}") this.name();
    } while (closers.length > 0);
    if (this.peek() !== undefined) this.fail("the end of the text");
  }

  /** Steps past what closes after a value, and past the comma before the next one. */
  private leave(closers: string[]): void {
    while (closers.length > 0 && !this.take(",")) {
      const closer = closers.pop() ?? "";
      if (!this.take(closer)) this.fail(`"," or "${closer}"`);
    }
  }

  private name(): void {
    if (this.peek() !== '"') this.fail("a name in double quotes");
    this.string();
    if (!this.take(":")) this.fail('":"');
  }

  private string(): void {
    const { text } = this;
    for (let code = text.charCodeAt(++this.at); code !== 0x22; code = text.charCodeAt(++this.at)) {
      if (!(code >= 0x20)) this.fail("a closing quote");
      if (code !== 0x5c) continue;
      ESCAPE.lastIndex = ++this.at;
      if (ESCAPE.test(text)) continue;
      if (/^u[\da-fA-F]{0,3}$/.test(text.slice(this.at, this.at + 5))) this.at = text.length;
      this.fail("an escape such as \\n, or \\\\ for a backslash");
    }
    this.at++;
  }

  private scalar(): void {
    NUMBER.lastIndex = this.at;
    if (this.text[this.at] === '"') this.string();
    else if (!NUMBER.test(this.text)) this.word();
    else if (NUMBER.lastIndex - this.at > MAX_DIGITS) this.fail(`a number of at most ${MAX_DIGITS} digits`);
    else this.at = NUMBER.lastIndex;
  }

  private word(): void {
    const rest = this.text.slice(this.at, this.at + 10);
    const word = WORDS.find((known) => rest.startsWith(known));
    if (!word && WORDS.some((known) => known.startsWith(rest))) this.at = this.text.length;
    this.at += word?.length ?? this.fail("a value");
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

  private fail(expected: string): never {
    const { line, column } = placeIn(this.excerpt, this.at);
    const rest = this.text.slice(this.at);
    if (this.text.trim() === "") throw new WorkflowError("truncated", "It is empty. Save or download it again.");
    if (/^(\.|[eE][+-]?)?\s*$/.test(rest)) {
      const message = `The JSON stops short at line ${line}, column ${column}, so it is truncated. Save or download it again.`;
      throw new WorkflowError("truncated", message);
    }
    const isAfterComma = /^[}\]]/.test(rest) && this.text.slice(0, this.at).trimEnd().endsWith(",");
    const otherwise = isAfterComma ? "Remove the comma before it" : "Correct it there, or export it again";
    const hint = HINTS.find(([start]) => start.test(rest))?.[1] ?? otherwise;
    const message = `The JSON is not valid at line ${line}, column ${column}: expected ${expected}, found ${show(rest)}. ${hint}.`;
    throw new WorkflowError("invalid_json", message);
  }
}

function show(rest: string): string {
  const point = rest.codePointAt(0) ?? 0;
  const character = String.fromCodePoint(point);
  return point > 0x7e && /[\p{Z}\p{C}]/u.test(character)
    ? `the invisible character U+${point.toString(16).toUpperCase().padStart(4, "0")}`
    : JSON.stringify(character);
}
