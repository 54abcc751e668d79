import { bundledCatalog } from "@gesso/graph-core/bundled";
import sharp from "sharp";
import { expect, test } from "vitest";
import { startBackend } from "../testing/start-backend.ts";
import { startTestServer } from "../testing/start-test-server.ts";

const node = (class_type, inputs) => ({ class_type, inputs });
const save = (from) => node("SaveImage", { images: [from, 0], filename_prefix: "a" });

test("a backend is asked what it lacks, and one that is down says so", async () => {
  const backend = await startBackend({ catalog: { ...bundledCatalog(), listsFiles: true } });
  const server = await startTestServer({ comfy: [backend.url] });
  const prompt = {
    1: node("LoadImage", { image: "mine.png" }),
    2: node("VHS_Mystery", { image: ["1", 0] }),
    3: save("2"),
  };
  await server.push("fx", prompt);
  const address = { id: "fx", ref: "main" };
  const [{ name }] = await server.api.backends.names.query();
  expect(await server.api.dependencies.check.query({ ...address, backend: name })).toMatchObject({
    up: true,
    dependencies: {
      packs: [{ name: "comfyui-videohelpersuite", status: "missing", uses: [{ node: "2", unresolved: true }] }],
      files: [{ name: "mine.png", needed: false, uses: [{ idle: "parameter" }] }],
    },
  });
  await backend.stop();
  expect((await server.api.dependencies.list.query(address)).packs).toMatchObject([{ status: "unknown" }]);
  const isUp = async () => (await server.api.dependencies.check.query({ ...address, backend: name })).up;
  await expect.poll(isUp, { timeout: 20_000 }).toBe(false);
});

test("a push takes ComfyDeploy's inputs, reports the rest, and a run hands the upload to the node", async () => {
  const server = await startTestServer();
  const { params, findings } = await server.push("deploy", {
    1: node("ComfyUIDeployExternalImage", { input_id: "photo" }),
    2: node("ComfyUIDeployExternalText", { input_id: "unused", default_value: "" }),
    3: save("1"),
  });
  expect(params).toMatchObject([{ name: "photo", type: "image" }]);
  expect(findings).toMatchObject([{ code: "input_not_placed", node: "2" }]);
  const picture = await sharp({ create: { width: 40, height: 24, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  const photo = (await server.upload(picture, "red.png")).id;
  const { body: run } = await server.run("deploy", { ref: "main", inputs: { photo } });
  expect(await sharp((await server.request(run.outputs[0].url)).bytes).metadata()).toMatchObject({
    width: 40,
    height: 24,
  });
});
