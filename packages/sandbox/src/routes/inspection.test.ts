import { bundledCatalog } from "@gesso/graph-core/bundled";
import { expect, test } from "vitest";
import { blank, catalogWith, harness, save } from "../testing/harness.ts";

test("the log tells of each job, and of why one failed", async () => {
  const { run, backend } = await harness();
  await run({ a: blank(8, 8), b: save("a", "../x") });
  expect((await backend.inspection.log()).slice(1).map(({ text }) => text)).toEqual([
    "got prompt",
    expect.stringMatching(/^!!! Exception during processing !!! filename_prefix/),
    expect.stringMatching(/^Prompt executed in \d+\.\d\d seconds$/),
  ]);
});

test("the models are those that the catalog's loaders offer, and unknown where any name passes", async () => {
  const listing = await harness({ catalog: catalogWith(["b.safetensors", "sd/a.ckpt"]) });
  expect(await listing.backend.inspection.models(["checkpoints", "loras"])).toMatchObject([
    { folder: "checkpoints", name: "b.safetensors" },
    { folder: "checkpoints", name: "sd/a.ckpt" },
  ]);
  expect(await (await harness({ catalog: bundledCatalog() })).backend.inspection.models()).toBeNull();
});

test("a file can be looked at without being fetched, and its stamp follows its bytes", async () => {
  const { backend, upload, sandbox } = await harness();
  expect(await backend.inspectInput("a.txt")).toBe("missing");
  const [a, b] = [await upload("one", "a.txt"), await upload("two", "b.txt")];
  const held = await backend.inspectInput(a);
  expect(held).toEqual({ size: 3, stamp: expect.any(String) });
  expect((await backend.inspectInput(b)).stamp).not.toBe(held.stamp);
  const address = `${sandbox.url}/view?filename=a.txt&type=input`;
  const etag = (await fetch(address, { method: "HEAD" })).headers.get("etag");
  expect((await fetch(address, { headers: { "if-none-match": etag } })).status).toBe(304);
});
