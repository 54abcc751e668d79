import { text } from "node:stream/consumers";
import { stringifyJson } from "@gesso/graph-core";
import { describe, expect, test } from "vitest";
import { job, localFile, NEVER } from "../testing/fake-comfy.ts";
import { callsTo, hasRecordings, readRecording, recordedServer, recordingsOf } from "../testing/recordings.ts";

/** Submits each recorded workflow in turn, and gives its id or the error. */
async function submitAll(backend, lines) {
  const outcomes = [];
  for (const { request } of callsTo(lines, "POST /api/v2/jobs").filter(({ path }) => path.endsWith("/jobs"))) {
    const isPrompt = request.workflow && !request.workflow.nodes;
    outcomes.push(await backend.submit(job(isPrompt ? request.workflow : undefined)).catch((error) => error));
  }
  return outcomes;
}

async function bothCanceled({ backend, lines }) {
  const [running, queued] = await submitAll(backend, lines);
  for (const id of [queued, running]) {
    await backend.cancel(id);
    expect(await backend.follow(id)).toEqual({ status: "canceled" });
  }
}

const CASES = {
  async assets({ backend, fake, lines }) {
    const [{ request }] = callsTo(lines, "POST /api/v2/jobs");
    const send = () => backend.sendInput(localFile("asset.png", "pixels"));
    const inputs = { image: await send().then(send) };
    await backend.submit(job({ ...request.workflow, 1: { ...request.workflow[1], inputs } }));
    expect(fake.count("POST /api/v2/assets")).toBe(1);
    const { __type, info } = request.workflow[1].inputs.image;
    expect(JSON.parse(fake.requests.at(-1).body).workflow[1].inputs.image).toEqual({ __type, info: { id: info.id } });
    await expect(backend.submit(job())).rejects.toMatchObject({ code: "file_missing" });
  },
  cancel: bothCanceled,
  "cancel-expired-too-early": bothCanceled,
  async errors({ backend, lines }) {
    const [value, missing, ui, extra, broken, partial, thrown, first, repeat] = await submitAll(backend, lines);
    expect(value.findings).toMatchObject([{ node: "1", input: "color", message: expect.stringMatching(/too small/) }]);
    expect(missing.findings).toMatchObject([{ code: "missing_node_type", node: "3" }]);
    expect([ui, extra, broken]).toMatchObject(Array(3).fill({ code: "bad_reply", mayHaveArrived: false }));
    expect(await backend.follow(partial)).toMatchObject({ status: "succeeded", outputs: [{ node: "2" }] });
    expect(await backend.follow(thrown)).toMatchObject({ status: "failed", node: "3" });
    expect(await backend.follow(first)).toMatchObject({ status: "succeeded" });
    expect(repeat).toMatchObject({ mayHaveArrived: true });
  },
  async events({ fake, lines }) {
    const backend = fake.client({ retryMs: NEVER });
    const [id] = await submitAll(backend, lines);
    const streamed = lines
      .slice(
        0,
        lines.findIndex(({ kind }) => kind === "sse-close"),
      )
      .filter(({ kind }) => kind === "sse");
    const recorded = fake.routes;
    fake.routes = {
      [`GET /api/v2/jobs/${id}/events`]: () => {
        fake.routes = recorded;
        return streamed.map(({ event, data }) => `event: ${event}\ndata: ${stringifyJson(data)}\n\n`).join("");
      },
      "GET /api/v2/jobs/": () => ({ status: "running" }),
    };
    const events = [];
    const result = await backend.follow(id, { onEvent: (event) => events.push(event) });
    expect(result).toMatchObject({ status: "succeeded", outputs: [{ node: "9" }] });
    const previews = events.filter(({ type }) => type === "preview");
    expect(previews.map(({ bytes }) => bytes.toString("base64"))).toEqual(
      streamed.flatMap(({ data }) => data.data_base64 ?? []),
    );
    expect(events).toContainEqual(expect.objectContaining({ type: "progress", node: "3", max: 12 }));
  },
  async "expired-too-early"({ backend, lines }) {
    expect(await backend.follow((await submitAll(backend, lines))[0])).toMatchObject({ status: "succeeded" });
  },
  async "submit-and-poll"({ backend, lines }) {
    const [picture, , words] = await submitAll(backend, lines);
    const { outputs } = await backend.follow(picture);
    expect(outputs).toMatchObject([{ node: "9", file: { filename: expect.stringMatching(/\.png$/) } }]);
    expect(await text(await backend.download(outputs[0].file))).toMatch(/^89504e47/);
    expect(await backend.follow(words)).toMatchObject({ status: "succeeded", outputs: [] });
  },
};

describe.runIf(hasRecordings)("recordings of comfy-api-proxy", () => {
  test("every one has a case", () => {
    expect(recordingsOf("api-v2").sort()).toEqual(Object.keys(CASES).sort());
  });

  test.each(Object.keys(CASES))("%s is read as the server meant it", async (name) => {
    const lines = readRecording("api-v2", name);
    const fake = await recordedServer(lines, { kind: "api-v2", socket: false });
    await CASES[name]({ fake, backend: fake.client(), lines });
  });
});
