import type { Connection } from "../connection.ts";
import { sendCancel } from "./cancel-job.ts";
import type { JobWatch } from "./job-watch.ts";
import { findInHistory } from "./look-up.ts";
import { placeIn } from "./queue-reader.ts";
import { StallDetector } from "./stall-detector.ts";
import type { Probe, Tracker } from "./tracker.ts";

/** Tracks jobs on ComfyUI. The socket says when to look, a poll looks anyway, and only the history gives the result. */
export function comfyTracker(connection: Connection): Tracker {
  const { settings, http, board, socket } = connection;
  return { settings, http, board, isCalm: () => socket.isOpen, probe: (id, watch) => probe(connection, id, watch) };
}

function probe(connection: Connection, id: string, watch: JobWatch): Probe {
  const { http, socket } = connection;
  let stall = new StallDetector(connection, id);
  return async ({ signal, maxAgeMs, wasDown }) => {
    if (wasDown) stall = new StallDetector(connection, id);
    const announced = watch.ended ? await findInHistory(http, id, signal) : null;
    if (announced) return announced;
    const queue = connection.queue.recentWith(id, maxAgeMs) ?? (await connection.queue.read(signal));
    const place = placeIn(queue, id);
    if (place === null) {
      const result = await findInHistory(http, id, signal);
      // A socket can stay open and yet be forgotten by the server.
      if (result?.status === "succeeded" && watch.covered && !watch.heard) socket.drop();
      return result;
    }
    // ComfyUI clears its interrupt flag as a job starts, so a cancel at that moment has to be repeated.
    if (watch.canceled) await sendCancel(connection, id);
    connection.reopenSocket();
    const message = await stall.check(queue);
    return message === null ? place : { status: "stalled", hasStarted: place === "running", message };
  };
}
