import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { connect } from "node:net";
import { startSandbox } from "@gesso/sandbox";
import { onTestFinished } from "vitest";

/**
 * A stand-in ComfyUI at a fixed address, which a test can stop, start and tamper with.
 * `intercept(request, response)` answers a request itself by returning true.
 */
export async function startBackend(options = {}) {
  let sandbox;
  const sockets = new Set();
  const backend = { url: "", requests: [], intercept: (_request, _response) => false, start, stop, cut };
  const proxy = createServer((request, response) => {
    backend.requests.push(`${request.method} ${request.url.split("?")[0]}`);
    if (backend.intercept(request, response)) return;
    const upstream = forward(
      sandbox.url + request.url,
      { method: request.method, headers: request.headers },
      (reply) => {
        if (!response.destroyed) reply.pipe(response.writeHead(reply.statusCode, reply.headers));
      },
    );
    request.pipe(upstream.on("error", () => response.destroy()));
  });
  proxy.on("connection", (socket) => sockets.add(socket));
  proxy.on("upgrade", (request, socket) => {
    const upstream = connect(Number(new URL(sandbox.url).port), "127.0.0.1").on("error", () => socket.destroy());
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    upstream.write(`GET ${request.url} HTTP/1.1\r\n${headers.join("")}\r\n`);
    socket
      .on("error", () => {})
      .on("close", () => upstream.destroy())
      .pipe(upstream)
      .pipe(socket);
  });

  async function start(changed = {}) {
    sandbox = await startSandbox({ stepMs: 0, ...options, ...changed });
    await once(proxy.listen(backend.url ? Number(new URL(backend.url).port) : 0, "127.0.0.1"), "listening");
    backend.url = `http://127.0.0.1:${proxy.address().port}`;
  }

  async function stop() {
    if (!proxy.listening) return;
    proxy.close();
    cut();
    await sandbox.close();
  }

  function cut() {
    for (const socket of sockets) socket.destroy();
  }

  await start();
  onTestFinished(stop);
  return backend;
}
