import { randomUUID } from "node:crypto";
import { isJsonObject, parseJson } from "@gesso/graph-core";
import type { FastifyInstance } from "fastify";
import type { Client, Clients } from "../queue/clients.ts";
import type { JobQueue } from "../queue/job-queue.ts";
import { FEATURES } from "./discovery-routes.ts";
import { readQuery } from "./read-request.ts";

/** The WebSocket: a greeting, and an exchange of feature flags if the client opens with its own. */
export function socketRoute(app: FastifyInstance, { clients, queue }: { clients: Clients; queue: JobQueue }): void {
  app.get("/ws", { websocket: true }, (socket, request) => {
    const id = readQuery(request).get("clientId") || randomUUID().replaceAll("-", "");
    const client: Client = { socket, labeledPreviews: false };
    clients.add(id, client);
    clients.send(id, "status", { status: queue.status, sid: id });
    if (clients.executing?.client === id) clients.send(id, "executing", { node: clients.executing.node });
    socket.once("message", (data) => {
      const flags = readFlags(data.toString());
      if (!flags) return;
      client.labeledPreviews = flags.supports_preview_metadata === true;
      clients.send(id, "feature_flags", FEATURES);
    });
  });
}

function readFlags(text: string) {
  try {
    const message = parseJson(text);
    return isJsonObject(message) && message.type === "feature_flags" && isJsonObject(message.data)
      ? message.data
      : null;
  } catch {
    return null;
  }
}
