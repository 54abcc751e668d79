import type { JsonObject } from "@gesso/graph-core";
import type { Sighting } from "../jobs/tracker.ts";
import { asObject, asText } from "../replies/fields.ts";
import { readFailure, readResult } from "../replies/read-result.ts";

/** Reads where a job stands from `/api/jobs/{id}`, in today's states or those of the older routes. */
export function readCloudJob(job: JsonObject): Sighting {
  const { execution_start_time: from, execution_end_time: to } = job;
  const timing = typeof from === "number" && typeof to === "number" && to >= from ? { ranMs: to - from } : {};
  const timeline = asObject(job.execution_status);
  const read = (status_str: string) =>
    readResult({
      outputs: asObject(job.outputs),
      meta: asObject(job.execution_meta),
      status: { ...timeline, status_str },
    });
  switch (asText(job.status)) {
    case "pending":
    case "waiting_to_dispatch":
      return "pending";
    case "completed":
    case "success":
      return { ...read("success"), ...timing };
    case "failed":
    case "error":
    case "non_retryable_error":
      return { ...(job.execution_error ? readFailure(asObject(job.execution_error)) : read("error")), ...timing };
    case "cancelled":
      return { status: "canceled", ...timing };
    case "lost":
      return { status: "lost", ...timing };
    default:
      // A state that we do not know may be costing money, so it counts as running.
      return "running";
  }
}
