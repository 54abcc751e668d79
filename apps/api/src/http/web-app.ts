import fastifyStatic from "@fastify/static";
import type { FastifyInstance } from "fastify";
import { GessoError } from "../errors.ts";

/** Serves the built SPA, which holds no data and so needs no credential. Any other page's address gets its index. */
export async function serveWebApp(app: FastifyInstance, folder: string | undefined): Promise<void> {
  if (folder) await app.register(fastifyStatic, { root: folder, cacheControl: false, schemaHide: true });
  app.addHook("onSend", async ({ url }, reply) => {
    if (reply.hasHeader("cache-control")) return;
    const isHashed = url.startsWith("/assets/") && reply.statusCode < 400;
    reply.header("cache-control", isHashed ? "public, max-age=31536000, immutable" : "no-cache");
  });
  app.setNotFoundHandler(({ method, url }, reply) => {
    const isPage = (method === "GET" || method === "HEAD") && !/^\/(v1|trpc|assets)(\/|$)/.test(url);
    if (folder && isPage) return reply.sendFile("index.html");
    throw new GessoError(
      "not_found",
      `There is no route ${method} ${url.split("?")[0]}. The API's reference is at /docs.`,
    );
  });
}
