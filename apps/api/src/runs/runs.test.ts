import { createHash } from "node:crypto";
import { loadWorkflow, parseJson, readDocument } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { unzipSync } from "fflate";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { startTestServer } from "../testing/start-test-server.ts";
import { node, picture, SMALL, swatch } from "../testing/workflows.ts";

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const artifactOf = async (server, run) => unzipSync((await server.request(`/v1/runs/${run.id}/artifact`)).bytes);
const textOf = (bytes) => Buffer.from(bytes).toString();

function eventsOf({ bytes }) {
  const frames = bytes
    .toString()
    .split("\n\n")
    .filter((frame) => frame.includes("data: "));
  return frames.map((frame) => ({ id: /^id: (\d+)/.exec(frame)?.[1], ...JSON.parse(frame.split("data: ")[1]) }));
}

describe("a run on the sandbox", () => {
  it("gives a placeholder of the asked size, with defaults and the drawn seed on record", async () => {
    const server = await startTestServer();
    const { status, body: run } = await server.run("game-asset", { inputs: { prompt: "a key", width: 128 } });
    expect(status).toBe(201);
    expect(run).toMatchObject({
      status: "succeeded",
      template: "game-asset",
      version: "v1",
      placeholder: true,
      cached: false,
      error: null,
    });
    expect(run.inputs).toEqual({
      prompt: "a key",
      seed: expect.any(Number),
      width: 128,
      height: 1024,
      model: "flux1-dev-Q4_K_S.gguf",
    });
    const { bytes, headers } = await server.request(run.outputs[0].url);
    expect(run.outputs).toMatchObject([
      { name: "image", contentType: "image/png", sha256: sha256(bytes), width: 128, height: 1024 },
    ]);
    expect(headers.get("content-security-policy")).toContain("sandbox");
    expect(await sharp((await server.request(`${run.outputs[0].url}?thumbnail=64`)).bytes).metadata()).toMatchObject({
      width: 8,
      height: 64,
    });
    expect((await server.request("/v1/templates?search=game")).body.items[0].latestOutput).toMatchObject({
      run: run.id,
      placeholder: true,
    });
  });

  it("keeps the largest seed exact, sent as a number or as text", async () => {
    const server = await startTestServer();
    for (const seed of [2n ** 64n - 1n, "18446744073709551615"]) {
      const { body: run } = await server.run("text-to-image", { inputs: { ...SMALL, seed } });
      expect(run.inputs.seed).toBe("18446744073709551615");
      expect(textOf((await artifactOf(server, run))["prompt.json"])).toContain('"seed":18446744073709551615');
    }
  });

  it("embeds a workflow that opens with the run's own values, as literal text", async () => {
    const server = await startTestServer();
    const prompt = 'a {red|blue} "fox" // 狐';
    const { body: run } = await server.run("text-to-image", { inputs: { ...SMALL, prompt, seed: 3 } });
    const embedded = readDocument((await server.request(run.outputs[0].url)).bytes);
    expect(embedded.prompt[2].inputs.text).toBe(prompt);
    const { compiled } = loadWorkflow(embedded.workflow, bundledCatalog());
    expect([compiled.prompt[2].inputs.text, compiled.prompt[5].inputs.seed]).toEqual([prompt, 3]);
  });

  it("names every bad parameter in one 422, and records no run", async () => {
    const server = await startTestServer();
    const { status, body } = await server.run("resize-image", {
      inputs: { image: "../../etc/passwd", width: "wide", colour: 1 },
    });
    expect([status, body.error.code]).toEqual([422, "invalid_inputs"]);
    expect(body.error.details.map(({ param }) => param).sort()).toEqual(["colour", "image", "width"]);
    expect((await server.run("game-asset", { inputs: { ["__proto__"]: 1 } })).body.error.details[0].param).toBe(
      "__proto__",
    );
    const notPicture = await server.upload("text", "notes.png");
    expect((await server.run("resize-image", { inputs: { image: notPicture.id } })).body.error.message).toMatch(
      /must be a picture/,
    );
    expect((await server.request("/v1/runs")).body.items).toEqual([]);
  });

  it("refuses a body that is broken, or has a field that it does not know", async () => {
    const server = await startTestServer();
    expect(await server.request("/v1/templates/game-asset/runs", { method: "POST", body: '{"inputs":' })).toMatchObject(
      { status: 400 },
    );
    expect(await server.run("game-asset", { input: {} })).toMatchObject({
      status: 422,
      body: { error: { details: [{ param: "input" }] } },
    });
    expect(await server.run("nothing")).toMatchObject({ status: 404, body: { error: { code: "not_found" } } });
  });

  it("draws wildcards from the run's seed, so that its recorded inputs repeat them", async () => {
    const server = await startTestServer();
    const { body: workflow } = await server.request("/v1/templates/text-to-image/file?format=ui");
    workflow.nodes.find(({ id }) => id === 2).widgets_values = ["{a|b|c|d}".repeat(20)];
    await server.push("wild", workflow);
    const run = async (inputs) => {
      const { body } = await server.run("wild", { ref: "main", inputs });
      return { inputs: body.inputs, text: (await server.api.runs.get.query(body)).manifest.resolved[0].value };
    };
    const first = await run(SMALL);
    expect((await run(first.inputs)).text).toBe(first.text);
    expect((await run({ ...SMALL, seed: first.inputs.seed + 1 })).text).not.toBe(first.text);

    const { body: prompt } = await server.request("/v1/templates/wild/file?ref=main&format=api");
    expect(prompt[2].inputs.text).toMatch(/^[abcd]{20}$/);
  });

  it("takes a ref from the path, the query or the body, and refuses two that differ", async () => {
    const server = await startTestServer();
    const post = async (path, body = "{}") =>
      (await server.request(`/v1/templates/${path}`, { method: "POST", body })).status;
    expect([
      await post("game-asset/runs?ref=v9"),
      await post("game-asset@v9/runs"),
      await post("game-asset@v1/runs?ref=v1"),
    ]).toEqual([404, 404, 201]);
    expect(await post("game-asset/runs?ref=v1", '{"ref":"main"}')).toBe(422);
  });

  it("refuses a picture that is cut short, which ComfyUI would fill with black", async () => {
    const server = await startTestServer();
    const whole = await sharp({
      create: { width: 64, height: 64, channels: 3, noise: { type: "gaussian", sigma: 30 } },
    })
      .png()
      .toBuffer();
    const { id } = await server.upload(whole.subarray(0, whole.length / 2), "cut.png");
    expect((await server.run("resize-image", { inputs: { image: id } })).body.error.message).toMatch(
      /cut\.png is damaged/,
    );
  });

  it("applies a preset under the caller's own values", async () => {
    const server = await startTestServer();
    expect((await server.run("game-asset", { preset: "wide", inputs: { width: 64 } })).body.inputs).toMatchObject({
      width: 64,
      height: 768,
    });
    expect((await server.run("game-asset", { preset: "tall" })).body.error.message).toMatch(/It has .*square, wide/);
  });

  it("returns the first run for a repeated idempotency key, also at the same moment", async () => {
    const server = await startTestServer();
    const replies = await Promise.all(
      [1, 2, 3, 4].map(() => server.run("text-to-image", { inputs: SMALL }, { "idempotency-key": "k" })),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 200, 201]);
    expect((await server.request("/v1/runs")).body.items.map(({ id }) => id)).toEqual([
      ...new Set(replies.map(({ body }) => body.id)),
    ]);
  });

  it("stores every picture of a batch, and previews after them", async () => {
    const server = await startTestServer();
    await server.push("swatch", { 0: node("PreviewImage", { images: ["1", 0] }), ...swatch({ batch_size: 2 }) });
    const { body: run } = await server.run("swatch", { ref: "main" });
    expect(run.outputs.map(({ filename }) => filename)).toEqual([
      "image.png",
      "image.2.png",
      "preview.png",
      "preview.2.png",
    ]);
  });

  it("seals an artifact whose manifest accounts for every file", async () => {
    const server = await startTestServer();
    const input = await picture();
    const { body: run } = await server.run("resize-image", {
      inputs: { image: (await server.upload(input, "../x y.jpg")).id, width: 8 },
    });
    const { "manifest.json": text, ...files } = await artifactOf(server, run);
    const manifest = parseJson(textOf(text));
    expect(manifest).toMatchObject({
      run: run.id,
      status: "succeeded",
      revision: run.revision,
      inputs: run.inputs,
      caller: "Owner",
      placeholder: true,
    });
    expect(manifest.nodes.map(({ title }) => title)).toEqual(["Load image", "Resize", "Save"]);
    expect(Object.keys(files)).toEqual(["prompt.json", "events.jsonl", "inputs/image.png", "outputs/image.png"]);
    expect(manifest.files.map(({ path, sha256 }) => [path, sha256])).toEqual(
      Object.entries(files).map(([path, bytes]) => [path, sha256(bytes)]),
    );
    expect(Buffer.from(files["inputs/image.png"])).toEqual(input);

    await server.request(`/v1/runs/${run.id}/cancel`, { method: "POST" });
    expect((await artifactOf(server, run))["manifest.json"]).toEqual(text);
  });

  it("streams progress and previews, and resumes after any event", async () => {
    const server = await startTestServer({ env: { GESSO_SANDBOX_STEP_MS: "100" } });
    const { body: run } = await server.run("text-to-image", { inputs: { ...SMALL, steps: 10 } }, {});
    expect((await server.request(`/v1/runs/${run.id}/artifact`)).body.error.code).toBe("not_finished");
    const read = (last) =>
      server.request(`/v1/runs/${run.id}/events`, { headers: last ? { "last-event-id": last } : {} });
    const live = eventsOf(await read());
    expect(live.filter(({ type }) => type === "status").map(({ status }) => status)).toEqual([
      "queued",
      "running",
      "succeeded",
    ]);
    expect(live.findLast(({ type }) => type === "progress")).toMatchObject({ node: "5", value: 10, max: 10 });
    expect(live.find(({ type }) => type === "preview").dataUrl).toMatch(/^data:image\//);

    const recorded = live.filter(({ id }) => id);
    expect(recorded.map(({ id }) => Number(id))).toEqual(recorded.map((_, at) => at + 1));
    for (const { id } of recorded.slice(0, -1)) expect(eventsOf(await read(id))).toEqual(recorded.slice(Number(id)));
    expect((await read(recorded.at(-1).id)).status).toBe(204);

    const files = await artifactOf(server, run);
    expect(textOf(files["events.jsonl"]).trim().split("\n")).toHaveLength(recorded.length);
    expect(parseJson(textOf(files["manifest.json"])).files[1].sha256).toBe(sha256(files["events.jsonl"]));
  });

  it("cancels a running run and a queued one, and leaves the next alone", async () => {
    const server = await startTestServer({ env: { GESSO_SANDBOX_STEP_MS: "50" } });
    const start = async (steps) => (await server.run("text-to-image", { inputs: { ...SMALL, steps } }, {})).body.id;
    const [running, queued, next] = [await start(5000), await start(5000), await start(1)];
    await expect
      .poll(async () => (await server.request(`/v1/runs/${running}`)).body.status, { timeout: 10_000 })
      .toBe("running");
    for (const id of [queued, running, running])
      expect((await server.request(`/v1/runs/${id}/cancel`, { method: "POST" })).status).toBe(200);
    expect((await Promise.all([running, queued, next].map(server.ended))).map(({ status }) => status)).toEqual([
      "canceled",
      "canceled",
      "succeeded",
    ]);
    expect(parseJson(textOf((await artifactOf(server, { id: queued }))["manifest.json"]))).toMatchObject({
      status: "canceled",
      attempts: [],
    });
  });

  it("gives each of many runs at once its own output", async () => {
    const server = await startTestServer();
    const widths = Array.from({ length: 16 }, (_, at) => 64 + at * 8);
    const runs = await Promise.all(widths.map((width) => server.run("text-to-image", { inputs: { ...SMALL, width } })));
    expect(runs.map(({ body }) => body.outputs[0].width)).toEqual(widths);
  });
});
