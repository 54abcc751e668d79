import { isJsonObject, type Json, type JsonObject, stringifyJson } from "@gesso/graph-core";
import type { JobOutput, JobResult, RemoteFile } from "../backend.ts";
import { asList, asObject, asText, asTexts } from "./fields.ts";

/** Reads how a job ended from its history entry. The failing node's inputs, which can hold secrets, are left out. */
export function readResult(entry: JsonObject): JobResult {
  const status = asObject(entry.status);
  const message = (type: string) =>
    asList(status.messages)
      .map(asList)
      .findLast(([name]) => name === type)?.[1];

  const [from, to] = [message("execution_start"), asList(asList(status.messages).at(-1))[1]].map(
    (data) => asObject(data).timestamp,
  );
  const timing = typeof from === "number" && typeof to === "number" && to >= from ? { ranMs: to - from } : {};

  if (status.status_str !== "error") {
    return {
      ...timing,
      status: "succeeded",
      outputs: readOutputs(entry),
      cachedNodes: asTexts(asObject(message("execution_cached")).nodes),
    };
  }
  if (message("execution_interrupted") !== undefined) return { ...timing, status: "canceled" };
  return { ...timing, ...readFailure(asObject(message("execution_error"))) };
}

/** Reads an `execution_error`. */
export function readFailure(error: JsonObject): JobResult {
  return {
    status: "failed",
    node: asText(error.node_id),
    exception: asText(error.exception_type),
    message: asText(error.exception_message)?.trim() || "ComfyUI gave no reason. Its console has the cause.",
    traceback: asTexts(error.traceback),
  };
}

function readOutputs(entry: JsonObject): JobOutput[] {
  const meta = asObject(entry.meta);
  return Object.entries(asObject(entry.outputs)).flatMap(([id, output]) => {
    // A node made at run time reports under the node that made it.
    const node = asText(asObject(meta[id]).display_node) ?? id;
    const files = new Map(findFiles(output).map((file) => [`${file.type}/${file.subfolder}/${file.filename}`, file]));
    const texts = [asObject(output).text ?? []].flat().filter((text) => text !== null && !findFiles(text).length);
    return [
      ...[...files.values()].map((file) => ({ node, file })),
      ...texts.map((text) => ({ node, text: asText(text) ?? stringifyJson(text) })),
    ];
  });
}

/** The files in a node's output. Packs choose their own keys (images, gifs, audio, 3d), so only the shape tells one. */
export function findFiles(value: Json): RemoteFile[] {
  if (Array.isArray(value)) return value.flatMap(findFiles);
  if (!isJsonObject(value)) return [];
  const filename = asText(value.filename);
  if (!filename) return Object.values(value).flatMap(findFiles);
  return [{ filename, subfolder: asText(value.subfolder) ?? "", type: asText(value.type) ?? "output" }];
}
