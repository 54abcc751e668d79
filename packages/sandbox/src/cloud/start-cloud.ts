import { randomBytes } from "node:crypto";
import { createEngine, type EngineOptions } from "../create-engine.ts";
import { createServer } from "../create-server.ts";
import { discoveryRoutes } from "../routes/discovery-routes.ts";
import { modelRoutes } from "../routes/model-routes.ts";
import { cloudError } from "./cloud-error.ts";
import { cloudFileRoutes } from "./cloud-file-routes.ts";
import { cloudJobRoutes } from "./cloud-job-routes.ts";
import { cloudPromptRoute } from "./cloud-prompt-route.ts";
import { type SeenRequest, startStorage } from "./start-storage.ts";
import type { Workspace } from "./workspace.ts";

export type { SeenRequest, Workspace };

/** How to start a stand-in for Comfy Cloud. */
export interface CloudOptions extends EngineOptions {
  /** Default 0: any free port. It listens on 127.0.0.1. */
  port?: number;
  /** The one key that it takes. Default: a random one. */
  apiKey?: string;
  workspace?: Partial<Workspace>;
}

/** A running stand-in for Comfy Cloud. */
export interface Cloud {
  url: string;
  apiKey: string;
  /** A test may change it at any time. */
  workspace: Workspace;
  /** What reached its API, bodies included. */
  requests: SeenRequest[];
  /** What reached its storage, which is another origin. */
  storageRequests: SeenRequest[];
  close(): Promise<void>;
}

const OPEN_ROUTES = /^\/(system_stats|features|experiment\/models)/;

/** Starts a stand-in for Comfy Cloud, for tests. It follows the published specification, and draws as the sandbox does. */
export async function startCloud(options: CloudOptions = {}): Promise<Cloud> {
  const { port = 0, apiKey = `comfyui-${randomBytes(16).toString("hex")}` } = options;
  const workspace = { queueLimit: 100, billing: null, barredClasses: [], unseenReads: 0, ...options.workspace };
  const engine = createEngine(options);
  const storage = await startStorage(engine.files);
  const requests: SeenRequest[] = [];

  const app = await createServer((url) => (url.startsWith("/api/") ? url.slice("/api".length) : "/none"));
  app.addHook("preHandler", async ({ method, originalUrl, url, headers, body }, reply) => {
    requests.push({ method, url: originalUrl, headers, body: typeof body === "string" ? body : "" });
    if (OPEN_ROUTES.test(url) || headers["x-api-key"] === apiKey) return;
    await reply.code(401).send(cloudError("UNAUTHORIZED", "The API key is missing or wrong."));
  });
  app.get("/user", async () => ({ id: "stand-in", status: "active" }));
  discoveryRoutes(app, engine);
  modelRoutes(app, engine.catalog);
  cloudFileRoutes(app, engine.files, storage);
  cloudPromptRoute(app, engine, workspace);
  cloudJobRoutes(app, engine.queue, workspace);

  return {
    url: await app.listen({ port, host: "127.0.0.1" }),
    apiKey,
    workspace,
    requests,
    storageRequests: storage.requests,
    async close() {
      await Promise.all([engine.queue.close(), app.close(), storage.close()]);
    },
  };
}
