import { BackendError, type FollowOptions, type JobEvent, type JobResult } from "../backend.ts";
import { closedFailure } from "../transport/failures.ts";
import { Alarm } from "./alarm.ts";
import type { Follower, JobWatch } from "./job-watch.ts";
import { scrubEvent, scrubResult } from "./scrub-news.ts";
import type { Probe, Sighting, Tracker } from "./tracker.ts";

interface Pursuit {
  probe: Probe;
  watch: JobWatch;
  alarm: Alarm;
  report: Follower["onEvent"];
  signal: AbortSignal | undefined;
}

/** Waits for a job to end, on any kind of backend, through outages. */
export async function followJob(
  tracker: Tracker,
  id: string,
  { signal, onEvent }: FollowOptions = {},
): Promise<JobResult> {
  signal?.throwIfAborted();
  const { board, http } = tracker;
  const watch = board.watch(id);
  const alarm = new Alarm();
  const report = reporter((event) => onEvent?.(scrubEvent(event, http.scrub)));
  const follower: Follower = { wake: alarm.ring, onEvent: report };
  watch.add(follower);
  signal?.addEventListener("abort", alarm.ring);
  try {
    const result = await pursue(tracker, { probe: tracker.probe(id, watch), watch, alarm, signal, report });
    watch.remove(follower);
    if (result.status !== "stalled") board.release(id);
    return scrubResult(result, http.scrub);
  } finally {
    watch.remove(follower);
    signal?.removeEventListener("abort", alarm.ring);
  }
}

// Tells of the start once, and before any news that shows that we missed it.
function reporter(listener: (event: JobEvent) => void): Follower["onEvent"] {
  let hasStarted = false;
  const tell = (event: JobEvent) => {
    try {
      listener(event);
    } catch {
      // Events are hints: a listener's fault must cost neither this result nor the socket that other jobs share.
    }
  };
  return (event) => {
    if (!hasStarted && event.type !== "outage" && event.type !== "back") {
      hasStarted = true;
      tell({ type: "started", at: event.at });
    }
    if (event.type !== "started") tell(event);
  };
}

async function pursue(tracker: Tracker, { probe, watch, alarm, signal, report }: Pursuit): Promise<JobResult> {
  const { url, pollMs, retryMs, lostAfterChecks, outageMs } = tracker.settings;
  let missed: { count: number; last: number } | null = null;
  let down: { since: number; isGone: boolean } | undefined;
  if (!watch.covered || watch.ended || watch.canceled) alarm.ring();

  for (;;) {
    const isOrdinary: boolean = !missed && !down && !watch.canceled;
    const pause: number = isOrdinary && tracker.isCalm(watch) ? pollMs : retryMs;
    const wasWoken = await alarm.sleep(pause);
    const asked = Date.now();
    try {
      signal?.throwIfAborted();
      const wasCanceled = watch.canceled;
      const found = await probe({
        signal,
        maxAgeMs: isOrdinary && !wasWoken ? pause * 0.9 : 0,
        wasDown: Boolean(down),
      });
      if (down) report({ type: "back", at: Date.now() });
      down = undefined;
      if (hasLeftQueue(found)) report({ type: "started", at: Date.now() });
      if (found === "running" || found === "pending") missed = null;
      else if (found !== null) return found;
      else if (wasCanceled) return { status: "canceled" };
      else if (!missed || asked - missed.last >= retryMs / 2) {
        // Checks that other jobs' news set off can come in a burst, which counts as one.
        missed ??= { count: 0, last: asked };
        missed.count += 1;
        missed.last = asked;
        if (missed.count >= lostAfterChecks && !watch.canceled && !watch.canceling) return { status: "lost" };
      }
    } catch (error) {
      signal?.throwIfAborted();
      if (tracker.http.isClosed) throw closedFailure(url);
      if (!(error instanceof BackendError)) throw error;
      const { message, isGone } = error;
      missed = null;
      if (down?.isGone !== isGone) report({ type: "outage", at: Date.now(), message, isGone });
      down ??= { since: asked, isGone };
      down.isGone = isGone;
      if (Date.now() - down.since < outageMs) continue;
      const words = `Gave up on the job after ${outageMs / 1000} s with no answer. ${message}`;
      throw Object.assign(new BackendError("unreachable", words), { isGone });
    }
  }
}

function hasLeftQueue(found: Sighting): boolean {
  if (found === null || typeof found === "string") return found === "running";
  if (found.status === "stalled") return found.hasStarted;
  return found.status === "succeeded" || found.status === "failed" || found.ranMs !== undefined;
}
