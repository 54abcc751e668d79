import { describe, expect, it } from "vitest";
import { addApp } from "../../testing/apps.ts";
import { answer, artifactOf, startPool, submits, withCheckpoints } from "../../testing/pools.ts";
import { node, picture, swatch } from "../../testing/workflows.ts";

const seed = 7;
const hashes = ({ outputs }) => outputs.map(({ sha256 }) => sha256);

describe("the cache", () => {
  it("answers the same request with the stored result and a whole artifact, and sends nothing", async () => {
    const { server, backends, run } = await startPool();
    const first = await run({ seed });
    const again = await run({ seed });
    expect(again).toMatchObject({
      status: "succeeded",
      cached: true,
      cachedFrom: first.id,
      gpuMs: 0,
      backend: "gpu-1",
    });
    expect([first.cached, hashes(again), submits(backends[0])]).toEqual([false, hashes(first), 1]);
    const [made, taken] = [await artifactOf(server, first.id), await artifactOf(server, again.id)];
    expect(taken["prompt.json"]).toBe(made["prompt.json"]);
    expect(JSON.parse(taken["manifest.json"])).toMatchObject({
      cached: true,
      attempts: [],
      environment: JSON.parse(made["manifest.json"]).environment,
    });
    expect((await run({ seed: seed + 1 })).cached).toBe(false);
  });

  it("goes to the backend with `cache: false`, and says which nodes that skipped", async () => {
    const { backends, run, detail } = await startPool();
    await run({ seed });
    const fresh = await detail((await run({ seed }, { cache: false })).id);
    expect([fresh.cached, submits(backends[0])]).toEqual([false, 2]);
    expect(fresh.manifest.cachedNodes).toContain("5");
    expect(fresh.manifest.cachedNodes).not.toContain("7");
  });

  it("lets identical requests in flight share one job, even if the first is canceled", async () => {
    const { server, backends, start, isSampling } = await startPool([{ stepMs: 20 }, { stepMs: 20 }]);
    const first = await start({ seed, steps: 40 });
    const others = await Promise.all([1, 2, 3].map(() => start({ seed, steps: 40 })));
    await isSampling(first);
    await server.api.runs.cancel.mutate({ id: first });
    const ended = await Promise.all(others.map(server.ended));
    expect(ended.map(({ status, cached }) => `${status} ${cached}`).sort()).toEqual([
      "succeeded false",
      "succeeded true",
      "succeeded true",
    ]);
    expect([new Set(ended.flatMap(hashes)).size, submits(backends[0]) + submits(backends[1])]).toEqual([1, 2]);
  });

  it.each([
    ["its version", "/system_stats", { system: { comfyui_version: "9.9" } }],
    ["a model's file", "/experiment/models/checkpoints", [{ name: "a.ckpt", pathIndex: 0, size: 5, modified: 99 }]],
  ])("misses once the backend has changed in %s", async (_, path, reply) => {
    const { backends, run } = await startPool();
    const restart = () => backends[0].stop().then(() => backends[0].start());
    await run({ seed });
    await restart();
    expect((await run({ seed })).cached).toBe(true);
    backends[0].intercept = ({ url }, response) => url.endsWith(path) && answer(response, 200, reply);
    await restart();
    expect([(await run({ seed })).cached, (await run({ seed })).cached]).toEqual([false, true]);
  });

  it("trusts a pack of unknown version only on its own backend, and until that restarts", async () => {
    const { classes } = withCheckpoints("a.ckpt");
    const catalog = {
      listsFiles: true,
      classes: { ...classes, KSampler: { ...classes.KSampler, pack: "better-sampler" } },
    };
    const { backends, run } = await startPool([{ catalog }, { catalog }]);
    const isCachedOn = async (backend) => (await run({ seed }, { backend })).cached;
    expect([await isCachedOn("gpu-1"), await isCachedOn("gpu-1"), await isCachedOn("gpu-2")]).toEqual([
      false,
      true,
      false,
    ]);
    await backends[0].stop();
    await backends[0].start();
    expect(await isCachedOn("gpu-1")).toBe(false);
  });

  it("knows an upload by its bytes, and a file on the backend by its stamp", async () => {
    const { server, backends } = await startPool();
    const resize = async (bytes) =>
      (await server.run("resize-image", { inputs: { image: (await server.upload(bytes)).id } })).body.cached;
    const [one, other] = [await picture(), await picture(41)];
    expect([await resize(one), await resize(one), await resize(other)]).toEqual([false, true, false]);

    await server.push("held", { ...swatch(), 1: node("LoadImage", { image: "held.png" }) }, { suggest: false });
    const runWith = async (bytes) => {
      const body = new FormData();
      body.set("overwrite", "true");
      if (bytes) body.set("image", new Blob([bytes]), "held.png");
      if (bytes) await fetch(`${backends[0].url}/upload/image`, { method: "POST", body });
      return (await server.run("held", { ref: "main" })).body.cached;
    };
    expect([await runWith(one), await runWith(), await runWith(other)]).toEqual([false, true, false]);
  });

  it("never gives a placeholder for a real run, nor an app a file of another revision", async () => {
    const { server, run } = await startPool();
    await run({ seed }, { backend: "sandbox" });
    expect(await run({ seed })).toMatchObject({ cached: false, placeholder: false });
    expect(await run({ seed }, { backend: "sandbox" })).toMatchObject({ cached: true, placeholder: true });

    const titled = (title) => ({ ...swatch(), 1: { ...swatch()[1], _meta: { title } } });
    await server.push("swatch", titled("Public"));
    await server.api.registry.approve.mutate({ id: "swatch" });
    await server.push("swatch", titled("Not announced yet"));
    await server.run("swatch", { ref: "main" });
    expect((await server.run("swatch")).body.cached).toBe(true);
    const app = await addApp(server);
    expect((await app.run("swatch")).body.cached).toBe(false);
    expect((await app.run("swatch")).body).toMatchObject({ cached: true, cachedFrom: null });
  });
});
