import { randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createBackend } from "@gesso/comfy";
import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { blank, catalogWith, node, pixels, save, textToImage } from "../testing/harness.ts";
import { startCloud } from "./start-cloud.ts";

const quick = () => ({ a: blank(8, 8), b: save("a") });
const fileOf = (name, bytes) => ({ name, size: bytes.length, open: async () => Readable.from([bytes]) });

async function started(options = {}) {
  const cloud = await startCloud({ stepMs: 0, ...options });
  onTestFinished(() => cloud.close());
  const client = (changed = {}) => {
    const keys = { apiKey: cloud.apiKey };
    const backend = createBackend({ kind: "cloud", url: cloud.url, keys, retryMs: 10, ...changed });
    onTestFinished(() => backend.close());
    return backend;
  };
  const backend = client();
  const submit = (prompt, more = {}) => backend.submit({ id: randomUUID(), prompt, ...more });
  const sent = (start) => cloud.requests.filter(({ method, url }) => `${method} ${url}`.startsWith(start));
  return { cloud, client, backend, submit, sent };
}

test("an input goes up once, and the output comes from the storage, which never sees the key", async () => {
  const { cloud, backend, submit, sent } = await started();
  const green = sharp({ create: { width: 1, height: 1, channels: 3, background: "#00ff00" } }).png();
  const file = fileOf("green.png", await green.toBuffer());
  const image = await backend.sendInput(file);
  expect(await backend.sendInput(file)).toBe(image);
  expect(sent("POST /api/upload")).toHaveLength(1);

  const prompt = { a: node("LoadImage", { image }), b: node("ImageInvert", { image: ["a", 0] }), c: save("b", "x/y") };
  const result = await backend.follow(await submit(prompt));
  expect(result).toMatchObject({ status: "succeeded", ranMs: expect.any(Number), outputs: [{ node: "c" }] });
  expect([...(await pixels(await buffer(await backend.download(result.outputs[0].file))))]).toEqual([255, 0, 255]);
  expect(cloud.storageRequests).toHaveLength(1);
  expect(JSON.stringify(cloud.storageRequests)).not.toContain(cloud.apiKey);
  expect((await backend.follow(await submit(prompt))).cachedNodes).toEqual(["a", "b", "c"]);
});

test("a wrong key is refused, though the routes that tell of the server answer anyone", async () => {
  const { client } = await started();
  const backend = client({ keys: { apiKey: "comfyui-wrong" } });
  for (const call of [backend.connect, backend.environment, () => backend.submit({ id: "x", prompt: quick() })])
    await expect(call()).rejects.toMatchObject({ code: "refused", mayHaveArrived: false });
});

test("it tells its nodes, models and queue, at an address with or without /api", async () => {
  const { cloud, client } = await started({ catalog: catalogWith(["a.safetensors"]) });
  const backend = client({ url: `${cloud.url}/api/` });
  expect(await backend.environment()).toMatchObject({ comfyui: expect.stringMatching(/^0\./) });
  expect(await backend.catalog()).toMatchObject({ listsFiles: true, classes: { KSampler: {} } });
  expect(await backend.inspection.models(["checkpoints"])).toMatchObject([{ name: "a.safetensors" }]);
  expect(await backend.inspection.queue()).toEqual({ running: [], waiting: [] });
  await expect(backend.manager.restart()).rejects.toMatchObject({ code: "unsupported" });
});

test("the key pays for partner nodes, and goes in the body of no other job", async () => {
  const { cloud, submit, sent } = await started();
  await submit(quick());
  await submit(quick(), { paid: true });
  const keys = sent("POST /api/prompt").map(({ body }) => JSON.parse(body).extra_data.api_key_comfy_org);
  expect(keys).toEqual([undefined, cloud.apiKey]);
});

test.each([
  [{ queueLimit: 0 }, "busy", /queue.*is full/],
  [{ billing: "NO_CREDIT" }, "refused", /payment.*Add credit/],
  [{ billing: "PAYMENT_REQUIRED" }, "refused", /payment.*Add credit/],
  [{ billing: "FREE_TIER_EXHAUSTED" }, "refused", /payment.*Add credit/],
  [{ billing: "PARTNER_NODE_PAYMENT_REQUIRED" }, "refused", /payment.*Add credit/],
  [{ barredClasses: ["EmptyImage"] }, "invalid_prompt", /\(#a\): the workspace's policy bars/],
])("a workspace with %j turns a job down as %s", async (workspace, code, words) => {
  const { submit } = await started({ workspace });
  const message = expect.stringMatching(words);
  await expect(submit(quick())).rejects.toMatchObject({ code, message, mayHaveArrived: false });
});

test("a fault in the prompt, and one in the run, name their node", async () => {
  const { backend, submit } = await started();
  const partly = submit({ ...quick(), c: blank(0, 8), d: save("c") });
  await expect(partly).rejects.toMatchObject({ code: "invalid_prompt", findings: [{ node: "c", input: "width" }] });
  const failed = await backend.follow(await submit({ a: blank(8, 8), b: save("a", "../x") }));
  expect(failed).toMatchObject({ status: "failed", node: "b", exception: "SandboxError" });
});

test("canceling stops that job alone, queued or running", async () => {
  const { backend, submit } = await started({ stepMs: 60_000 });
  const ids = [await submit(textToImage()), await submit(textToImage()), await submit(quick())];
  await backend.cancel(ids[1]);
  expect(await backend.follow(ids[1])).toEqual({ status: "canceled" });
  expect(await backend.inspection.queue()).toEqual({ running: [ids[0]], waiting: [ids[2]] });
  await backend.cancel(ids[0]);
  expect(await backend.follow(ids[0])).toEqual({ status: "canceled", ranMs: expect.any(Number) });
  expect(await backend.follow(ids[2])).toMatchObject({ status: "succeeded" });
});

test("a new job that it does not show yet is not lost, and a cancel still reaches it", async () => {
  const { backend, submit } = await started({ stepMs: 60_000, workspace: { unseenReads: 6 } });
  expect(await backend.follow(await submit(quick()))).toMatchObject({ status: "succeeded" });
  const slow = await submit(textToImage());
  await backend.cancel(slow);
  expect(await backend.follow(slow)).toMatchObject({ status: "canceled" });
  expect((await backend.inspection.queue()).running).toEqual([]);
});

test("another process finds a job by our own id, to follow or to cancel it", async () => {
  const { client, submit } = await started({ stepMs: 60_000 });
  const [done, slow] = [randomUUID(), randomUUID()];
  await submit({ a: blank(8, 8), ours: save("a") }, { id: done });
  await submit(quick());
  await submit(textToImage(), { id: slow });
  const later = client({ pollMs: 10 });
  expect(await later.follow(done)).toMatchObject({ status: "succeeded", outputs: [{ node: "ours" }] });
  await later.cancel(slow);
  expect(await later.follow(slow)).toMatchObject({ status: "canceled" });
  expect(await later.follow(randomUUID())).toEqual({ status: "lost" });
});

test("an upload past its limit is refused with the limit", async () => {
  const { backend } = await started();
  await expect(backend.sendInput(fileOf("large.png", Buffer.alloc(51 * 2 ** 20)))).rejects.toMatchObject({
    code: "refused",
    message: expect.stringMatching(/50 MB.*smaller file/),
  });
});
