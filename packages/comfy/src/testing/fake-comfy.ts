import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { stringifyJson } from "@gesso/graph-core";
import { onTestFinished } from "vitest";
import { WebSocketServer } from "ws";
import { createBackend } from "../create-backend.ts";

/** So long that a test which passes cannot have waited for it. */
export const NEVER = 3_600_000;

export const job = (prompt = { 1: { class_type: "SaveImage", inputs: {} } }) => ({ id: randomUUID(), prompt });

export const success = (outputs = {}) => ({
  outputs,
  status: { status_str: "success", completed: true, messages: [] },
});

export const localFile = (name, bytes) => ({
  name,
  size: Buffer.byteLength(bytes),
  open: async () => Readable.from([Buffer.from(bytes)]),
});

/** A route that always gives this reply. */
export const answer =
  (status, body = "", headers = {}) =>
  (_request, response) => {
    response.writeHead(status, headers).end(typeof body === "string" ? body : stringifyJson(body));
  };

/** A server that a test scripts by hand. Jobs stay in `running` until `finish`. It closes with the test. */
export async function fakeComfy({ prefix = "", socket = true, kind = "comfyui", tls = undefined } = {}) {
  const server = (tls ? createTlsServer(tls) : createServer()).on("request", async (request, response) => {
    const url = new URL(request.url, "http://fake");
    const path = url.pathname.slice(prefix.length);
    const seen = {
      line: `${request.method} ${path}`,
      url,
      headers: request.headers,
      body: (await buffer(request).catch(() => "")).toString(),
    };
    if (!request.complete) return;
    fake.requests.push(seen);
    const route = Object.keys(fake.routes).find((start) => seen.line.startsWith(start));
    const handler = url.pathname.startsWith(prefix) && route !== undefined ? fake.routes[route] : answer(404);
    const body = handler(seen, response);
    if (body !== undefined) answer(200, body)(seen, response);
  });
  const sockets = new WebSocketServer({ noServer: true, autoPong: false });
  server.on("upgrade", (request, stream, head) => {
    fake.upgrades.push(request);
    if (!socket || !request.url.startsWith(`${prefix}/ws?`)) return stream.end("HTTP/1.1 404 Not Found\r\n\r\n");
    sockets.handleUpgrade(request, stream, head, (client) => {
      client.on("ping", () => fake.answersPings && client.pong());
      client.on("message", (data) => fake.received.push(JSON.parse(data)));
      client.send(JSON.stringify({ type: "status", data: { sid: "fake" } }));
    });
  });
  const listen = (port) => once(server.listen(port, "127.0.0.1"), "listening");
  await listen(0);
  const { port } = server.address();

  const fake = {
    url: `${tls ? "https" : "http"}://127.0.0.1:${port}${prefix}`,
    requests: [],
    upgrades: [],
    received: [],
    running: [],
    pending: [],
    history: {},
    answersPings: true,
    sockets: sockets.clients,
    routes: {
      "GET /system_stats": () => ({ system: { comfyui_version: "0.33.0" }, devices: [] }),
      "GET /queue": () => ({
        queue_running: fake.running.map((id) => [0, id]),
        queue_pending: fake.pending.map((id) => [1, id]),
      }),
      "GET /history/": () => fake.history,
      "POST /prompt": (request) => ({ prompt_id: fake.accept(request), node_errors: {} }),
    },
    accept({ body }) {
      fake.running.push(JSON.parse(body).prompt_id);
      return fake.running.at(-1);
    },
    lines: () => fake.requests.map(({ line }) => line),
    count: (start) => fake.lines().filter((line) => line.startsWith(start)).length,
    connections: () => new Promise((resolve) => server.getConnections((_error, count) => resolve(count))),
    sendRaw(frame) {
      for (const client of sockets.clients) client.send(frame);
    },
    send: (type, data) => fake.sendRaw(stringifyJson({ type, data })),
    finish(id, entry = success(), { announce = true } = {}) {
      fake.running = fake.running.filter((other) => other !== id);
      fake.history[id] = entry;
      if (announce) fake.send("executing", { node: null, prompt_id: id });
    },
    dropSockets() {
      for (const client of sockets.clients) client.terminate();
    },
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      fake.dropSockets();
      server.closeAllConnections();
      await closed;
    },
    restart: () => listen(port),
    client(options = {}) {
      const backend = createBackend({ kind, url: fake.url, pollMs: NEVER, retryMs: 10, ...options });
      onTestFinished(() => backend.close());
      return backend;
    },
  };
  onTestFinished(() => fake.stop());
  return fake;
}

/** A binary frame: a kind, a word, and the rest. */
export function frame(kind, word, ...rest) {
  const head = Buffer.alloc(8);
  head.writeUInt32BE(kind);
  head.writeUInt32BE(word, 4);
  return Buffer.concat([head, ...rest.map((part) => Buffer.from(part))]);
}
