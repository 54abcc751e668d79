import multipart from "@fastify/multipart";
import { stringifyJson } from "@gesso/graph-core";
import fastify, { type FastifyInstance } from "fastify";
import { LIMITS } from "./limits.ts";

/** A server with no routes yet, which leaves bodies as text, takes uploads and writes JSON without loss. */
export async function createServer(rewrite: (url: string) => string = (url) => url): Promise<FastifyInstance> {
  const app = fastify({
    bodyLimit: LIMITS.requestBytes,
    forceCloseConnections: true,
    rewriteUrl: ({ url = "/" }) => rewrite(url),
  });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "string" }, (_request, text, done) => done(null, text));
  app.setReplySerializer((payload) => stringifyJson(payload));
  await app.register(multipart, { limits: { fileSize: LIMITS.requestBytes, files: 1, fields: 8 } });
  app.setNotFoundHandler((_request, reply) => reply.code(404).send());
  app.setErrorHandler((error: Error & { statusCode?: number }, _request, reply) => {
    const status = error.statusCode ?? 500;
    const text = status === 413 ? `The request is larger than ${LIMITS.requestBytes} bytes.` : error.message;
    return reply.code(status).type("text/plain; charset=utf-8").send(text);
  });
  return app;
}
