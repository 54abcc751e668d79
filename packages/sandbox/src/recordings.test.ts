import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { parseJson, stringifyJson } from "@gesso/graph-core";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import WebSocket from "ws";
import { harness } from "./testing/harness.ts";

const ROOT = new URL("../../../../shared/corpus/protocol/0.33.0/", import.meta.url);
const read = (name) =>
  readFileSync(new URL(`${name}.jsonl`, ROOT), "utf8")
    .trim()
    .split("\n")
    .map((line) => parseJson(line));

/** Keys whose contents vary with the node cache, the wording, or the server's machine. */
const OPAQUE = /^(nodes|executed|extra_info|errors|system|prompt|workflow)$/;
/** Keys whose values must be the same, not just of the same type. */
const EXACT =
  /^(type|status|status_str|completed|cancelled|class_type|dependent_outputs|subfolder|queue_remaining|total)$/;

function shape(value, key = "") {
  if (OPAQUE.test(key) || value === null) return typeof value;
  if (Array.isArray(value)) return value.map((item) => shape(item, key));
  if (typeof value !== "object") return EXACT.test(key) ? value : typeof value;
  if (Object.values(value).some((item) => item?._meta)) return "a prompt";
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name.replace(/^[\da-f-]{36}$/, "id"), shape(item, name)]),
  );
}

/** Sends a recording's requests to a sandbox, waiting where the recording shows that a job had ended. */
async function replay(lines, { stepMs = 0, skip = /^$/ } = {}) {
  const { sandbox } = await harness({ stepMs });
  const frames = [];
  const socket = new WebSocket(sandbox.url + lines.find(({ kind }) => kind === "ws-open").path);
  socket.on("message", (data, isBinary) =>
    frames.push(isBinary ? { head: data.toString("hex", 0, 4) } : { message: parseJson(`${data}`) }),
  );
  await once(socket, "message");
  const ids = new Map();
  const ours = (text) => text.replace(/[\da-f-]{36}/g, (id) => ids.get(id) ?? id);
  const get = async (path) => parseJson(await (await fetch(sandbox.url + path)).text());
  const calls = [];
  for (const line of lines) {
    if (line.kind === "ws-send") {
      socket.send(stringifyJson(line.message));
      await once(socket, "message");
    }
    if (line.kind !== "http" || skip.test(line.path)) continue;
    const path = ours(line.path);
    if (path.startsWith("/history/") && Object.keys(line.response).length > 0)
      await expect.poll(() => get(path), { timeout: 20_000 }).not.toEqual({});
    const body = line.request?.multipart
      ? await form(line.request.multipart)
      : typeof line.request === "string"
        ? line.request
        : line.request && ours(stringifyJson(line.request));
    const response = await fetch(sandbox.url + path, { method: line.method, headers: line.requestHeaders, body });
    const isJson = response.headers.get("content-type")?.includes("json");
    const text = await response.text();
    const reply = isJson ? parseJson(text) : null;
    if (reply?.prompt_id) ids.set(line.response.prompt_id, reply.prompt_id);
    calls.push({ line, status: response.status, reply });
  }
  socket.ping();
  await once(socket, "pong");
  return { calls, frames };
}

async function form({ image, file, ...fields }) {
  const body = new FormData();
  const { filename, sha256 } = image ?? file;
  const png = await sharp({ create: { width: 16, height: 16, channels: 3, background: `#${sha256.slice(0, 6)}` } })
    .png()
    .toBuffer();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  body.append(image ? "image" : "file", new Blob([png]), filename);
  return body;
}

describe.runIf(existsSync(ROOT))("beside recordings of ComfyUI 0.33.0", () => {
  test.each([
    ["success"],
    ["success-preview-metadata"],
    ["no-client-id"],
    ["max-seed"],
    ["missing-class"],
    ["validation-failure"],
    ["partial-acceptance"],
    ["own-prompt-id"],
    ["interrupt", { stepMs: 50 }],
    ["cancel-queued", { stepMs: 50 }],
    ["refused-requests", { skip: /upload/ }],
    ["upload", { skip: /mask|preview=|object_info|^\/view\?filename=input.png&type=input$/ }],
    ["discovery", { skip: /models|object_info\/[KC]|assets/ }],
    ["outputs", { skip: /view|jobs|history/ }],
  ])("the replies in %s have the same status and shape", async (name, options) => {
    // The sandbox has no node cache, so its file counters differ, and any model name passes.
    const lines = read(name).filter(({ path }) => !/^\/view\?.*_0000\d_/.test(path ?? ""));
    for (const line of lines)
      if (line.response?.node_errors?.[4]?.class_type === "CheckpointLoaderSimple") delete line.response.node_errors[4];
    const { calls } = await replay(lines, options);
    expect(calls.length).toBeGreaterThan(0);
    for (const { line, status, reply } of calls) {
      const label = `${line.method} ${line.path} at ${line.t}`;
      expect(status, label).toBe(line.status);
      if (!line.headers["content-type"]?.includes("json")) continue;
      expect({ reply: shape(reply) }, label).toMatchObject({ reply: shape(line.response) });
      if (line.path === "/upload/image") expect(reply, label).toEqual(line.response);
    }
  });

  test("jobs have the same shapes while they wait, run and are canceled", async () => {
    const lines = read("jobs");
    const { calls } = await replay(
      lines.slice(
        0,
        lines.findIndex(({ path }) => path?.startsWith("/history")),
      ),
      { stepMs: 50 },
    );
    expect(calls.map(({ status, reply }) => [status, shape(reply)])).toEqual(
      calls.map(({ line }) => [line.status, shape(line.response)]),
    );
  });

  test("a run sends the same frames in the same order", async () => {
    const lines = read("success");
    const { frames } = await replay(
      lines.filter(({ path }) => !path?.startsWith("/view")),
      { stepMs: 50 },
    );
    const outline = ({ message, head }) => (message ? shape(message) : head.slice(0, 8));
    expect(frames.map(outline)).toEqual(lines.filter(({ kind }) => kind === "ws" || kind === "ws-binary").map(outline));
  });

  test("previews are labeled for a client that asks, and a run with no client id sends only progress", async () => {
    for (const name of ["success-preview-metadata", "no-client-id"]) {
      const lines = read(name).filter(({ path }) => !path?.startsWith("/view"));
      const kinds = (frames) => new Set(frames.map(({ message, head }) => message?.type ?? head.slice(0, 8)));
      expect(kinds((await replay(lines)).frames)).toEqual(
        kinds(lines.filter(({ kind }) => kind === "ws" || kind === "ws-binary")),
      );
    }
  });
});
