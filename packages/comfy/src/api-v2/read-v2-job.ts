import type { Json, JsonObject } from "@gesso/graph-core";
import type { JobOutput } from "../backend.ts";
import type { Sighting } from "../jobs/tracker.ts";
import { asList, asObject, asText, asTexts } from "../replies/fields.ts";

/** Reads where a job stands. `expired` says only that it was not found, which is also said of one that is just ending. */
export function readV2Job(job: JsonObject): Sighting {
  const ranMs = Date.parse(asText(job.completed_at) ?? "") - Date.parse(asText(job.started_at) ?? "");
  const timing = ranMs >= 0 ? { ranMs } : {};
  switch (asText(job.status)) {
    case "queued":
      return "pending";
    case "expired":
      return null;
    case "canceled":
      return { ...timing, status: "canceled" };
    case "succeeded":
      return { ...timing, status: "succeeded", outputs: asList(job.outputs).flatMap(readOutput), cachedNodes: [] };
    case "failed": {
      const { node_id, message, traceback } = asObject(job.error);
      return {
        ...timing,
        status: "failed",
        node: asText(node_id),
        exception: null,
        message: asText(message)?.trim() || "The backend gave no reason. Its log has the cause.",
        traceback: asTexts([traceback ?? null].flat()),
      };
    }
    default:
      return "running";
  }
}

// Names repeat across folders, which are not told, so the asset's id takes the folder's place.
function readOutput(output: Json): JobOutput[] {
  const [node, filename, id] = ["node_id", "name", "id"].map((key) => asText(asObject(output)[key]));
  return node && filename && id ? [{ node, file: { filename, subfolder: id, type: "output" } }] : [];
}
