import { loadWorkflow, parseJson } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { unzipSync } from "fflate";
import sharp from "sharp";
import { expect, it } from "vitest";
import { addApp } from "../testing/apps.ts";
import { amend, pixelsOf } from "../testing/assets.ts";
import { artifactOf, startPool, submits, until } from "../testing/pools.ts";
import { startTestServer } from "../testing/start-test-server.ts";
import { SMALL, swatch } from "../testing/workflows.ts";

const RED = 0xff0000;
const framed = { steps: [{ type: "pad", pixels: 2, color: "#0000ff" }] };
const pushSwatch = (server, output) =>
  server.push("swatch", {
    format: 1,
    id: "swatch",
    title: "Swatch",
    graph: loadWorkflow(swatch({ color: RED }), bundledCatalog()).graph,
    outputs: [{ name: "image", node: "2", ...output }],
  });

it("gives the finished asset and its exports, keeps the source, and needs no backend for a new pipeline", async () => {
  const { server, backends, detail } = await startPool();
  await pushSwatch(server, { pipeline: { ...framed, exports: [{ type: "android", size: 18 }] } });
  await server.api.registry.approve.mutate({ id: "swatch" });
  const app = await addApp(server);
  const { body: run } = await app.run("swatch", { name: "Brass Key" });

  expect(run).toMatchObject({ status: "succeeded", outputs: [{ filename: "image.png", width: 36, height: 20 }] });
  const asset = await pixelsOf(app, run.outputs[0]);
  expect([asset.at(0, 0), asset.at(2, 2)]).toEqual(["#0000ffff", "#ff0000ff"]);
  expect(await pixelsOf(app, run.sources[0])).toMatchObject({ width: 32, height: 16 });
  const mdpi = run.exports.find(({ filename }) => filename === "android/drawable-mdpi/brass_key.png");
  expect(await pixelsOf(app, mdpi)).toMatchObject({ width: 18, height: 10 });
  expect(run.warnings).toEqual([expect.stringMatching(/enlarge/)]);
  const zipped = unzipSync((await app.request(`/v1/runs/${run.id}/exports`)).bytes);
  expect(Object.keys(zipped)).toEqual(run.exports.map(({ filename }) => filename));
  expect(Object.keys(await artifactOf(app, run.id))).toEqual(
    expect.arrayContaining(["outputs/image.png", "sources/image.png", `exports/${mdpi.filename}`]),
  );

  await pushSwatch(server, { pipeline: { format: { type: "webp", lossless: true } } });
  await server.api.registry.approve.mutate({ id: "swatch", acknowledge: true });
  const { body: again } = await app.run("swatch");
  expect(again).toMatchObject({ cached: true, exports: [], outputs: [{ filename: "image.webp", width: 32 }] });
  await pushSwatch(server, {});
  const { body: plain } = await server.run("swatch", { ref: "main" });
  expect(plain).toMatchObject({ cached: true, sources: [], outputs: [{ sha256: run.sources[0].sha256 }] });
  expect(submits(backends[0])).toBe(1);

  await backends[0].stop();
  const refinish = (id, body) =>
    server.request(`/v1/runs/${id}/refinish`, { method: "POST", body: JSON.stringify(body) });
  const redone = await server.ended((await refinish(again.id, { ref: "v1" })).body.id);
  expect(redone).toMatchObject({ status: "succeeded", version: "v1", cachedFrom: run.id, gpuMs: 0 });
  expect((await pixelsOf(server, redone.outputs[0])).at(0, 0)).toBe("#0000ffff");
  expect((await detail(redone.id)).manifest.environment).toEqual((await detail(run.id)).manifest.environment);

  await server.push("swatch", swatch({ color: 5 }));
  const refused = await refinish(run.id, { ref: "main" });
  expect([refused.status, refused.body.error.message]).toEqual([409, expect.stringContaining("another picture")]);
});

it("rejects on a failed gate and keeps the picture, after the new seeds that the template asks for", async () => {
  const { server, backends, run, detail } = await startPool();
  const gates = [{ type: "not-blank" }, { type: "colors", palette: ["#00ff00"] }];
  await amend(server, "text-to-image", { output: { gates, retries: 2 } });

  const rejected = await run({}, { ref: "main" });
  expect(rejected).toMatchObject({
    status: "rejected",
    error: { code: "gate_failed", message: expect.stringMatching(/^Brand colours: /) },
    outputs: [{ filename: "image.png", width: 64 }],
    gates: [
      { passed: true, overlay: null },
      { gate: "colors", passed: false, value: 0, limit: 0.95 },
    ],
  });
  expect((await server.request(rejected.gates[1].overlay)).headers.get("content-type")).toBe("image/png");
  const pictures = [...rejected.discarded, ...rejected.outputs];
  expect(new Set(await Promise.all(pictures.map(async (file) => (await pixelsOf(server, file)).digest))).size).toBe(3);
  const { manifest } = await detail(rejected.id);
  expect(manifest.attempts.map(({ setback }) => setback?.code)).toEqual(["rejected", "rejected", undefined]);
  expect(manifest.gates[1].overlay).toBe("gates/image.2.colors.png");
  const sent = parseJson((await artifactOf(server, rejected.id))["prompt.json"]);
  expect(String(sent[5].inputs.seed)).toBe(String(rejected.inputs.seed));

  // The last seed's picture is stored under that seed, and a seed that is given is never changed.
  const locked = await run({ seed: rejected.inputs.seed }, { ref: "main" });
  expect(locked).toMatchObject({ status: "rejected", cached: true, discarded: [] });
  expect(await run({ seed: 1 }, { ref: "main" })).toMatchObject({ status: "rejected", inputs: { seed: 1 } });
  expect(submits(backends[0])).toBe(4);
  expect((await server.api.runs.compare.query({ before: rejected.id, after: locked.id })).verdict).toBe("identical");

  const drawn = await run({}, { ref: "main", backend: "sandbox" });
  expect(drawn).toMatchObject({ status: "succeeded", discarded: [], gates: [{ passed: true }, { passed: false }] });
});

it("fails only the run whose picture is corrupt or too large, and keeps what came", async () => {
  const { server, backends, run } = await startPool([{}], {
    env: { GESSO_MAX_MEGAPIXELS: "0.01", GESSO_MAX_MEDIA_MB: "1" },
  });
  await amend(server, "text-to-image", { output: { pipeline: framed } });
  const whole = await sharp({
    create: { width: 64, height: 64, channels: 3, noise: { type: "gaussian" }, background: "#000" },
  })
    .png()
    .toBuffer();
  backends[0].intercept = (request, response) =>
    request.url.startsWith("/view") && Boolean(response.end(whole.subarray(0, 500)));
  const corrupt = await run({ seed: 1 }, { ref: "main" });
  backends[0].intercept = () => false;

  expect(corrupt).toMatchObject({ status: "failed", error: { code: "bad_picture" }, sources: [{ size: 500 }] });
  const large = await run({ width: 128, height: 128 }, { ref: "main" });
  expect(large.error).toMatchObject({ code: "bad_picture", message: expect.stringContaining("128") });
  expect(await run({ seed: 1 }, { ref: "main" })).toMatchObject({ status: "succeeded", cached: false });

  const { id } = await server.upload(Buffer.concat([whole, Buffer.alloc(600_000)]), "heavy.png");
  const output = { name: "image", node: "9", pipeline: framed };
  await expect(
    server.api.assets.preview.query({ template: "text-to-image", output, on: { files: [id, id] } }),
  ).rejects.toThrow("Its 2 files have 2 MB");
});

it("generates a tagged prompt at a size that the model can do, fits it, and logs a refusal", async () => {
  const server = await startTestServer();
  await amend(server, "text-to-image", {
    policy: { forbidden: ["blood"], tokens: { BRAND_BLUE: "cobalt" } },
    presets: [{ name: "ink", values: {}, style: "an ink drawing of {prompt}" }],
  });
  const ask = (prompt) =>
    server.run("text-to-image", { ref: "main", preset: "ink", inputs: { ...SMALL, width: 128, height: 128, prompt } });

  const { body: run } = await ask("a [BRAND_BLUE] [banner]");
  expect(run.prompt).toEqual({
    param: "prompt",
    raw: "a [BRAND_BLUE] [banner]",
    final: "an ink drawing of a cobalt banner",
    type: "banner",
    target: { width: 728, height: 90 },
    canvas: { width: 192, height: 64 },
    poses: [],
  });
  expect([run.sources, run.outputs]).toMatchObject([[{ width: 192, height: 64 }], [{ width: 728, height: 90 }]]);
  const artifact = await artifactOf(server, run.id);
  expect(parseJson(artifact["prompt.json"])[2].inputs.text).toBe(run.prompt.final);
  expect(parseJson(artifact["manifest.json"]).prompt).toEqual(run.prompt);

  expect((await ask("[brand_blue] (sky) [sun]")).body.warnings).toEqual([
    expect.stringMatching(/^\[brand_blue\] is no/),
  ]);
  expect((await ask("ＢＬＯＯＤ moon")).status).toBe(422);
  const { items } = await server.api.audit.list.query({ action: "policy" });
  expect(items).toMatchObject([
    { action: "policy.refuse", details: { refusals: [{ code: "forbidden_term", text: "ＢＬＯＯＤ moon" }] } },
  ]);
});

it("makes a sheet of poses on one seed, and previews another pipeline on its pictures", async () => {
  const server = await startTestServer();
  const poses = ["left foot forward", "feet together", "right foot forward"];
  const { body: run } = await server.run("sprite-sheet", { inputs: { ...SMALL, width: 128, height: 128 }, poses });
  expect(run.status, run.error?.message).toBe("succeeded");
  const sent = Object.values(parseJson((await artifactOf(server, run.id))["prompt.json"]));
  const seeds = sent.filter((node) => node.class_type === "KSampler").map(({ inputs }) => String(inputs.seed));
  expect(seeds).toEqual(poses.map(() => String(run.inputs.seed)));
  expect(sent.map(({ inputs }) => inputs.text)).toEqual(
    expect.arrayContaining(poses.map((pose) => `${run.inputs.prompt}, ${pose}`)),
  );
  const atlas = (await server.request(run.outputs.find(({ filename }) => filename === "sprite.json").url)).body;
  expect(Object.keys(atlas.frames)).toHaveLength(3);
  expect((await pixelsOf(server, run.outputs[0])).at(0, 0)).toMatch(/00$/);
  expect(run.exports.map(({ filename }) => filename)).toContainEqual(
    expect.stringMatching(/^unity\/.*\.unitypackage$/),
  );

  const output = { name: "sprite", node: "9", pipeline: framed, gates: [{ type: "size", width: 5 }] };
  const preview = await server.api.assets.preview.query({ template: "sprite-sheet", output, on: { run: run.id } });
  expect(preview.outputs).toMatchObject(
    poses.map(() => ({ width: 132, url: expect.stringMatching(/^data:image\/png/) })),
  );
  expect(preview.gates[0]).toMatchObject({ gate: "size", passed: false });
  expect((await server.run("text-to-image", { poses })).body.error.details).toMatchObject([{ param: "poses" }]);

  const batch = (more) =>
    server.request("/v1/templates/sprite-sheet/batches", {
      method: "POST",
      body: JSON.stringify({ inputs: run.inputs, poses, rows: [{}], ...more }),
    });
  const results = `/v1/batches/${(await batch()).body.id}/results`;
  await until(async () => (await server.request(results)).body.status).toBe("succeeded");
  const { outputs } = (await server.request(results)).body.runs[0];
  expect(outputs.map(({ savedAs }) => savedAs).slice(0, 2)).toEqual([`1/${atlas.meta.image}`, "1/sprite.json"]);

  const { params } = (await server.request("/v1/templates/sprite-sheet/file")).body;
  await amend(server, "sprite-sheet", {
    params: params.map(({ max, ...param }) => param),
    policy: { forbidden: ["blood"] },
  });
  expect((await server.run("sprite-sheet", { ref: "main", inputs: { steps: 99_999 } })).body.error).toMatchObject({
    code: "invalid_inputs",
    details: [{ param: "steps" }],
  });
  await batch({ ref: "main", poses: ["blood pose"] });
  await batch({ ref: "main", rows: [{ prompt: "fine" }, { prompt: "blood row" }] });
  const { items } = await server.api.audit.list.query({ action: "policy" });
  expect(items.map(({ details }) => details.refusals[0].text)).toEqual(["blood row", "blood pose"]);
});

it("refuses a run, before any backend works, whose likeness gate has no reference here", async () => {
  const server = await startTestServer();
  await pushSwatch(server, { gates: [{ type: "likeness", reference: `file_${"0".repeat(25)}` }] });
  const { status, body } = await server.run("swatch", { ref: "main" });
  expect([status, body.error.message]).toEqual([422, expect.stringContaining("is not on this server")]);
});
