import { WorkflowError } from "../finding.ts";
import type { Limits } from "../limits.ts";
import { asciiOf } from "./byte-reader.ts";

const WANTED = ["workflow", "prompt", "comment"];

/** Collects the few metadata entries of a media file that can hold a workflow. */
export class Tags {
  readonly texts = new Map<string, string>();
  /** Whether the picture has the settings of another program, such as AUTOMATIC1111. */
  foreign = false;
  readonly limits: Limits;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** `read` is called only for an entry that is wanted, so that no other is decompressed. */
  add(name: string, read: () => Uint8Array | string): void {
    const key = name.toLowerCase();
    this.foreign ||= key === "parameters";
    if (!WANTED.includes(key) || this.texts.has(key)) return;
    const content = read();
    if (content.length > this.limits.jsonBytes) throw tooMuchJson(this.limits);
    this.texts.set(key, typeof content === "string" ? content : decodeTag(content));
  }

  /** An entry that holds its own name, as in `prompt:{...}` or `PROMPT={...}`. */
  addPrefixed(entry: Uint8Array, separator: string): void {
    const split = asciiOf(entry).indexOf(separator);
    if (split > 0) this.add(asciiOf(entry.subarray(0, split)), () => entry.subarray(split + 1));
  }

  /** Refuses a picture past the limit on pixels. */
  checkSize(width: number, height: number): void {
    if (width * height <= this.limits.imagePixels) return;
    const message = `The picture is ${width} by ${height}, past the limit of ${this.limits.imagePixels / 1e6} megapixels. Export the workflow as JSON instead.`;
    throw new WorkflowError("too_large", message);
  }
}

/** The refusal of JSON past the limit on its size. */
export function tooMuchJson({ jsonBytes }: Limits): WorkflowError {
  const message = `The workflow JSON is larger than the limit of ${megabytes(jsonBytes)}. Remove pictures or other data pasted into its nodes.`;
  return new WorkflowError("too_large", message);
}

/** A size for a message. */
export function megabytes(bytes: number): string {
  return bytes < 2 ** 20 ? `${bytes} bytes` : `${Math.round(bytes / 2 ** 20)} MB`;
}

/** PNG and ID3 prescribe Latin-1, but many writers put UTF-8 there. */
function decodeTag(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("latin1").decode(bytes);
  }
}
