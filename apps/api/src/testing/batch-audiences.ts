import { each } from "./each-audience.ts";

/** The rows of `audiences` for batches, usage and retention. */
export function batchAudiences(_given) {
  return [["GET /v1/usage", "viewer"], ["GET /v1/usage.csv", "viewer"], ...each("viewer", "usage", "get callers")];
}
