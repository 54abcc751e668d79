import { each } from "./each-audience.ts";

/** The rows of `audiences` for batches, usage and retention. */
export function batchAudiences({ id, run }) {
  const batch = { id: run.batch };
  const request = { inputs: run.inputs, grid: { width: [8] } };
  return [
    ["POST /v1/templates/:id/batches", "author run", { body: request }],
    ["GET /v1/batches", "viewer run any"],
    ...["", "/results", "/results.csv", "/outputs.zip", "/sheet.png"].map((path) => [
      `GET /v1/batches/:id${path}`,
      "viewer run",
      batch,
    ]),
    ["POST /v1/batches/:id/cancel", "author run", batch],
    ["POST /v1/batches/:id/retry", "author run", batch],
    ["batches.list", "viewer run", { template: id }],
    ["batches.get", "viewer run", batch],
    ["batches.sheet", "viewer", batch],
    ...each("author run", "batches", "preview check create", { only: { id, ...request } }),
    ...each("author run", "batches", "cancel retry", { only: batch }),

    ["GET /v1/usage", "viewer"],
    ["GET /v1/usage.csv", "viewer"],
    ...each("viewer", "usage", "get callers"),

    ["POST /v1/runs/:id/pin", "author run", run],
    ["POST /v1/runs/:id/unpin", "author run", run],
    ["POST /v1/retention/free", "admin", { body: { olderThanDays: 30 } }],
    ["retention.get", "viewer"],
    ["retention.pin", "author run", { id: run.id, pinned: false }],
    ["retention.free", "admin", { only: { olderThanDays: 30 } }],
  ];
}
