import websocket from "@fastify/websocket";
import { createEngine, type EngineOptions } from "./create-engine.ts";
import { createServer } from "./create-server.ts";
import { discoveryRoutes } from "./routes/discovery-routes.ts";
import { fileRoutes } from "./routes/file-routes.ts";
import { isCrossSite } from "./routes/is-cross-site.ts";
import { jobRoutes } from "./routes/job-routes.ts";
import { modelRoutes } from "./routes/model-routes.ts";
import { queueRoutes } from "./routes/queue-routes.ts";
import { socketRoute } from "./routes/socket-route.ts";
import { upkeepRoutes } from "./routes/upkeep-routes.ts";

/** How to start a sandbox. */
export interface SandboxOptions extends EngineOptions {
  /** Default 0: any free port. */
  port?: number;
  /** Default 127.0.0.1. The sandbox has no sign-in. */
  host?: string;
}

/** A running sandbox. */
export interface Sandbox {
  url: string;
  /** Stops the running job and drops every connection, job and file. */
  close(): Promise<void>;
}

/** Starts a stand-in ComfyUI server that draws placeholders. It keeps everything in memory. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { port = 0, host = "127.0.0.1" } = options;
  const engine = createEngine(options);
  const { catalog, files, queue } = engine;

  // Every route also answers under /api, except the jobs, which are only there.
  const app = await createServer((url) => url.replace(/^\/api(?=\/(?!jobs))/, ""));
  await app.register(websocket, { options: { maxPayload: 2 ** 16 } });
  app.addHook("onRequest", async (request, reply) => {
    if (isCrossSite(request.headers)) await reply.code(403).send();
  });

  discoveryRoutes(app, engine);
  modelRoutes(app, catalog);
  fileRoutes(app, files);
  queueRoutes(app, engine);
  jobRoutes(app, queue);
  socketRoute(app, engine);
  upkeepRoutes(app, engine);

  const url = await app.listen({ port, host });
  engine.log.write("Gesso's sandbox has started. It draws placeholders and runs no model.");
  return {
    url,
    async close() {
      for (const socket of app.websocketServer.clients) socket.terminate();
      await Promise.all([queue.close(), app.close()]);
    },
  };
}
