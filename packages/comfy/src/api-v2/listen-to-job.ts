import { Readable } from "node:stream";
import type { JsonObject } from "@gesso/graph-core";
import type { JobEvent } from "../backend.ts";
import type { JobWatch } from "../jobs/job-watch.ts";
import { asNumber, asObject, asText, tryParse } from "../replies/fields.ts";
import { isPlainPicture } from "../replies/read-frame.ts";
import type { HttpClient } from "../transport/http-client.ts";
import { serverSentEvents } from "./server-sent-events.ts";

const MAX_EVENT_LENGTH = 32 * 2 ** 20;

/** Passes on the progress and previews in a job's event stream, and wakes its followers when that ends. */
export function listenToJob(http: HttpClient, path: string, watch: JobWatch): () => void {
  let stream: Readable | undefined;
  let isStopped = false;
  async function listen(): Promise<void> {
    const reply = await http.stream({ path, headers: { accept: "text/event-stream" } });
    if (!(reply instanceof Readable)) return;
    stream = reply;
    if (isStopped) stream.destroy();
    for await (const { name, data } of serverSentEvents(stream, MAX_EVENT_LENGTH)) {
      const event = readEvent(name, asObject(tryParse(data)));
      if (event) watch.report(event);
    }
  }
  watch.ended = false;
  void listen()
    // Events are hints, and the next poll reports an outage better.
    .catch(() => {})
    .then(() => {
      if (isStopped) return;
      watch.ended = true;
      watch.wake();
    });
  return () => {
    isStopped = true;
    stream?.destroy();
  };
}

// The stream is thinned to two events a second, so it cannot tell when a node began.
function readEvent(name: string, data: JsonObject): JobEvent | null {
  const at = Date.now();
  const [node, max] = [asText(data.current_node), asNumber(data.steps)];
  if (name === "progress" && node !== null && max > 0) return { at, type: name, node, value: asNumber(data.step), max };
  const [contentType, base64] = [asText(data.content_type) ?? "", asText(data.data_base64)];
  if (name !== "preview" || !base64 || !isPlainPicture(contentType)) return null;
  return { at, type: name, node: asText(data.node_id) || null, contentType, bytes: Buffer.from(base64, "base64") };
}
