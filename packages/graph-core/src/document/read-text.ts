import { WorkflowError } from "../finding.ts";
import { allOf, type Excerpt, placeIn } from "../json/excerpt.ts";
import type { Json } from "../json/json.ts";
import { parseExcerpt } from "../json/parse-json.ts";
import { surveyJson } from "../json/survey-json.ts";
import { isPastLimit, type Limits, tooMuchJson } from "../limits.ts";
import { copiedJson } from "./copied-nodes.ts";
import { findExcerpts } from "./find-excerpts.ts";
import { findHoldings, isTemplate, MENTION, parseInner } from "./find-holdings.ts";

/** The JSON in a text, and where it is. */
export interface ReadText {
  json: Json;
  /** Absent where the JSON is not written out in the text, as on ComfyUI's clipboard. */
  excerpt?: Excerpt;
  /** How many times over it was quoted as a string. */
  quoted: number;
}

/** What to do about a file that holds no workflow. */
export const NEXT_STEP = "Use the workflow's JSON from ComfyUI's Export, or a PNG that it saved.";

const STARTS_AS_JSON = /^\s*([{[]|"\s*[{[\\])/;
/** Up to this length, JSON that cannot be a workflow is still parsed, in order to say what it is. */
const WORTH_PARSING = 2 ** 22;

/** Reads JSON that stands alone, is quoted as a string, is in a Markdown fence, or has words around it. */
export function readText(whole: string, limits: Limits): ReadText {
  if (whole.length > limits.jsonBytes) throw tooMuchJson(limits);
  const copied = copiedJson(whole);
  if (copied !== undefined) return { json: parseExcerpt(allOf(copied), limits), quoted: 0 };
  if (whole.length > WORTH_PARSING && STARTS_AS_JSON.test(whole) && !MENTION.test(whole)) {
    surveyJson(allOf(whole), limits);
    throw new WorkflowError("not_a_workflow", `This is not a ComfyUI workflow: it has no nodes. ${NEXT_STEP}`);
  }
  let fault: WorkflowError | undefined;
  if (STARTS_AS_JSON.test(whole)) {
    try {
      return readExcerpt(withoutPadding(whole), limits);
    } catch (cause) {
      if (!(cause instanceof WorkflowError) || isPastLimit(cause)) throw cause;
      // Words may follow the JSON, and may themselves start with a bracket. What starts as JSON does is just broken.
      const isWords = /^\s*\[\s*[^\s\d{["-]/.test(whole) || cause.message.includes("expected the end of the text");
      if (!isWords) throw cause;
      fault = cause;
    }
  }
  const found = isWebPage(whole) ? undefined : readAmongWords(whole, limits);
  if (found) return found;
  // Spaces keep the columns of a fault. The JSON is no longer a stretch of the file, so it has no excerpt.
  const unquoted = /^> ?(```|~~~)/m.test(whole) && whole.replace(/^>/gm, " ");
  const inQuote = unquoted && readAmongWords(unquoted, limits);
  if (inQuote) return { json: inQuote.json, quoted: inQuote.quoted };
  throw fault ?? noJson(whole);
}

function readAmongWords(whole: string, limits: Limits): ReadText | undefined {
  let first: ReadText | undefined;
  for (const excerpt of findExcerpts(whole)) {
    const read = readExcerpt(excerpt, limits);
    if (findHoldings(read.json, limits).length === 0 && !isTemplate(read.json)) continue;
    if (first?.excerpt) throw several(first.excerpt, excerpt);
    first = read;
  }
  return first;
}

function readExcerpt(excerpt: Excerpt, limits: Limits): ReadText {
  let [json, quoted] = [parseExcerpt(excerpt, limits), 0];
  for (; typeof json === "string" && /^\s*[{["]/.test(json); quoted++) json = parseInner(json, "the quotes", limits);
  return { json, excerpt, quoted };
}

/** EXIF strings end in a zero, and old Windows tools end a file with Ctrl+Z. */
function withoutPadding(whole: string): Excerpt {
  let end = whole.length;
  while (end > 0 && (whole.charCodeAt(end - 1) === 0 || whole.charCodeAt(end - 1) === 0x1a)) end--;
  return { whole, start: 0, end };
}

function several(...excerpts: Excerpt[]): WorkflowError {
  const [first, second] = excerpts.map((excerpt) => placeIn(excerpt).line);
  const message = `The text holds more than one workflow, at lines ${first} and ${second}, and Gesso will not pick one. Keep only the one that you want.`;
  return new WorkflowError("several_workflows", message);
}

function isWebPage(text: string): boolean {
  return /^\s*<(!doctype html|html)/i.test(text);
}

function noJson(text: string): WorkflowError {
  const causes: [boolean, string][] = [
    [text.trim() === "", `The file is empty. ${NEXT_STEP}`],
    [isWebPage(text), "This is a web page, not a workflow. Download the raw file instead of the page that shows it."],
    [text.startsWith("version https://git-lfs"), "This is a Git LFS pointer, not the file itself. Run `git lfs pull`."],
    [/^\s*https?:\/\/\S+\s*$/.test(text), "This is a link, and Gesso does not follow links. Download the file first."],
    [/'(class_type|nodes)':/.test(text), "This is Python's own notation, not JSON. Write it with json.dumps."],
    [/“(class_type|nodes)”/.test(text), "A chat app or word processor has curled the quotes. Get the file itself."],
    [/^[ \t]*(```|~~~)/m.test(text), `None of the text's Markdown fences holds a whole workflow. ${NEXT_STEP}`],
  ];
  const message = causes.find(([applies]) => applies)?.[1];
  return message ? new WorkflowError("not_a_workflow", message) : unknownKind();
}

/** The refusal of a file that is of no kind that Gesso knows. */
export function unknownKind(): WorkflowError {
  const message = `This is not a ComfyUI workflow: it is neither JSON nor a picture, video or sound. ${NEXT_STEP}`;
  return new WorkflowError("not_a_workflow", message);
}
