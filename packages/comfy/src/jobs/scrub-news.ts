import type { Scrub } from "../access/scrubber-of.ts";
import type { JobEvent, JobResult } from "../backend.ts";

/** An event with no key in its words. */
export function scrubEvent(event: JobEvent, scrub: Scrub): JobEvent {
  return event.type === "text" ? { ...event, text: scrub(event.text) } : event;
}

/** A result with no key in its words. */
export function scrubResult(result: JobResult, scrub: Scrub): JobResult {
  if (result.status === "succeeded") {
    const outputs = result.outputs.map((output) =>
      "text" in output ? { ...output, text: scrub(output.text) } : output,
    );
    return { ...result, outputs };
  }
  if (result.status !== "failed") return result;
  const { exception, message, traceback } = result;
  return {
    ...result,
    exception: exception && scrub(exception),
    message: scrub(message),
    traceback: traceback.map(scrub),
  };
}
