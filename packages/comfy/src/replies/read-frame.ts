import type { JsonObject } from "@gesso/graph-core";
import type { JobEvent } from "../backend.ts";
import { asNumber, asObject, asText, asTexts, tryParse } from "./fields.ts";
import { findFiles } from "./read-result.ts";

/** What one socket message means. A null `job` stands for whichever job is running. */
export type Frame =
  | { kind: "queue"; jobs: number | null }
  | { kind: "ended"; job: string }
  | { kind: "event"; job: string | null; event: JobEvent };

const PLAIN_PREVIEW = 1;
const NODE_TEXT = 3;
const LABELED_PREVIEW = 4;

/** Reads a socket message. One that is unknown or malformed gives null. */
export function readFrame(bytes: Buffer, isBinary: boolean): Frame | null {
  if (isBinary) return readBinary(bytes);
  const text = bytes.toString();
  // These list every node so far and come twice a node, so parsing them would cost the square of the graph.
  if (/^\{"type": ?"progress_state"/.test(text)) return null;
  const { type, data } = asObject(tryParse(text));
  return readMessage(asText(type), asObject(data));
}

/** Whether a preview's type is one that can be passed on to browsers. */
export function isPlainPicture(contentType: string): boolean {
  return /^image\/(jpeg|png|webp)$/.test(contentType);
}

function readMessage(type: string | null, data: JsonObject): Frame | null {
  const at = Date.now();
  const job = asText(data.prompt_id);
  const node = asText(data.display_node) ?? asText(data.node);
  if (type === "status") {
    const { queue_remaining: jobs } = asObject(asObject(data.status).exec_info);
    return { kind: "queue", jobs: typeof jobs === "number" ? jobs : null };
  }
  if (job === null) return null;
  if (type === "execution_start") return { kind: "event", job, event: { at, type: "started" } };
  if (type === "execution_cached")
    return { kind: "event", job, event: { at, type: "cached", nodes: asTexts(data.nodes) } };
  if (type === "executing")
    return node === null ? { kind: "ended", job } : { kind: "event", job, event: { at, type: "node", node } };
  if (type === "executed" && node !== null) {
    const files = findFiles(data.output ?? null);
    return files.length > 0 ? { kind: "event", job, event: { at, type: "files", node, files } } : null;
  }
  if (type === "progress" && node !== null) {
    return { kind: "event", job, event: { at, type, node, value: asNumber(data.value), max: asNumber(data.max) } };
  }
  return null;
}

function readBinary(bytes: Buffer): Frame | null {
  if (bytes.length <= 8) return null;
  const at = Date.now();
  const kind = bytes.readUInt32BE(0);
  const word = bytes.readUInt32BE(4);
  if (kind === PLAIN_PREVIEW) {
    const contentType = word === 2 ? "image/png" : "image/jpeg";
    return {
      kind: "event",
      job: null,
      event: { at, type: "preview", node: null, contentType, bytes: bytes.subarray(8) },
    };
  }
  if (8 + word > bytes.length) return null;
  const label = bytes.toString("utf8", 8, 8 + word);
  const rest = bytes.subarray(8 + word);
  if (kind === NODE_TEXT)
    return { kind: "event", job: null, event: { at, type: "text", node: label, text: rest.toString() } };
  if (kind !== LABELED_PREVIEW) return null;
  const about = asObject(tryParse(label));
  const contentType = asText(about.image_type) ?? "image/jpeg";
  if (!isPlainPicture(contentType)) return null;
  const node = asText(about.display_node_id) ?? asText(about.node_id);
  return {
    kind: "event",
    job: asText(about.prompt_id),
    event: { at, type: "preview", node, contentType, bytes: rest },
  };
}
