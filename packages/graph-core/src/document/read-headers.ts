import { allOf } from "../json/excerpt.ts";
import { asObject, type Json, type JsonObject } from "../json/json.ts";
import { parseExcerpt } from "../json/parse-json.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import { tooMuchJson } from "../limits.ts";
import { asciiOf, type ByteReader } from "./byte-reader.ts";
import { decodeText } from "./decode-text.ts";
import type { Tags } from "./tags.ts";

/** Reads `asset.extras` in the JSON that starts a GLB mesh. */
export function readGlb(file: ByteReader, tags: Tags): void {
  file.skip(12);
  const length = file.uint(4, true);
  file.skip(4);
  addFields(asObject(readHeader(file.take(length), tags).asset).extras, tags);
}

/** Reads `__metadata__` in the JSON that starts a `.latent` or safetensors file. */
export function readSafetensors(file: ByteReader, tags: Tags): void {
  addFields(readHeader(file.take(file.uint(8, true)), tags).__metadata__, tags);
}

/** Reads the string attributes in an OpenEXR picture's header. */
export function readExr(file: ByteReader, tags: Tags): void {
  file.skip(8);
  for (let name = file.untilZero(); name.length > 0; name = file.untilZero()) {
    const type = asciiOf(file.untilZero());
    const value = file.take(file.uint(4, true));
    if (type === "string") tags.addBytes(asciiOf(name), value);
  }
}

/** Reads the character data in an SVG's `<metadata>`. */
export function readSvg(file: ByteReader, tags: Tags): void {
  const text = new TextDecoder().decode(file.bytes.subarray(0, tags.limits.jsonBytes));
  const open = /<metadata>\s*<!\[CDATA\[/.exec(text);
  if (!open) return;
  const rest = text.slice(open.index + open[0].length);
  // ComfyUI does not escape a "]]>" in a prompt, so that alone does not end it.
  const end = rest.search(/\]\]>\s*<\/metadata>/);
  if (end < 0) throw file.left > tags.limits.jsonBytes ? tooMuchJson(tags.limits) : file.damaged();
  tags.add("comment", () => rest.slice(0, end).trim());
}

function readHeader(bytes: Uint8Array, { limits }: Tags): JsonObject {
  if (bytes.length > limits.jsonBytes) throw tooMuchJson(limits);
  // A mesh has a list of `nodes` too, which are not a workflow's.
  return asObject(parseExcerpt(allOf(decodeText(bytes)), { ...limits, nodes: Number.POSITIVE_INFINITY }));
}

function addFields(fields: Json | undefined, tags: Tags): void {
  for (const [name, value] of Object.entries(asObject(fields)))
    tags.add(name, () => (typeof value === "string" ? value : stringifyJson(value)));
}
