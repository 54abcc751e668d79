import { existsSync, readdirSync, readFileSync } from "node:fs";
import { parseJson, stringifyJson } from "@gesso/graph-core";
import { describe, expect, test } from "vitest";
import { answer, fakeComfy, frame, job, NEVER } from "./testing/fake-comfy.ts";

const ROOT = new URL("../../../../shared/corpus/protocol/", import.meta.url);
const read = (version, name) =>
  readFileSync(new URL(`${version}/${name}`, ROOT), "utf8")
    .trim()
    .split("\n")
    .map((line) => parseJson(line));
const submits = (lines) =>
  lines.filter((line) => line.method === "POST" && line.path === "/prompt" && line.request.prompt);

function toFrame({ message, head, metadata }) {
  if (message) return stringifyJson(message);
  if (!metadata?.image_type) return Buffer.from(head, "hex");
  return frame(4, JSON.stringify(metadata).length, JSON.stringify(metadata), "picture");
}

/** Submits a recorded prompt to a server that gives the recorded reply, frames and history. */
async function replay(lines, submit) {
  const id = submit.response.prompt_id;
  const fake = await fakeComfy();
  fake.routes["POST /prompt"] = answer(submit.status, submit.response);
  fake.routes["POST /api/jobs"] = () => ({ cancelled: true });
  fake.history = lines.findLast((line) => line.path === `/history/${id}`)?.response ?? {};
  const backend = fake.client({ pollMs: id && fake.history[id] ? NEVER : 10 });
  const error = await backend.submit(job(submit.request.prompt)).then(
    () => null,
    (error) => error,
  );
  if (error) return { error };
  const events = [];
  const result = backend.follow(id, { onEvent: (event) => events.push(event) });
  for (const line of lines) if (line.kind === "ws" || line.kind === "ws-binary") fake.sendRaw(toFrame(line));
  // Where the recording's socket missed the end, ours drops too.
  for (const socket of fake.sockets) socket.close();
  return { result: await result, events, entry: fake.history[id] };
}

async function replayAll(version, name) {
  const lines = read(version, name);
  const runs = [];
  for (const submit of submits(lines)) runs.push({ submit, ...(await replay(lines, submit)) });
  return runs;
}

describe.runIf(existsSync(ROOT)).each(["0.33.0", "0.3.64"])("recordings of ComfyUI %s", (version) => {
  test.each(
    existsSync(ROOT) ? readdirSync(new URL(version, ROOT)).filter((name) => submits(read(version, name)).length) : [],
  )("every job in %s ends as the server said", async (name) => {
    for (const { submit, error, result, entry } of await replayAll(version, name)) {
      if (submit.status !== 200 || Object.keys(submit.response.node_errors).length > 0) {
        expect(error.code).toBe(submit.status === 500 ? "bad_reply" : "invalid_prompt");
        expect(error.message).not.toMatch(/undefined|\[object|\n/);
        continue;
      }
      const endings = { execution_success: "succeeded", execution_error: "failed", execution_interrupted: "canceled" };
      expect(result.status).toBe(entry ? endings[entry.status.messages.at(-1)[0]] : "lost");
      if (result.status !== "succeeded") continue;
      const names = [...stringifyJson(entry.outputs).matchAll(/"filename":"(.*?)"/g)].map((match) => match[1]);
      expect(result.outputs.flatMap(({ file }) => file?.filename ?? [])).toEqual(names);
    }
  });

  test.each(["success.jsonl", "success-preview-metadata.jsonl"])(
    "%s gives four steps, each with a preview",
    async (name) => {
      const [{ events }] = await replayAll(version, name);
      expect(events[0].type).toBe("started");
      expect(events.filter(({ type }) => type === "progress").map(({ value }) => value)).toEqual([1, 2, 3, 4]);
      expect(events.filter(({ type }) => type === "preview")).toMatchObject(
        Array(4).fill({ node: "3", contentType: "image/jpeg" }),
      );
    },
  );

  test("a failure names its node and leaves the node's inputs out", async () => {
    const [{ result }] = await replayAll(version, "runtime-error.jsonl");
    expect(result).toMatchObject({
      node: "4",
      exception: "IndexError",
      message: expect.stringMatching(/^index 3.*3$/),
    });
    expect(stringifyJson(result)).not.toMatch(/current_inputs|tensor\(/);
  });

  test("findings name their node and input", async () => {
    const [first, mismatch, , missingFile] = await replayAll(version, "validation-failure.jsonl");
    const [missingClass] = await replayAll(version, "missing-class.jsonl");
    expect(
      [first, mismatch, missingFile, missingClass].flatMap(({ error }) => error.findings.map(({ message }) => message)),
    ).toEqual(
      expect.arrayContaining([
        'Load Checkpoint (#4) · ckpt_name: "missing.safetensors" is not on the backend. It has "noise.safetensors".',
        "KSampler (#3) · steps: 0 is too small. Use 1 or more.",
        "SaveImage (#2) · images: it takes IMAGE, but is wired to LATENT. Connect a matching output.",
        expect.stringMatching(/\(#1\) · image: .*missing\.png/),
        expect.stringMatching(/\(#3\): the backend has no node class "NoSuchNode"/),
      ]),
    );
  });
});
