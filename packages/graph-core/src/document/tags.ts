import { type Limits, pastLimit, tooMuchJson } from "../limits.ts";
import { asciiOf } from "./byte-reader.ts";

const HALVES = ["workflow", "prompt"];
const COMMENTS = ["comment", "description", "usercomment"];
/** Real files have two or three such entries. Each may take decompressing, so a file of thousands is not read through. */
const MAX_ENTRIES = 64;

/** Collects the few metadata entries of a media file that can hold a workflow. */
export class Tags {
  /** Those that hold JSON. The name is `workflow`, `prompt` or `comment`. */
  readonly entries: { name: string; text: string }[] = [];
  /** Whether the picture has the settings of another program, such as AUTOMATIC1111. */
  foreign = false;
  readonly limits: Limits;
  private opened = 0;
  private size = 0;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** `read` is called only for an entry that is wanted, so that no other is decompressed. */
  add(name: string, read: () => Uint8Array | string): void {
    const key = name.trim().toLowerCase();
    this.foreign ||= key === "parameters";
    const isComment = COMMENTS.includes(key);
    if (!(isComment || HALVES.includes(key)) || this.opened++ >= MAX_ENTRIES) return;
    const content = read();
    this.size += content.length;
    // A file may have both halves at the limit, and no more.
    if (content.length > this.limits.jsonBytes || this.size > 2 * this.limits.jsonBytes) throw tooMuchJson(this.limits);
    const text = (typeof content === "string" ? content : decodeTag(content)).replace(/^\uFEFF/, "");
    const [prefix = "", half] = /^\s*(workflow|prompt)\s*[:=]/i.exec(text) ?? [];
    const json = text.slice(prefix.length);
    if (/^\s*["\\]*\{(\s|\\[nrt])*\\*"/.test(json.slice(0, 200)))
      this.entries.push({ name: half?.toLowerCase() ?? (isComment ? "comment" : key), text: json });
    else this.foreign ||= /^Steps: \d/m.test(text);
  }

  addBytes(name: string, content: Uint8Array): void {
    this.add(name, () => content);
  }

  /** An entry that holds its own name, as in `PROMPT={...}`. */
  addPrefixed(entry: Uint8Array, separator: string): void {
    const split = asciiOf(entry).indexOf(separator);
    if (split > 0) this.addBytes(asciiOf(entry.subarray(0, split)), entry.subarray(split + 1));
  }

  /** Refuses a picture past the limit on pixels. */
  checkSize(width: number, height: number): void {
    if (width * height <= this.limits.imagePixels) return;
    const cause = `The picture is ${width} by ${height}, past the limit of ${this.limits.imagePixels / 1e6} megapixels`;
    throw pastLimit("imagePixels", cause, "Export the workflow as JSON");
  }
}

/** Whether bytes start as JSON does, or with the name of a half: what is worth reading from a place that has no name. */
export function startsLikeWorkflow(bytes: Uint8Array): boolean {
  return /^\s*(\{\s*"|(workflow|prompt)\s*[:=])/i.test(asciiOf(bytes));
}

/** PNG and ID3 prescribe Latin-1, but many writers put UTF-8 there. */
function decodeTag(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("latin1").decode(bytes);
  }
}
