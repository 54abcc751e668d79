import { once } from "node:events";
import { parseJson } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { expect, test } from "vitest";
import WebSocket from "ws";
import { BoundedMap } from "./bounded-map.ts";
import { blank, harness, node, save, textToImage } from "./testing/harness.ts";

test("its catalog reads back as the bundled one, with which any model passes", async () => {
  const { backend } = await harness();
  const plain = ({ classes }) =>
    JSON.parse(
      JSON.stringify(classes, (key, value) =>
        key === "defaultOmitted" ? undefined : typeof value === "bigint" ? `${value}` : value,
      ),
    );
  const catalog = await backend.catalog();
  expect(catalog.listsFiles).toBe(false);
  expect(plain(catalog)).toEqual(plain(bundledCatalog()));
});

test("a catalog that lists files refuses other models", async () => {
  const { backend, run } = await harness({ catalog: { ...bundledCatalog(), listsFiles: true } });
  expect((await backend.catalog()).listsFiles).toBe(true);
  await expect(run(textToImage())).rejects.toMatchObject({ findings: [{ node: "model", input: "ckpt_name" }] });
});

test.each([
  ["a missing input file", { a: node("LoadImage", { image: "gone.png" }), b: save("a") }, "custom_validation_failed"],
  ["an unknown class", { a: node("constructor"), b: blank(8, 8), c: save("b") }, "missing_node_type"],
  ["a value out of range", { a: blank(0, 8), b: save("a") }, "value_smaller_than_min"],
  ["one bad output of two", { a: blank(0, 8), b: save("a"), c: blank(8, 8), d: save("c") }, "value_smaller_than_min"],
  ["a loop", { a: node("ImageInvert", { image: ["a", 0] }), b: save("a") }, "dependency_cycle"],
])("%s is refused at its node", async (_name, prompt, code) => {
  const { run } = await harness();
  await expect(run(prompt)).rejects.toMatchObject({ code: "invalid_prompt", findings: [{ code, node: "a" }] });
});

test.each([
  ["an absurd size", { a: blank(16384, 16384), b: save("a") }, "a", /too large/],
  ["an absurd batch", { a: blank(8, 8, 4096), b: save("a") }, "b", /too many/],
  ["a prefix outside the output folder", { a: blank(8, 8), b: save("a", "../x") }, "b", /outside/],
  ["a file that is no image", { a: node("LoadImage", { image: "in.png" }), b: save("a") }, "a", /not an image/],
])("%s fails its job, and the next job runs", async (_name, prompt, at, words) => {
  const { run, upload } = await harness();
  await upload("words");
  expect(await run(prompt)).toMatchObject({ status: "failed", node: at, message: expect.stringMatching(words) });
  expect(await run({ a: blank(8, 8), b: save("a") })).toMatchObject({ status: "succeeded" });
});

test("canceling stops that job alone, queued or running", async () => {
  const { backend, submit } = await harness({ stepMs: 60_000 });
  const ids = [
    await submit(textToImage()),
    await submit(textToImage()),
    await submit({ a: blank(8, 8), b: save("a") }),
  ];
  await backend.cancel(ids[1]);
  expect(await backend.follow(ids[1])).toEqual({ status: "canceled" });
  await backend.cancel(ids[0]);
  expect(await backend.follow(ids[0])).toEqual({ status: "canceled", ranMs: expect.any(Number) });
  expect(await backend.follow(ids[2])).toMatchObject({ status: "succeeded" });
});

test("a restart loses the running job", async () => {
  const { sandbox, backend, submit } = await harness({ stepMs: 60_000 });
  const result = backend.follow(await submit(textToImage()));
  await sandbox.close();
  await harness({ port: Number(new URL(sandbox.url).port) });
  expect(await result).toEqual({ status: "lost" });
});

test("each of many jobs at once gets its own result", async () => {
  const { run } = await harness();
  const names = Array.from({ length: 300 }, (_, at) => `job ${at}`);
  const results = await Promise.all(
    names.map((source) =>
      run({ a: node("PrimitiveString", { value: source }), b: node("PreviewAny", { source: ["a", 0] }) }),
    ),
  );
  expect(results.map(({ outputs }) => outputs[0].text)).toEqual(names);
});

test("a PNG embeds the prompt and the workflow exactly", async () => {
  const { run } = await harness();
  const prompt = textToImage({ seed: 2n ** 64n - 1n, text: "猫 🐈 é" });
  const [png] = (await run(prompt, { nodes: [] })).files;
  const chunk = (keyword) => {
    const at = png.indexOf(`tEXt${keyword}\0`);
    return parseJson(png.toString("latin1", at + 5 + keyword.length, at + 4 + png.readUInt32BE(at - 4)));
  };
  expect(chunk("prompt")).toEqual(prompt);
  expect(chunk("workflow")).toEqual({ nodes: [] });
});

test("an upload never replaces other bytes, and a large one arrives whole", async () => {
  const { backend, upload } = await harness();
  const large = Buffer.alloc(6_000_000, "abc");
  expect([await upload("a"), await upload("a"), await upload(large)]).toEqual(["in.png", "in.png", "in (1).png"]);
  const stream = await backend.download({ filename: "in (1).png", subfolder: "", type: "input" });
  expect(Buffer.concat(await stream.toArray()).equals(large)).toBe(true);
});

test("an upload past the limit is refused as too large", async () => {
  const { upload } = await harness();
  await expect(upload(Buffer.alloc(101 * 2 ** 20))).rejects.toMatchObject({
    code: "refused",
    message: expect.stringContaining("413"),
  });
});

test("cross-site requests are refused, on the socket too", async () => {
  const { sandbox } = await harness();
  const status = async (headers) => (await fetch(`${sandbox.url}/queue`, { headers })).status;
  expect(await status({ origin: sandbox.url })).toBe(200);
  for (const headers of [{ origin: "http://other.example" }, { origin: "null" }, { "sec-fetch-site": "cross-site" }]) {
    expect(await status(headers)).toBe(403);
  }
  const [error] = await once(new WebSocket(`${sandbox.url}/ws`, { origin: "http://other.example" }), "error");
  expect(error.message).toContain("403");
});

test("the history forgets its oldest jobs once they weigh too much", async () => {
  const { backend, submit } = await harness();
  const heavy = () =>
    submit({ a: blank(8, 8), b: node("PreviewAny", { source: ["a", 0] }) }, { note: "x".repeat(33 * 2 ** 20) });
  const [first, second] = [await heavy(), await heavy()];
  expect(await backend.follow(second)).toMatchObject({ status: "succeeded" });
  expect(await backend.follow(first)).toEqual({ status: "lost" });
});

test("stores are bounded by count and by bytes, and writing again makes an entry new", () => {
  const map = new BoundedMap({ entries: 3, bytes: 10 });
  for (const key of "abcad") map.set(key, key, 1);
  expect(map.keys()).toEqual(["c", "a", "d"]);
  map.set("e", "e", 9);
  expect(map.keys()).toEqual(["d", "e"]);
});

test("a workflow nested as deep as Gesso allows still gets its result", async () => {
  const { run } = await harness();
  const workflow = parseJson(`${'{"a":'.repeat(100)}1${"}".repeat(100)}`);
  expect(await run({ a: blank(8, 8), b: save("a") }, workflow)).toMatchObject({ status: "succeeded" });
});

test("it lists its replacements and embeddings, and swaps a retired class as ComfyUI does", async () => {
  const catalog = { ...bundledCatalog(), listsFiles: true, embeddings: ["soft/blur"] };
  catalog.classes = Object.fromEntries(Object.entries(catalog.classes).filter(([name]) => name !== "ImageBatch"));
  const { backend, run } = await harness({ catalog });
  expect(await backend.catalog()).toMatchObject({
    embeddings: ["soft/blur"],
    replacements: { ImageBatch: [{ class: "BatchImagesNode" }] },
  });
  const prompt = {
    1: { class_type: "EmptyImage", inputs: { width: 8, height: 8, batch_size: 1, color: 0 } },
    2: { class_type: "ImageBatch", inputs: { image1: ["1", 0], image2: ["1", 0] }, _meta: { title: "Both" } },
    3: { class_type: "SaveImage", inputs: { images: ["2", 0], filename_prefix: "a" } },
  };
  expect((await run(prompt)).outputs).toHaveLength(2);
});
