import sharp from "sharp";
import { expect, test } from "vitest";
import { blank, harness, node, save, textToImage } from "../testing/harness.ts";

const ran = ({ events }) => events.filter(({ type }) => type === "node").map((event) => event.node);

test("a repeated prompt runs no node, and names the same file", async () => {
  const { run } = await harness();
  const [first, second] = [await run(textToImage()), await run(textToImage())];
  expect(first.cachedNodes).toEqual([]);
  expect(second).toMatchObject({ cachedNodes: Object.keys(textToImage()), outputs: first.outputs });
  expect(ran(second)).toEqual([]);
});

test("a change runs its node and all that follows, and gives what a fresh server gives", async () => {
  const { run } = await harness();
  await run(textToImage());
  const changed = await run(textToImage({ seed: 2 }));
  expect(ran(changed)).toEqual(["sampler", "decode", "save"]);
  expect(changed.files).toEqual((await (await harness()).run(textToImage({ seed: 2 }))).files);
  expect(ran(await run(textToImage({ seed: 2, save: save("decode", "other") })))).toEqual(["save"]);
});

test("results are found under other ids, but only those of the last job", async () => {
  const { run } = await harness();
  await run({ a: blank(8, 8), b: save("a") });
  expect((await run({ x: blank(8, 8), y: save("x") })).cachedNodes).toEqual(["x", "y"]);
  await run({ a: blank(9, 9), b: save("a") });
  expect((await run({ a: blank(8, 8), b: save("a") })).cachedNodes).toEqual([]);
});

test("a replaced input file is loaded again", async () => {
  const { run, sandbox } = await harness();
  const runWith = async (background) => {
    const png = sharp({ create: { width: 1, height: 1, channels: 3, background } }).png();
    const body = new FormData();
    body.append("overwrite", "true");
    body.append("image", new Blob([await png.toBuffer()]), "in.png");
    await fetch(`${sandbox.url}/upload/image`, { method: "POST", body });
    return ran(await run({ a: node("LoadImage", { image: "in.png" }), b: save("a") }));
  };
  expect([await runWith("red"), await runWith("red"), await runWith("blue")]).toEqual([["a", "b"], [], ["a", "b"]]);
});

test("freeing memory empties the cache, and unloading models does not", async () => {
  const { run, backend } = await harness();
  const prompt = { a: blank(8, 8), b: save("a") };
  await run(prompt);
  expect(await backend.inspection.free({ models: true, cache: false })).toBe(true);
  expect(ran(await run(prompt))).toEqual([]);
  await backend.inspection.free({ models: false, cache: true });
  expect(ran(await run(prompt))).toEqual(["a", "b"]);
});

test("the cache can be turned off", async () => {
  const { run } = await harness({ cachesNodes: false });
  await run(textToImage());
  expect((await run(textToImage())).cachedNodes).toEqual([]);
});
