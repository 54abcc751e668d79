import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { connect } from "node:net";
import { createInterface } from "node:readline";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

const PROCESS = fileURLToPath(new URL("backend-process.ts", import.meta.url));

/**
 * A backend process behind a wire that can be tampered with. Each submit that is passed on goes into `journal`, with
 * the life of the process that got it. While the process is dead, nothing listens at the address.
 */
export async function startFragileBackend(journal) {
  const sockets = new Set();
  const streams = new Set();
  let life;
  let repliesToLose = 0;
  const wire = createServer(async (request, response) => {
    const target = life;
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const isSubmit = request.method === "POST" && request.url === "/prompt";
    if (isSubmit) journal.push({ mark: /_run-([0-9a-f]{10})/.exec(body)[1], at: performance.now(), life: target });
    const upstream = forward(
      target.url + request.url,
      { method: request.method, headers: request.headers },
      (reply) => {
        const isLost = isSubmit && repliesToLose > 0;
        if (isLost) repliesToLose -= 1;
        if (isLost || response.destroyed) return void [reply.resume(), response.destroy()];
        reply.on("error", () => response.destroy()).pipe(response.writeHead(reply.statusCode, reply.headers));
      },
    );
    upstream.on("error", () => response.destroy()).end(body);
  });
  wire.on("connection", (socket) => sockets.add(socket.on("close", () => sockets.delete(socket))));
  wire.on("upgrade", (request, socket) => {
    const upstream = connect(Number(new URL(life.url).port), "127.0.0.1").on("error", () => socket.destroy());
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    upstream.write(`GET ${request.url} HTTP/1.1\r\n${headers.join("")}\r\n`);
    streams.add(upstream.on("close", () => streams.delete(upstream)));
    socket.on("error", () => {}).on("close", () => upstream.destroy());
    socket.pipe(upstream).pipe(socket);
  });

  const backend = {
    url: "",
    async start() {
      const child = spawn(process.execPath, ["--import", "tsx", PROCESS], { stdio: ["pipe", "pipe", "inherit"] });
      const [url] = await once(createInterface(child.stdout), "line");
      life = { url, child, killedAt: Number.POSITIVE_INFINITY };
      await once(wire.listen(backend.url ? Number(new URL(backend.url).port) : 0, "127.0.0.1"), "listening");
      backend.url = `http://127.0.0.1:${wire.address().port}`;
    },
    async kill() {
      if (!wire.listening) return;
      life.killedAt = performance.now();
      life.child.kill("SIGKILL");
      wire.close();
      backend.cutSockets();
      await once(life.child, "exit");
    },
    cutSockets() {
      for (const socket of sockets) socket.resetAndDestroy();
    },
    /** Its WebSockets stay open and pass nothing more, until they are cut a little later. */
    silenceSockets() {
      for (const stream of streams) stream.unpipe().resume();
      setTimeout(backend.cutSockets, 2500).unref();
    },
    loseNextReply() {
      repliesToLose += 1;
    },
  };
  await backend.start();
  return backend;
}
