import { setTimeout as sleep } from "node:timers/promises";
import type { PreviewEvent, RunEvent } from "@gesso/api";
import { EventSourceParserStream } from "eventsource-parser/stream";
import { CliError } from "../cli-error.ts";
import type { Connection } from "./connect.ts";

const RETRY_MS = 500;
const MAX_RETRIES = 120;

/** A run's events to its end, across dropped connections and a restart of the server. */
export async function* followRun(server: Connection, id: string): AsyncGenerator<RunEvent> {
  let last = "0";
  for (let retries = 0; retries < MAX_RETRIES; retries++) {
    try {
      const { body } = await server.rest(`/v1/runs/${id}/events`, { headers: { "last-event-id": last } });
      if (!body) return;
      retries = 0;
      for await (const message of body
        .pipeThrough(new TextDecoderStream())
        .pipeThrough(new EventSourceParserStream())) {
        const event: RunEvent | PreviewEvent = JSON.parse(message.data);
        last = message.id ?? last;
        if (event.type !== "preview") yield event;
        if (event.type === "status" && event.status !== "queued" && event.status !== "running") return;
      }
    } catch (error) {
      if (error instanceof CliError && error.code !== "unreachable" && error.code !== "bad_reply") throw error;
    }
    if (retries === 0)
      yield { type: "waiting", at: new Date().toISOString(), message: "Lost touch with Gesso; trying again…" };
    await sleep(RETRY_MS);
  }
  throw new CliError(
    "unreachable",
    `Gesso at ${server.url} stopped answering. The run goes on once it is back: see ${server.url}/runs/${id}.`,
  );
}
