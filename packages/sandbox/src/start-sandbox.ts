import multipart from "@fastify/multipart";
import websocket from "@fastify/websocket";
import { type Catalog, stringifyJson } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import fastify from "fastify";
import { FileStore } from "./file-store.ts";
import { LIMITS } from "./limits.ts";
import { Clients } from "./queue/clients.ts";
import { JobQueue } from "./queue/job-queue.ts";
import { runJob } from "./queue/run-job.ts";
import { discoveryRoutes } from "./routes/discovery-routes.ts";
import { fileRoutes } from "./routes/file-routes.ts";
import { isCrossSite } from "./routes/is-cross-site.ts";
import { jobRoutes } from "./routes/job-routes.ts";
import { queueRoutes } from "./routes/queue-routes.ts";
import { socketRoute } from "./routes/socket-route.ts";

/** How to start a sandbox. */
export interface SandboxOptions {
  /** Default 0: any free port. */
  port?: number;
  /** Default 127.0.0.1. The sandbox has no sign-in. */
  host?: string;
  /** The time that one sampling step takes, in milliseconds. Default 65; 0 does not wait. */
  stepMs?: number;
  /** The node classes that it has. Default: the bundled catalog, with which any model name passes. */
  catalog?: Catalog;
}

/** A running sandbox. */
export interface Sandbox {
  url: string;
  /** Stops the running job and drops every connection, job and file. */
  close(): Promise<void>;
}

/** Starts a stand-in ComfyUI server that draws placeholders. It keeps everything in memory. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { port = 0, host = "127.0.0.1", stepMs = 65, catalog = bundledCatalog() } = options;
  const files = new FileStore();
  const clients = new Clients();
  const queue = new JobQueue(clients, (job, signal) => runJob(job, { catalog, files, clients, stepMs, signal }));

  const app = fastify({
    bodyLimit: LIMITS.requestBytes,
    forceCloseConnections: true,
    // Every route also answers under /api, except the jobs, which are only there.
    rewriteUrl: ({ url = "/" }) => url.replace(/^\/api(?=\/(?!jobs))/, ""),
  });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "string" }, (_request, text, done) => done(null, text));
  app.setReplySerializer((payload) => stringifyJson(payload));
  await app.register(multipart, { limits: { fileSize: LIMITS.requestBytes, files: 1, fields: 8 } });
  await app.register(websocket, { options: { maxPayload: 2 ** 16 } });
  app.addHook("onRequest", async (request, reply) => {
    if (isCrossSite(request.headers)) await reply.code(403).send();
  });
  app.setNotFoundHandler((_request, reply) => reply.code(404).send());
  app.setErrorHandler((error: Error & { statusCode?: number }, _request, reply) => {
    const status = error.statusCode ?? 500;
    const text = status === 413 ? `The request is larger than ${LIMITS.requestBytes} bytes.` : error.message;
    return reply.code(status).type("text/plain; charset=utf-8").send(text);
  });

  discoveryRoutes(app, { catalog, files });
  fileRoutes(app, files);
  queueRoutes(app, { catalog, files, queue });
  jobRoutes(app, queue);
  socketRoute(app, { clients, queue });

  const url = await app.listen({ port, host });
  return {
    url,
    async close() {
      for (const socket of app.websocketServer.clients) socket.terminate();
      await Promise.all([queue.close(), app.close()]);
    },
  };
}
