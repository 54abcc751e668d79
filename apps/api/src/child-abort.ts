/**
 * A controller that also aborts with a long-lived parent. Abort it when done, which lets go of the parent:
 * `AbortSignal.any` would keep every child alive for as long as the server runs.
 */
export function childAbort(parent: AbortSignal): AbortController {
  const child = new AbortController();
  const abort = () => child.abort();
  if (parent.aborted) abort();
  else parent.addEventListener("abort", abort);
  child.signal.addEventListener("abort", () => parent.removeEventListener("abort", abort));
  return child;
}
