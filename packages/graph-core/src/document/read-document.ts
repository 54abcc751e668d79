import { WorkflowError } from "../finding.ts";
import { asObject, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { parseJson } from "../json/parse-json.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import { asciiOf, ByteReader } from "./byte-reader.ts";
import { decodeText } from "./decode-text.ts";
import { isApiWorkflow, isUiWorkflow } from "./find-halves.ts";
import { readFlac, readMp3, readOgg } from "./read-audio.ts";
import { readJpeg, readWebp } from "./read-exif.ts";
import { readPng } from "./read-png.ts";
import { readMp4, readWebm } from "./read-video.ts";
import { megabytes, Tags, tooMuchJson } from "./tags.ts";

interface Format {
  name: string;
  /** The bytes that such a file has at `offset`. */
  magic: string;
  offset?: number;
  /** Absent for what is only recognised in order to be refused by name. */
  read?(file: ByteReader, tags: Tags): void;
}

const FORMATS: Format[] = [
  { name: "PNG", magic: "\x89PNG", read: readPng },
  { name: "WebP", magic: "WEBPVP8", offset: 8, read: readWebp },
  { name: "JPEG", magic: "\xff\xd8\xff", read: readJpeg },
  { name: "AVIF", magic: "ftypavi", offset: 4 },
  { name: "HEIC", magic: "ftyphei", offset: 4 },
  { name: "MP4", magic: "ftyp", offset: 4, read: readMp4 },
  { name: "WebM", magic: "\x1a\x45\xdf\xa3", read: readWebm },
  { name: "FLAC", magic: "fLaC", read: readFlac },
  { name: "Ogg", magic: "OggS", read: readOgg },
  { name: "MP3", magic: "ID3", read: readMp3 },
  { name: "GIF", magic: "GIF8" },
  { name: "WAV", magic: "WAVEfmt", offset: 8 },
  { name: "GLB", magic: "glTF" },
  { name: "EXR", magic: "\x76\x2f\x31\x01" },
  { name: "TIFF", magic: "II*\0" },
  { name: "PDF", magic: "%PDF" },
  { name: "SVG", magic: "<svg" },
  { name: "ZIP", magic: "PK\x03\x04" },
  { name: "gzip", magic: "\x1f\x8b" },
  { name: "GGUF", magic: "GGUF" },
  { name: "safetensors or latent", magic: '\0\0\0\0{"', offset: 4 },
];

const NEXT_STEP = "Use the workflow's JSON from ComfyUI's Export, or a PNG that it saved.";

/**
 * The JSON object in a file, whatever its encoding, or `{workflow?, prompt?}` from a picture, video or sound that ComfyUI
 * saved. The bytes tell which. Anything else throws a WorkflowError.
 */
export function readDocument(input: Uint8Array | string, limits: Limits = DEFAULT_LIMITS): Json {
  if (typeof input === "string") return readText(input, limits);
  const head = asciiOf(input);
  const format = /^\s*[{[]\s*"/.test(head)
    ? undefined
    : FORMATS.find(({ magic, offset }) => head.startsWith(magic, offset));
  if (!format) {
    if (input.length > limits.jsonBytes) throw tooMuchJson(limits);
    if (!/^[\0\s\xef\xbb\xbf\xfe\xff]*([{[]|$)/.test(head)) throw notJson(head);
    return readText(decodeText(input), limits);
  }
  if (!format.read)
    throw new WorkflowError(
      "unsupported_format",
      `Gesso does not read workflows from ${format.name} files. ${NEXT_STEP}`,
    );
  if (input.length > limits.mediaBytes) {
    throw new WorkflowError(
      "too_large",
      `The ${format.name} file is larger than the limit of ${megabytes(limits.mediaBytes)}. ${NEXT_STEP}`,
    );
  }
  const tags = new Tags(limits);
  format.read(new ByteReader(input, format.name), tags);
  return embedded(tags, format.name);
}

function readText(whole: string, limits: Limits): JsonObject {
  if (whole.length > limits.jsonBytes) throw tooMuchJson(limits);
  const text = withoutPadding(whole.replace(/^\uFEFF+/, ""));
  if (text.trim() === "") throw new WorkflowError("not_a_workflow", `The file is empty. ${NEXT_STEP}`);
  if (!/^\s*[{[]/.test(text)) throw notJson(text);
  const json = parseJson(text, limits.jsonDepth);
  if (isJsonObject(json)) return json;
  throw new WorkflowError("not_a_workflow", `This is a JSON list, not a ComfyUI workflow. ${NEXT_STEP}`);
}

/** EXIF strings end in a zero, and old Windows tools end a file with Ctrl+Z. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && "\0\x1a".includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

const LOOKALIKES: [RegExp, string][] = [
  [
    /^\W*<(!doctype|html)/i,
    "This is a web page, not a workflow. Download the raw file instead of the page that shows it.",
  ],
  [/^\W*```/, "The text starts with a Markdown fence, which is not JSON. Remove the ``` lines around it."],
  [
    /^\W*(\/\/|\/\*)/,
    "The text starts with a comment, which JSON does not allow. Remove what comes before the first {.",
  ],
];

function notJson(head: string): WorkflowError {
  const message = LOOKALIKES.find(([start]) => start.test(head.slice(0, 64)))?.[1];
  const otherwise = `This is not a ComfyUI workflow: it is neither JSON nor a picture, video or sound. ${NEXT_STEP}`;
  return new WorkflowError("not_a_workflow", message ?? otherwise);
}

function embedded({ texts, foreign, limits }: Tags, format: string): JsonObject {
  let damage: WorkflowError | undefined;
  const parse = (text: Json | undefined): Json | undefined => {
    if (typeof text !== "string") return text;
    try {
      return /^\s*[{"]/.test(text) ? parseJson(withoutPadding(text), limits.jsonDepth) : undefined;
    } catch (cause) {
      if (!(cause instanceof WorkflowError)) throw cause;
      damage ??= new WorkflowError(cause.code, `The workflow in the ${format} file is damaged. ${cause.message}`);
      return undefined;
    }
  };
  // Older VideoHelperSuite put both halves in the comment, and some savers encode a half twice.
  const half = (name: string) => parse(parse(texts.get(name) ?? asObject(parse(texts.get("comment")))[name]));
  const [workflow, prompt] = [half("workflow"), half("prompt")];
  if (isApiWorkflow(prompt)) return isUiWorkflow(workflow) ? { workflow, prompt } : { prompt };
  if (isUiWorkflow(workflow)) return { workflow };
  const cause = foreign
    ? "It has the settings of another program, such as AUTOMATIC1111."
    : "Editors, chat apps and ComfyUI's --disable-metadata remove it.";
  throw (
    damage ??
    new WorkflowError(
      "no_metadata",
      `This ${format} file has no ComfyUI workflow in its metadata. ${cause} Use the file just as ComfyUI saved it, or export the workflow as JSON.`,
    )
  );
}
