import { once } from "node:events";
import { parseJson, stringifyJson } from "@gesso/graph-core";
import sharp from "sharp";
import { expect } from "vitest";
import WebSocket from "ws";
import { catalogWith, harness } from "./harness.ts";

const until = (check) => expect.poll(check, { timeout: 20_000, interval: 5 }).toBeTruthy();

/** Does to a sandbox what a recording's client did, waiting wherever the recording shows that the server had got further. */
export async function replay(lines, { stepMs = 0, prime = [] } = {}) {
  const start = (port) => harness({ port, stepMs, catalog: catalogWith(["noise.safetensors"]) });
  const first = await start(0);
  const { url } = first.sandbox;
  for (const prompt of prime) await first.run(prompt);
  const [sockets, ids, frames, calls] = [new Map(), new Map(), [], []];
  const ours = (text) => text.replace(/[\da-f-]{36}/g, (id) => ids.get(id) ?? id);
  const get = async (path) => parseJson(await (await fetch(url + path)).text());
  const hasCome = ({ socket, message: { data } }) =>
    frames.some(({ socket: on, message: heard }) => {
      const { node, prompt_id } = heard?.type === "executing" ? heard.data : {};
      return on === socket && node === data.node && prompt_id === ids.get(data.prompt_id);
    });

  for (const [at, line] of lines.entries()) {
    const socket = sockets.get(line.socket);
    if (line.kind === "ws" && line.message.type === "executing" && ids.has(line.message.data.prompt_id)) {
      const next = lines.slice(at).find(({ kind }) => kind !== "ws" && kind !== "ws-binary");
      if (line.message.data.node === null || next?.kind === "ws-close") await until(() => hasCome(line));
    } else if (line.kind === "ws-open") {
      const greeting = lines.slice(at).find(({ message }) => message?.type === "status").message.data.status;
      await until(async () => stringifyJson(await get("/prompt")) === stringifyJson(greeting));
      sockets.set(
        line.socket,
        await listen(url + line.path, (frame) => frames.push({ socket: line.socket, ...frame })),
      );
    } else if (line.kind === "ws-send") {
      socket.send(stringifyJson(line.message));
      await once(socket, "message");
    } else if (line.kind === "ws-close" && line.by === "server") {
      socket.terminate();
      await first.sandbox.close();
      await start(Number(new URL(url).port));
    } else if (line.kind === "ws-close") {
      socket.close();
      await once(socket, "close");
    } else if (line.kind === "http") {
      const path = ours(line.path);
      if (path.startsWith("/history/") && Object.keys(line.response).length > 0)
        await until(async () => Object.keys(await get(path)).length);
      const call = await send(url + path, line, ours);
      if (call.reply?.prompt_id) ids.set(line.response.prompt_id, call.reply.prompt_id);
      calls.push(call);
    }
  }
  for (const socket of sockets.values()) {
    if (socket.readyState !== WebSocket.OPEN) continue;
    socket.ping();
    await once(socket, "pong");
  }
  return { calls, frames };
}

async function listen(address, onFrame) {
  const socket = new WebSocket(address).on("message", (data, isBinary) =>
    onFrame(isBinary ? { head: data.toString("hex", 0, 4) } : { message: parseJson(`${data}`) }),
  );
  await once(socket, "message");
  return socket;
}

async function send(address, line, ours) {
  const { method, request, requestHeaders } = line;
  const text = typeof request === "string" ? request : request && ours(stringifyJson(request));
  const body = request?.multipart ? await form(request.multipart) : text;
  // A kept connection would not outlive a restart.
  const response = await fetch(address, { method, headers: { ...requestHeaders, connection: "close" }, body });
  const isJson = response.headers.get("content-type")?.includes("json");
  const reply = await response.text();
  return { line, status: response.status, reply: isJson ? parseJson(reply) : null };
}

async function form({ image, file, ...fields }) {
  const body = new FormData();
  const { filename, sha256 } = image ?? file;
  const picture = sharp({ create: { width: 16, height: 16, channels: 3, background: `#${sha256.slice(0, 6)}` } });
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  body.append(image ? "image" : "file", new Blob([await picture.png().toBuffer()]), filename);
  return body;
}
