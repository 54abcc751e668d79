import { type Limits, readLimits } from "@gesso/graph-core";

/** The limits on files, from the same variables as the server's. */
export function loadLimits(): Limits {
  return readLimits(process.env);
}
