import { once } from "node:events";
import { PassThrough } from "node:stream";
import { stringifyJson } from "@gesso/graph-core";
import type { FastifyReply } from "fastify";
import { childAbort } from "../child-abort.ts";

// Proxies close a connection that stays silent, commonly after a minute.
const KEEP_ALIVE_MS = 15_000;
const RECHECK_MS = 1000;

/** Sends server-sent events, as fast as the reader takes them, until they or its credential end, it leaves or the server stops. */
export function sendEventStream(
  reply: FastifyReply,
  stopping: AbortSignal,
  read: (signal: AbortSignal) => AsyncIterable<{ number?: number; event: { type: string } }>,
): FastifyReply {
  const reading = childAbort(stopping);
  const { signal } = reading;
  const stream = new PassThrough().on("close", () => reading.abort());
  const keepAlive = setInterval(() => stream.writableNeedDrain || stream.write(":\n\n"), KEEP_ALIVE_MS);
  const isAllowed = async () => {
    if (!(await reply.request.isStillAllowed().catch(() => false))) reading.abort();
    return !signal.aborted;
  };
  const recheck = setInterval(isAllowed, RECHECK_MS);

  async function pump(): Promise<void> {
    // The headers leave with the first bytes, and a resumed stream may have no event for a while.
    stream.write(": open\n\n");
    for await (const { number, event } of read(signal)) {
      if (!(await isAllowed())) return;
      const frame = `${number ? `id: ${number}\n` : ""}event: ${event.type}\ndata: ${stringifyJson(event)}\n\n`;
      if (!stream.write(frame)) await once(stream, "drain", { signal });
    }
  }

  pump()
    .catch((error) => signal.aborted || reply.log.error({ err: error }, "An event stream broke"))
    .finally(() => {
      clearInterval(keepAlive);
      clearInterval(recheck);
      reading.abort();
      stream.end();
    });
  return reply
    .type("text/event-stream")
    .headers({ "cache-control": "no-store", "x-accel-buffering": "no" })
    .send(stream);
}
