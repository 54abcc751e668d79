import { startCloud } from "@gesso/sandbox/cloud";
import { expect, it, onTestFinished } from "vitest";
import { withCheckpoints } from "../../testing/pools.ts";
import { startTestServer } from "../../testing/start-test-server.ts";
import { node, picture, SMALL, swatch } from "../../testing/workflows.ts";
import { findNeeds } from "../find-needs.ts";
import { hideInError } from "../hide-backend.ts";

it("runs on the stand-in for Comfy Cloud: with a file, from the cache, and found again after a restart", async () => {
  const cloud = await startCloud({ stepMs: 30, catalog: withCheckpoints("a.ckpt") });
  onTestFinished(() => cloud.close());
  const server = await startTestServer();
  await server.api.backends.add.mutate({ url: cloud.url, kind: "cloud", keys: { apiKey: cloud.apiKey } });
  const resize = async () =>
    (await server.run("resize-image", { inputs: { image: (await server.upload(await picture())).id } })).body;
  expect([await resize(), await resize()]).toMatchObject([{ status: "succeeded", cached: false }, { cached: true }]);

  const submits = () => cloud.requests.filter(({ method, url }) => method === "POST" && url.endsWith("/prompt")).length;
  const { id } = (await server.run("text-to-image", { inputs: { ...SMALL, model: "a.ckpt", steps: 40 } }, {})).body;
  await expect.poll(submits, { timeout: 15_000 }).toBe(2);
  await server.close();
  const restarted = await startTestServer({ data: server.data });
  expect([(await restarted.ended(id)).status, submits()]).toEqual(["succeeded", 2]);
});

it("takes a node that it does not know for one that may be paid", () => {
  const catalog = withCheckpoints();
  expect(
    [swatch(), { ...swatch(), 3: node("NewPartner", {}) }].map((prompt) => findNeeds(prompt, catalog).paid),
  ).toEqual([false, true]);
});

it("tells an app no address that a message begins with", () => {
  const message = "http://10.0.0.5:8189 no longer has that file.";
  expect(hideInError({ code: "output_missing", node: null, message }).message).toBe(
    "the backend no longer has that file.",
  );
});
