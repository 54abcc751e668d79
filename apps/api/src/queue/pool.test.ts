import { describe, expect, it } from "vitest";
import { addApp } from "../testing/apps.ts";
import { queueForeignJob, startPool, submits, until, withCheckpoints } from "../testing/pools.ts";

const ENDLESS = { steps: 5000 };
const slow = { stepMs: 20 };

describe("a pool of backends", () => {
  it("sends each run where its model is, and prefers the backend that has it loaded", async () => {
    const { run } = await startPool([{}, {}, { catalog: withCheckpoints("sub\\c.ckpt") }]);
    const placed = [];
    for (const model of ["a.ckpt", "b.ckpt", "sub/c.ckpt", "b.ckpt", "a.ckpt", "b.ckpt"])
      placed.push((await run({ model })).backend);
    expect(placed).toEqual(["gpu-1", "gpu-2", "gpu-3", "gpu-2", "gpu-1", "gpu-2"]);
  });

  it("keeps runs in its own queue, so that they go to whichever backend is free first", async () => {
    const { server, backends, start, isSampling } = await startPool([slow, slow]);
    const long = [await start(ENDLESS), await start(ENDLESS)];
    await Promise.all(long.map(isSampling));
    const waiting = [await start(), await start(), await start()];
    expect(backends.map(submits)).toEqual([1, 1]);
    const freed = await server.api.runs.cancel.mutate({ id: long[1] });
    for (const id of waiting)
      expect(await server.ended(id)).toMatchObject({ status: "succeeded", backend: freed.backend });
  });

  it("waits for a backend of its own, rather than behind other people's jobs", async () => {
    const { server, backends, start, run } = await startPool([slow, slow]);
    await run();
    await queueForeignJob(server, backends[0], 5000);
    await server.api.backends.get.query({ name: "gpu-1" });
    const ended = await Promise.all([await start({ steps: 15 }), await start()].map(server.ended));
    expect(ended.map(({ status, backend }) => `${status} ${backend}`)).toEqual(["succeeded gpu-2", "succeeded gpu-2"]);
  });

  it("keeps a backend that alone has a waiting run's model from being removed", async () => {
    const { server, start } = await startPool([{}, { catalog: withCheckpoints("b.ckpt") }]);
    await server.api.backends.drain.mutate({ name: "gpu-1", isDraining: true });
    await start();
    await expect(server.api.backends.remove.mutate({ name: "gpu-1" })).rejects.toThrow(/unfinished runs \(1\)/);
    await server.api.backends.remove.mutate({ name: "gpu-2" });
  });

  it("shows positions and waits in the order in which runs then start, with callers taking turns", async () => {
    const { server, start, run, isSampling, detail } = await startPool([slow]);
    await run({ steps: 10 });
    await server.api.backends.drain.mutate({ name: "gpu-1", isDraining: true });
    const app = await addApp(server);
    const mine = [await start(ENDLESS), await start(), await start()];
    const theirs = await start({}, {}, app);
    await until(async () => (await server.api.runs.queue.query()).waiting).toBe(4);
    expect((await server.api.runs.queue.query()).entries.map(({ startsInMs }) => startsInMs)).toEqual([
      null,
      null,
      null,
      null,
    ]);

    await server.api.backends.drain.mutate({ name: "gpu-1", isDraining: false });
    await isSampling(mine[0]);
    await until(async () => (await detail(mine[2])).prospect?.startsInMs).toBeGreaterThan(0);
    const { entries, running, waiting } = await server.api.runs.queue.query();
    const order = [mine[0], theirs, mine[1], mine[2]];
    expect([entries.map(({ id }) => id), running + waiting]).toEqual([order, 4]);
    expect(entries.at(-1).startsInMs).toBeGreaterThan(entries.at(-2).startsInMs);

    await server.api.runs.cancel.mutate({ id: mine[0] });
    const ends = (await Promise.all(order.slice(1).map(server.ended))).map(({ endedAt }) => endedAt);
    expect(ends).toEqual(ends.toSorted());
  });

  it("lets an artist's run, and one that needs an idle backend, through a batch that keeps it full", async () => {
    const { server, run } = await startPool([{ stepMs: 5 }]);
    const first = await run();
    const body = JSON.stringify({
      inputs: { ...first.inputs, seed: undefined },
      grid: { seed: [...Array(300).keys()] },
    });
    const batch = (await server.request("/v1/templates/text-to-image/batches", { method: "POST", body })).body;
    const countsOf = async () => (await server.request(`/v1/batches/${batch.id}`)).body.counts;
    await until(async () => (await countsOf()).running).toBeGreaterThan(1);
    const again = await server.api.runs.reproduce.mutate(first);
    expect([(await run()).status, (await server.ended(again.id)).status]).toEqual(["succeeded", "succeeded"]);
    expect((await countsOf()).queued).toBeGreaterThan(200);
  });

  it("gives a draining backend nothing new, and lets a run that only it can take wait past the limit", async () => {
    const { server, backends, run, start } = await startPool([{}, {}], { env: { GESSO_BACKEND_WAIT_SECONDS: "0.5" } });
    await server.api.backends.drain.mutate({ name: "gpu-1", isDraining: true });
    expect((await run()).backend).toBe("gpu-2");
    const id = await start({}, { backend: "gpu-1" });
    await backends[0].stop();
    expect((await server.request(`/v1/runs/${id}`, { headers: { prefer: "wait=2" } })).body.status).toBe("queued");
    await backends[0].start();
    await until(async () => (await server.api.runs.queue.query()).backends[0].trouble).toBe(null);
    await server.api.backends.drain.mutate({ name: "gpu-1", isDraining: false });
    expect(await server.ended(id)).toMatchObject({ status: "succeeded", backend: "gpu-1" });
    expect((await server.request(`/v1/runs/${id}/events`)).bytes.toString()).toContain("is draining");
  });

  it("fails a waiting run at once, and names the model, when no backend has it any more", async () => {
    const { server, backends, start } = await startPool();
    await server.api.backends.drain.mutate({ name: "gpu-1", isDraining: true });
    const id = await start();
    await backends[0].stop();
    await backends[0].start({ catalog: withCheckpoints("b.ckpt") });
    expect((await server.ended(id)).error).toMatchObject({
      code: "invalid_on_backend",
      message: 'Backend "gpu-1" does not have "a.ckpt" for CheckpointLoaderSimple · ckpt_name.',
    });
  });

  it("records GPU time, and its cost at the backend's price", async () => {
    const { server, run } = await startPool([slow]);
    await server.api.backends.change.mutate({ name: "gpu-1", pricePerHour: 3.6 });
    const { gpuMs, cost } = await run({ steps: 5 });
    expect(gpuMs).toBeGreaterThanOrEqual(90);
    expect(cost).toBeCloseTo(gpuMs / 1e6, 9);
  });
});
