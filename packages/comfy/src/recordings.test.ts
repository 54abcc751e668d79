import { text } from "node:stream/consumers";
import { stringifyJson } from "@gesso/graph-core";
import { describe, expect, test } from "vitest";
import { localFile } from "./testing/fake-comfy.ts";
import {
  callsTo,
  hasRecordings,
  readRecording,
  recordedServer,
  recordedServers,
  recordingsOf,
  replayJob,
} from "./testing/recordings.ts";

const VERSIONS = ["0.3.64", "0.33.0"];
const ENDINGS = { execution_success: "succeeded", execution_error: "failed", execution_interrupted: "canceled" };

const endings = (runs) => runs.map(({ result, error }) => result?.status ?? error.code);
const eventsOf = ({ events }, type) => events.filter((event) => event.type === type);
const messages = (runs) => runs.flatMap(({ error }) => error?.findings.map(({ message }) => message) ?? []);
const idOf = ({ submit }) => submit.response.prompt_id;
const clientOf = async (lines, options) => (await recordedServer(lines)).client(options);

function fourSteps({ runs: [run] }) {
  expect(run.events[0].type).toBe("started");
  expect(eventsOf(run, "progress").map(({ value }) => value)).toEqual([1, 2, 3, 4]);
  expect(eventsOf(run, "preview")).toMatchObject(Array(4).fill({ node: "3", contentType: "image/jpeg" }));
}

/** What each recording shows, beyond how its jobs end. */
const CASES = {
  cached({ runs }) {
    expect(runs.map(({ result }) => result.cachedNodes.length)).toEqual([7, 7, 6]);
    expect(runs[1].result.outputs).toEqual(runs[0].result.outputs);
  },
  async "cancel-queued"({ lines, runs }) {
    const [running, queued, next, front] = runs.map(idOf);
    const fake = await recordedServer(lines);
    const backend = fake.client();
    expect(await backend.inspection.queue()).toEqual({ running: [running], waiting: [front, queued, next] });
    await backend.cancel(queued);
    expect(await backend.follow(queued)).toEqual({ status: "canceled" });
    expect(fake.count("POST /interrupt")).toBe(0);
  },
  async "dead-worker"({ lines, runs }) {
    expect(JSON.parse(runs[0].fake.requests[0].body).prompt[3].inputs).toEqual({});
    const backend = await clientOf(lines, { stallMs: 5, pollMs: 5 });
    expect(await backend.follow(idOf(runs[0]))).toMatchObject({ status: "stalled", hasStarted: true });
    expect(await backend.follow(idOf(runs[1]))).toMatchObject({ status: "stalled", hasStarted: false });
  },
  async discovery({ lines, version }) {
    const [loader] = callsTo(lines, "GET /object_info/CheckpointLoaderSimple");
    const backend = await clientOf([...lines, { ...loader, path: "/object_info" }]);
    expect(await backend.environment()).toMatchObject({ comfyui: version, devices: [{ type: "cpu" }] });
    expect(await backend.catalog()).toMatchObject({ listsFiles: true, classes: { CheckpointLoaderSimple: {} } });
    expect(await backend.inspection.models()).toMatchObject([{ folder: "checkpoints", name: "noise.safetensors" }]);
    expect([await backend.inspection.packs(), await backend.manager.version()]).toEqual([null, null]);
  },
  async "extra-data"({ lines, runs }) {
    const [running, waiting] = runs.map(idOf);
    expect(await (await clientOf(lines)).inspection.queue()).toEqual({ running: [running], waiting: [waiting] });
    expect(stringifyJson(runs[1].result)).not.toContain("placeholder");
  },
  interrupt: ({ runs }) => expect(endings(runs)).toEqual(["canceled", "canceled", "succeeded"]),
  async jobs({ lines, runs, version }) {
    const fake = await recordedServer(lines);
    fake.routes = {
      "POST /queue": () => "",
      "GET /queue": () => ({ queue_running: [], queue_pending: [] }),
      ...fake.routes,
    };
    await fake.client().cancel(idOf(runs[1]));
    expect(fake.count("POST /queue")).toBe(version === "0.3.64" ? 1 : 0);
  },
  "max-seed"({ runs }) {
    expect(runs[0].fake.requests[0].body).toContain('"seed":18446744073709551615,');
    expect(messages(runs)[0]).toContain("18446744073709551616 is too large. Use 18446744073709551615 or less.");
  },
  "missing-class": ({ runs }) =>
    expect(messages(runs)[0]).toMatch(/\(#3\): the backend has no node class "NoSuchNode"/),
  "nan-in-history"({ runs }) {
    expect(endings(runs)).toEqual(["succeeded", "succeeded", "invalid_prompt"]);
    expect(runs[1].result.outputs).toEqual([{ node: "2", text: expect.stringMatching(/^nan$/i) }]);
  },
  "no-client-id": ({ runs }) => expect(eventsOf(runs[0], "started")).toHaveLength(1),
  async outputs({ lines, runs }) {
    const files = runs.flatMap(({ result }) => result?.outputs.flatMap(({ file }) => file ?? []) ?? []);
    const backend = await clientOf(lines);
    const fetched = [];
    for (const file of files) fetched.push(await text(await backend.download(file)));
    expect(fetched).toEqual(callsTo(lines, "GET /view").map(({ response }) => response.head ?? response));
    expect(eventsOf(runs.at(-1), "text")).toMatchObject([{ node: "2", text: expect.stringContaining("width") }]);
  },
  "own-prompt-id"({ runs, version }) {
    expect(endings(runs).slice(1, 3).includes("invalid_prompt")).toBe(version === "0.33.0");
    expect(runs.at(-1).result.outputs).not.toEqual(runs.at(-2).result.outputs);
  },
  "partial-acceptance"({ runs: [run] }) {
    expect(run.error.findings).toMatchObject([{ node: "3", input: "color" }]);
    expect(run.fake.lines()).toContain(`POST /api/jobs/${idOf(run)}/cancel`);
  },
  reconnect({ runs }) {
    expect(endings(runs)).toEqual(["succeeded", "succeeded"]);
    expect(runs.map((run) => eventsOf(run, "files").length)).toEqual([1, 0]);
  },
  async "refused-requests"({ lines }) {
    const backend = await clientOf(lines);
    await expect(backend.inspection.queue()).rejects.toThrow(/denied access \(HTTP 403\)/);
    await expect(backend.sendInput(localFile("large.bin", "x"))).rejects.toThrow(/too large.*--max-upload-size/);
  },
  async restart({ lines, runs }) {
    const after = lines.slice(lines.findIndex(({ by }) => by === "server"));
    const backend = await clientOf(after);
    for (const run of runs.slice(0, 3)) expect(await backend.follow(idOf(run))).toEqual({ status: "lost" });
    const download = (type) => backend.download(runs[0].result.outputs.find(({ file }) => file.type === type).file);
    await expect(download("temp")).rejects.toMatchObject({ code: "file_missing" });
    expect(await text(await download("output"))).toMatch(/^89504e47/);
  },
  "runtime-error"({ runs: [{ result }] }) {
    expect(result).toMatchObject({
      node: "4",
      exception: "IndexError",
      message: expect.stringMatching(/^index 3.*3$/),
    });
    expect(stringifyJson(result)).not.toMatch(/current_inputs|tensor\(/);
  },
  "same-client-id"({ runs }) {
    expect(endings(runs)).toEqual(["succeeded", "succeeded"]);
    expect(runs[1].events).toMatchObject([{ type: "started" }]);
  },
  "stale-is-changed": ({ runs }) => expect(runs.map(({ result }) => result.cachedNodes.length)).toEqual([0, 4, 0]),
  success: fourSteps,
  "success-preview-metadata": fourSteps,
  async upload({ lines }) {
    const uploads = callsTo(lines, "POST /upload/image").filter(({ status }) => status === 200);
    const backend = await clientOf(uploads);
    const values = [];
    for (const { request } of uploads)
      values.push(await backend.sendInput(localFile(request.multipart.image.filename, "x")));
    expect(values).toEqual(expect.arrayContaining(["input (1).png", "gesso/inputs/input.png", "café 猫.png"]));
  },
  "validation-failure"({ runs }) {
    expect(messages(runs)).toEqual(
      expect.arrayContaining([
        'Load Checkpoint (#4) · ckpt_name: "missing.safetensors" is not on the backend. It has "noise.safetensors".',
        "KSampler (#3) · steps: 0 is too small. Use 1 or more.",
        "SaveImage (#2) · images: it takes IMAGE, but is wired to LATENT. Connect a matching output.",
        expect.stringMatching(/\(#1\) · image: .*missing\.png/),
      ]),
    );
  },
};

function expectEndingAsRecorded({ submit, error, result, entry }) {
  if (submit.status !== 200 || Object.keys(submit.response.node_errors).length > 0) {
    expect(error.code).toBe(submit.status === 500 ? "bad_reply" : "invalid_prompt");
    expect(error.message).not.toMatch(/undefined|\[object|\n/);
    return;
  }
  expect(result.status).toBe(entry ? ENDINGS[entry.status.messages.at(-1)[0]] : "lost");
  if (result.status !== "succeeded") return;
  const names = [...stringifyJson(entry.outputs).matchAll(/"filename":"(.*?)"/g)].map((match) => match[1]);
  expect(result.outputs.flatMap(({ file }) => file?.filename ?? [])).toEqual(names);
}

test.runIf(hasRecordings)("every recording has a case", () => {
  expect(recordedServers().sort()).toEqual([...VERSIONS, "api-v2"]);
  for (const version of VERSIONS) expect(recordingsOf(version).sort()).toEqual(Object.keys(CASES).sort());
});

describe.runIf(hasRecordings).each(VERSIONS)("recordings of ComfyUI %s", (version) => {
  test.each(Object.keys(CASES))("%s is read as the server meant it", async (name) => {
    const lines = readRecording(version, name);
    const submits = callsTo(lines, "POST /prompt").filter(({ request }) => request.prompt);
    const runs = [];
    for (const submit of submits) runs.push(await replayJob(lines, submit));
    for (const run of runs) expectEndingAsRecorded(run);
    await CASES[name]({ lines, runs, version });
  });
});
