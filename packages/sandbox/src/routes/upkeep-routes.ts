import type { FastifyInstance } from "fastify";
import type { Engine } from "../create-engine.ts";
import { readBody } from "./read-request.ts";

/** The console, and letting go of memory. */
export function upkeepRoutes(app: FastifyInstance, { log, cache }: Engine): void {
  app.get("/internal/logs/raw", async () => ({ entries: log.entries, size: { cols: 80, rows: 24 } }));
  app.post("/free", async (request, reply) => {
    if (readBody(request).free_memory === true) cache.clear();
    return reply.send();
  });
}
