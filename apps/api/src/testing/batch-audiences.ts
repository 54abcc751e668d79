/** The rows of `audiences` for batches, usage and retention. */
export function batchAudiences(_given) {
  return [];
}
