const FREE_MS = 2;
const REST_PER_MS = 30;

/** Repeats a computation only as often as keeps it to a thirtieth of the process's time. A quick one is always fresh. */
export function thrifty<Result>(compute: () => Result): () => Result {
  let kept: { result: Result; until: number } | undefined;
  return () => {
    const start = performance.now();
    if (kept && start < kept.until) return kept.result;
    const result = compute();
    const end = performance.now();
    kept = { result, until: end + Math.max(0, end - start - FREE_MS) * REST_PER_MS };
    return result;
  };
}
