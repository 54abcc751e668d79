/** Picks one of `count` options. */
type Chooser = (count: number) => number;

/** Deeper braces are left as text. Each level reads its text again, so this bounds the work. */
const DEEPEST = 32;

/** Text as ComfyUI's browser sends it: comments gone, one option of each `{a|b}`, and `\{` unescaped. */
export function expandWildcards(text: string, choose: Chooser, depth = 0): string {
  if (depth > DEEPEST || !/[{\\]|\/[/*]/.test(text)) return text;
  const source = stripComments(text);
  let result = "";
  let options: string[] = [];
  let open = 0;
  let start = 0;
  const close = (end: number) => {
    options.push(source.slice(start, end));
    result += expandWildcards(options[options.length > 1 ? choose(options.length) : 0] ?? "", choose, depth + 1);
    options = [];
  };
  for (const { 0: mark, index } of source.matchAll(/\\[\s\S]|[{|}]/g)) {
    if (mark === "{" && open++ === 0) result += source.slice(start, index);
    else if (mark === "|" && open === 1) options.push(source.slice(start, index));
    else if (mark === "}" && open > 0 && --open === 0) close(index);
    else continue;
    start = index + 1;
  }
  if (open > 0) close(source.length);
  else result += source.slice(start);
  return result.replace(/\\([{|}])/g, "$1");
}

function stripComments(text: string): string {
  const lastClose = text.lastIndexOf("*/");
  const opening = /\/\/.*|\/\*/g;
  let kept = "";
  let start = 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    if (match[0] === "/*") {
      // An opening that is never closed is plain text.
      if (lastClose < opening.lastIndex) continue;
      opening.lastIndex = text.indexOf("*/", opening.lastIndex) + 2;
    }
    kept += text.slice(start, match.index);
    start = opening.lastIndex;
  }
  return kept + text.slice(start);
}

/** What the text always expands to, or undefined if it has a choice in it. */
export function settledText(text: string): string | undefined {
  let chose = false;
  const expanded = expandWildcards(text, () => {
    chose = true;
    return 0;
  });
  return chose ? undefined : expanded;
}

/** Text that expands to exactly this text. Comments have no escape, so an empty `{}` splits their opening. */
export function escapeWildcards(text: string): string {
  return text.replace(/(\\+)([{|}])?|\{|\/(?=[/*])/g, (match, slashes = "", mark?: string) => {
    if (!slashes) return match === "{" ? "\\{" : "/{}";
    if (!mark) return match;
    // After an even run of backslashes a brace would open a choice, so it comes out of one instead.
    return mark === "{" && slashes.length % 2 === 1 ? `${slashes}\\{\\{}` : `${slashes}\\${mark}`;
  });
}

/** How ComfyUI would change a text in a way that its author is unlikely to have meant, if it would. */
export function textMishap(text: string): string | undefined {
  if (/\w:\/\/\w/.test(text))
    return "takes the // of an address for a comment, and drops the rest of that line. Write /{}/ to keep it.";
  if (!text.includes("{")) return undefined;
  const marks = stripComments(text).replace(/\\[\s\S]/g, "");
  let open = 0;
  for (const [mark] of marks.matchAll(/[{}]/g)) open = Math.max(0, open + (mark === "{" ? 1 : -1));
  if (open > 0) return "takes all that follows an unclosed { for a list of options. Close it, or write \\{.";
  return /\{\s*"[^"\n]{0,200}"\s*:/.test(marks)
    ? "takes the braces of JSON for wildcards, and drops them. Write \\{ and \\}."
    : undefined;
}
