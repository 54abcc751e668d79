import { existsSync, readdirSync, readFileSync } from "node:fs";
import { parseJson, stringifyJson } from "@gesso/graph-core";
import { answer, fakeComfy, frame, job, NEVER } from "./fake-comfy.ts";

const ROOT = new URL("../../../../../shared/corpus/protocol/", import.meta.url);

export const hasRecordings = existsSync(ROOT);

/** The folders of recordings, one for each server. */
export const recordedServers = () =>
  readdirSync(ROOT, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []));

/** The names of one server's recordings. */
export const recordingsOf = (server) => readdirSync(new URL(server, ROOT)).map((name) => name.replace(".jsonl", ""));

export const readRecording = (server, name) =>
  readFileSync(new URL(`${server}/${name}.jsonl`, ROOT), "utf8")
    .trim()
    .split("\n")
    .map((line) => parseJson(line));

/** The recorded calls whose method and path start so. */
export const callsTo = (lines, start) =>
  lines.filter(({ kind, method, path }) => kind === "http" && `${method} ${path}`.startsWith(start));

/** A server that gives each request the replies recorded for it, in turn, and then stays with the last. */
export async function recordedServer(lines, options) {
  const fake = await fakeComfy(options);
  const left = lines.filter(({ kind, path }) => kind === "http" && path);
  fake.routes = {
    "": (request, response) => {
      const same = left.filter(({ method, path }) => `${method} ${path}` === request.line + request.url.search);
      if (same.length > 1) left.splice(left.indexOf(same[0]), 1);
      // A file's bytes are recorded only by their start.
      const { status = 404, response: body = "" } = same[0] ?? {};
      answer(status, body.sha256 ? body.head : body)(request, response);
    },
  };
  return fake;
}

/** Submits a recorded prompt to a server that gives the recorded reply, frames and history. */
export async function replayJob(lines, submit) {
  const id = submit.response.prompt_id;
  const fake = await fakeComfy();
  fake.routes["POST /prompt"] = answer(submit.status, submit.response);
  fake.routes["POST /api/jobs"] = () => ({ cancelled: true });
  const reads = callsTo(lines.slice(lines.indexOf(submit)), `GET /history/${id}`);
  fake.history = reads.find(({ response }) => response[id])?.response ?? {};
  const entry = fake.history[id];
  const backend = fake.client({ pollMs: entry ? NEVER : 10 });
  const error = await backend.submit(job(submit.request.prompt)).then(
    () => null,
    (error) => error,
  );
  if (error) return { submit, fake, error };
  const events = [];
  const result = backend.follow(id, { onEvent: (event) => events.push(event) });
  for (const line of lines) if (line.kind === "ws" || line.kind === "ws-binary") fake.sendRaw(toFrame(line));
  // Where the recording's socket missed the end, ours drops too.
  for (const socket of fake.sockets) socket.close();
  return { submit, fake, result: await result, events, entry };
}

function toFrame({ message, head, metadata }) {
  if (message) return stringifyJson(message);
  if (!metadata?.image_type) return Buffer.from(head, "hex");
  return frame(4, JSON.stringify(metadata).length, JSON.stringify(metadata), "picture");
}
