import { BackendError, type FollowOptions, type JobResult } from "../backend.ts";
import type { Connection } from "../connection.ts";
import { closedFailure } from "../transport/failures.ts";
import { Alarm } from "./alarm.ts";
import { sendCancel } from "./cancel-job.ts";
import type { Follower, JobWatch } from "./job-watch.ts";
import { findInHistory, lookUp } from "./look-up.ts";

interface Pursuit {
  id: string;
  watch: JobWatch;
  alarm: Alarm;
  report: Follower["onEvent"];
  signal: AbortSignal | undefined;
}

/** Waits for a job to end. The socket says when to look, a poll looks anyway, and only the history gives the result. */
export async function followJob(
  connection: Connection,
  id: string,
  { signal, onEvent }: FollowOptions = {},
): Promise<JobResult> {
  signal?.throwIfAborted();
  const watch = connection.board.watch(id);
  const alarm = new Alarm();
  const follower: Follower = {
    wake: alarm.ring,
    onEvent(event) {
      try {
        onEvent?.(event);
      } catch {
        // Events are hints: a listener's fault must cost neither this result nor the socket that other jobs share.
      }
    },
  };
  watch.add(follower);
  signal?.addEventListener("abort", alarm.ring);
  try {
    const result = await pursue(connection, { id, watch, alarm, signal, report: follower.onEvent });
    // A socket can stay open and yet be forgotten by the server.
    if (watch.covered && !watch.heard && result.status === "succeeded") connection.socket.drop();
    watch.remove(follower);
    connection.board.release(id);
    return result;
  } finally {
    watch.remove(follower);
    signal?.removeEventListener("abort", alarm.ring);
  }
}

async function pursue(connection: Connection, pursuit: Pursuit): Promise<JobResult> {
  const { url, pollMs, retryMs, lostAfterChecks, outageMs } = connection.settings;
  const { watch, alarm, signal } = pursuit;
  let misses = 0;
  let lastMiss = 0;
  let downSince: number | null = null;
  if (!watch.covered || watch.ended || watch.canceled) alarm.ring();

  for (;;) {
    const calm = connection.socket.isOpen && misses === 0 && downSince === null && !watch.canceled;
    await alarm.sleep(calm ? pollMs : retryMs);
    const asked = Date.now();
    try {
      signal?.throwIfAborted();
      const wasCanceled = watch.canceled;
      const found = await check(connection, pursuit);
      downSince = null;
      if (found === "waiting") misses = 0;
      else if (found !== null) return found;
      else if (wasCanceled) return { status: "canceled" };
      else if (asked - lastMiss >= retryMs / 2) {
        // Checks that other jobs' news set off can come in a burst, which counts as one.
        lastMiss = asked;
        misses += 1;
        if (misses >= lostAfterChecks && !watch.canceled && !watch.canceling) return { status: "lost" };
      }
    } catch (error) {
      signal?.throwIfAborted();
      if (connection.isClosed) throw closedFailure(url);
      if (!(error instanceof BackendError)) throw error;
      misses = 0;
      if (downSince === null) pursuit.report({ type: "outage", at: Date.now(), message: error.message });
      downSince ??= asked;
      if (Date.now() - downSince < outageMs) continue;
      throw new BackendError(
        "unreachable",
        `Gave up on the job after ${outageMs / 1000} s with no answer. ${error.message}`,
      );
    }
  }
}

async function check(connection: Connection, { id, watch, signal }: Pursuit): Promise<JobResult | "waiting" | null> {
  const { http } = connection;
  const found = (watch.ended ? await findInHistory(http, id, signal) : null) ?? (await lookUp(http, id, signal));
  if (found !== "running" && found !== "pending") return found;
  // ComfyUI clears its interrupt flag as a job starts, so a cancel at that moment has to be repeated.
  if (watch.canceled) await sendCancel(http, id);
  connection.reopenSocket();
  return "waiting";
}
