import type { Json } from "../json/json.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import { ByteReader } from "./byte-reader.ts";
import { decodeText, sniffEncoding } from "./decode-text.ts";
import { embeddedHalves } from "./embedded-halves.ts";
import { checkFileSize, findFormat, HEAD_BYTES, unsupported } from "./formats.ts";
import { readText, unknownKind } from "./read-text.ts";
import { Tags } from "./tags.ts";

/**
 * The JSON in a text, whatever its encoding, or `{workflow?, prompt?}` from a picture, video or sound that ComfyUI
 * saved. The bytes tell which. Anything else throws a WorkflowError.
 */
export function readDocument(input: Uint8Array | string, limits: Limits = DEFAULT_LIMITS): Json {
  if (typeof input === "string") return readText(input.replace(/^\uFEFF+/, ""), limits).json;
  checkFileSize(input, input.length, limits);
  const format = findFormat(input);
  if (!format) {
    if (isBinary(input)) throw unknownKind();
    return readText(decodeText(input), limits).json;
  }
  if (!format.read) throw unsupported(format);
  const tags = new Tags(limits);
  format.read(new ByteReader(input, format.name), tags);
  return embeddedHalves(tags, format.name);
}

/** Such a file is not told to be saved as UTF-8. Zeros do not count, since they pad text too. */
function isBinary(bytes: Uint8Array): boolean {
  const controls = bytes.subarray(0, HEAD_BYTES).filter((byte) => byte > 0 && byte < 8);
  return sniffEncoding(bytes) === "utf-8" && controls.length > 1;
}
