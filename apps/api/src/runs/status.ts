import { z } from "zod";

/** Where a run stands. `rejected` is for quality gates. */
export const statusSchema = z.enum(["queued", "running", "succeeded", "failed", "rejected", "canceled"]);

/** Where a run stands. */
export type Status = z.infer<typeof statusSchema>;

/** The statuses that a run can still leave. */
export const UNFINISHED: Status[] = ["queued", "running"];

/** Whether a run is over, and its artifact sealed. */
export function hasEnded(status: string): boolean {
  return status !== "queued" && status !== "running";
}

/** Why a run failed, or was rejected. */
export const runErrorSchema = z.object({
  code: z.enum([
    "node_failed",
    "invalid_on_backend",
    "backend_unavailable",
    "lost",
    "stalled",
    "timeout",
    "interrupted",
    "disk_full",
    "output_missing",
    "bad_picture",
    "gate_failed",
    "withdrawn",
    "internal",
  ]),
  message: z.string(),
  node: z.string().nullable().describe("The flat id of the node at fault, if one is."),
  traceback: z.array(z.string()).optional(),
});

/** Why a run failed. */
export type RunError = z.infer<typeof runErrorSchema>;
