import { closingQuote, type Excerpt } from "../json/excerpt.ts";
import { MENTION } from "./find-holdings.ts";

/** The parts of a text that may be a workflow's JSON: its Markdown fences, or else the objects among its words. */
export function findExcerpts(whole: string): Excerpt[] {
  if (!MENTION.test(whole)) return [];
  const isLikely = ({ start, end }: Excerpt) => MENTION.test(whole.slice(start, end));
  const fenced: Excerpt[] = [];
  for (const excerpt of fencedJson(whole)) if (isLikely(excerpt)) fenced.push(excerpt);
  return fenced.length > 0 ? fenced : bareJson(whole).filter(isLikely);
}

function* fencedJson(whole: string): Generator<Excerpt> {
  // Any indent will do, for a fence in a list.
  const opening = /^[ \t]*(`{3,}|~{3,})([^\r\n]*)/gm;
  for (let open = opening.exec(whole); open; open = opening.exec(whole)) {
    const [, fence = "", info = ""] = open;
    const start = opening.lastIndex;
    // In chats the JSON often starts on the fence's own line. It is then found as if among words.
    if (/`|\{\s*("|$)/.test(info)) continue;
    const { end, after } = closeOf(fence, whole, start);
    opening.lastIndex = after;
    if (matchAt(/\s*(\{|\[\s*[{\d-]|"\{)/y, whole, start)) yield { whole, start, end };
  }
}

/** A closing fence is also taken at the end of the JSON's last line. */
function closeOf(fence: string, whole: string, start: number): { end: number; after: number } {
  const runs = /(`{3,}|~{3,})[ \t]*/g;
  for (let run = matchAt(runs, whole, start); run; run = runs.exec(whole)) {
    const endsLine = "\r\n".includes(whole.charAt(runs.lastIndex));
    if (endsLine && run[0].startsWith(fence)) return { end: run.index, after: runs.lastIndex };
  }
  return { end: whole.length, after: whole.length };
}

/** What is left around an object when a brace of a larger one is missing or doubled. Words do not look like this. */
const BEFORE_A_PIECE = /"\s*:\s*\[?\s*$/;
const AFTER_A_PIECE = /\s*(,\s*)?([}\]]|"[^"\r\n]*"\s*:)/y;

function bareJson(whole: string): Excerpt[] {
  const found: Excerpt[] = [];
  const opening = /\{\s*["'“]/g;
  for (let open = opening.exec(whole); open; open = opening.exec(whole)) {
    const start = open.index;
    const end = closeOfObject(whole, start);
    opening.lastIndex = end;
    // A piece could pass for a whole workflow. It is parsed with all that is around it, which shows the fault.
    if (matchAt(AFTER_A_PIECE, whole, end)) return [...found, { whole, start, end: whole.length }];
    if (BEFORE_A_PIECE.test(whole.slice(Math.max(0, start - 40), start)))
      return [...found, { whole, start: found.at(-1)?.end ?? 0, end: whole.length }];
    if (MENTION.test(whole.slice(start, end))) found.push({ whole, start, end });
  }
  return found;
}

function closeOfObject(whole: string, start: number): number {
  let depth = 0;
  for (let at = start; at < whole.length; at++) {
    const code = whole.charCodeAt(at);
    if (code === 0x22) at = closingQuote(whole, at);
    else if (code === 0x7b) depth++;
    else if (code === 0x7d && --depth === 0) return at + 1;
  }
  return whole.length;
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
