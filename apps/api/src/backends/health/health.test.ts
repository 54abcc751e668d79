import { expect, test } from "vitest";
import { addPerson } from "../../testing/people.ts";
import { startBackend } from "../../testing/start-backend.ts";
import { grainy, startStudio } from "../../testing/start-studio.ts";
import { startTestServer } from "../../testing/start-test-server.ts";
import { SMALL, swatch } from "../../testing/workflows.ts";

async function start() {
  const studio = await startStudio();
  const server = await startTestServer();
  const { name } = await server.api.backends.add.mutate({ url: studio.url });
  const audited = async () =>
    (await server.api.audit.list.query({ action: "backend" })).items.map(({ action }) => action).reverse();
  return { studio, server, name, audited, backends: server.api.backends };
}

test("the doctor tells anyone what a backend has, and only an admin its log", async () => {
  const { server, name, backends } = await start();
  const viewer = addPerson(server, "viewer").api.backends;
  expect(await viewer.doctor.query({})).toMatchObject({
    ok: true,
    backends: [
      {
        health: { environment: { pytorch: "2.8.0", devices: [{ vramFree: 9 * 2 ** 30 }] } },
        inventory: {
          packs: [{ name: "grain-nodes", version: "1.0.0", nodeClasses: 1 }],
          models: [{ folder: "upscale_models", name: "4x.safetensors", size: 64_000_000 }],
          embeddings: ["blur"],
        },
        queue: { total: 0 },
        log: null,
      },
    ],
  });
  expect((await backends.doctor.query({ name })).backends[0].log).toMatchObject([{ text: "Starting server" }]);
  const metadataOf = (model) => viewer.metadata.query({ name, folder: "upscale_models", model });
  expect(await metadataOf("4x.safetensors")).toContainEqual(["modelspec.title", "Four times"]);
  expect(await metadataOf("unlisted.safetensors")).toBeNull();
});

test("what one backend lacks is a finding only while no other can run the template", async () => {
  const { server, backends } = await start();
  await server.push("grainy", grainy("8x.safetensors"));
  await server.api.registry.approve.mutate({ id: "grainy" });
  expect((await backends.doctor.query({})).findings).toMatchObject([{ code: "runs_nowhere", template: "grainy" }]);

  const other = await startStudio();
  other.has.models["8x.safetensors"] = 1;
  await other.restart();
  await backends.add.mutate({ url: other.url });
  const report = await backends.doctor.query({});
  expect(report.findings).toEqual([]);
  expect(report.backends[0].inventory.unfit.find(({ id }) => id === "grainy").faults).toMatchObject([
    { remedy: { command: expect.stringContaining("models/upscale_models --filename 8x.safetensors") } },
  ]);
});

test("a drained backend gets no run until it is resumed, and freeing memory reaches it", async () => {
  const { studio, server, name, backends, audited } = await start();
  await server.push("swatch", swatch());
  await backends.drain.mutate({ name, isDraining: true });
  await backends.drain.mutate({ name, isDraining: true });
  const { body: run } = await server.run("swatch", { ref: "main" }, {});
  expect((await backends.doctor.query({})).findings).toMatchObject([{ code: "all_draining" }]);
  await backends.free.mutate({ name });
  expect(studio.asked).toEqual([{ path: "/free", body: { unload_models: true, free_memory: true } }]);
  expect(studio.requests.join()).not.toContain("/prompt");

  await backends.drain.mutate({ name, isDraining: false });
  expect((await server.ended(run.id)).status).toBe("succeeded");
  expect(await audited()).toEqual(["backend.add", "backend.drain", "backend.free", "backend.drain"]);
});

test("Manager is given a download, and is not restarted under it unless forced", async () => {
  const { studio, server, name, backends, audited } = await start();
  const url = `${studio.url}/8x.safetensors?token=plum-vole`;
  await backends.install.mutate({
    name,
    item: { type: "model", url, folder: "upscale_models", name: "8x.safetensors" },
  });
  expect(studio.asked[0].body).toMatchObject({ url, filename: "8x.safetensors", save_path: "upscale_models" });
  expect(await backends.manager.query({ name })).toEqual({
    state: "busy",
    failures: [],
    version: "3.41",
    done: 0,
    total: 1,
  });
  await expect(backends.restart.mutate({ name })).rejects.toThrow("still installing");
  await backends.restart.mutate({ name, force: true });
  expect(studio.asked.at(-1).path).toBe("/manager/reboot");

  studio.has.manager = false;
  await expect(backends.install.mutate({ name, item: { type: "pack", id: "a" } })).rejects.toThrow(
    "no ComfyUI-Manager",
  );
  expect(await audited()).toEqual(["backend.add", "backend.install", "backend.restart"]);
  expect(JSON.stringify(await server.api.audit.list.query({}))).not.toContain("plum-vole");
});

test("a backend is removed from under runs that can go elsewhere, but not from one that asked for it", async () => {
  const { server, name, backends } = await start();
  await server.push("swatch", swatch());
  await backends.drain.mutate({ name, isDraining: true });
  const ask = async (backend) => (await server.run("swatch", { ref: "main", backend }, {})).body.id;
  const free = await ask();
  await expect(backends.remove.mutate({ name })).rejects.toThrow("unfinished runs (1)");

  const pinned = await ask(name);
  await backends.add.mutate({ name: "other", url: (await startStudio()).url });
  await expect(backends.remove.mutate({ name })).rejects.toThrow("unfinished runs");
  await backends.drain.mutate({ name: "other", isDraining: true });
  await server.request(`/v1/runs/${pinned}/cancel`, { method: "POST" });
  const late = await ask();
  await backends.remove.mutate({ name });
  await backends.drain.mutate({ name: "other", isDraining: false });
  for (const id of [free, late]) expect((await server.ended(id)).status).toBe("succeeded");
});

test("a backend's queue names our run, and it cannot be moved while it has one", async () => {
  const [busy, other] = [await startBackend({ stepMs: 60_000 }), await startBackend()];
  const server = await startTestServer({ comfy: [busy.url] });
  const { backends } = server.api;
  const name = new URL(busy.url).host;
  const { body: run } = await server.run("text-to-image", { inputs: SMALL }, {});
  await expect
    .poll(() => backends.queue.query({ name }), { timeout: 20_000 })
    .toMatchObject({ total: 1, jobs: [{ isRunning: true, run: { id: run.id, template: "text-to-image" } }] });
  expect((await backends.get.query({ name })).held).toBe(1);
  await expect(backends.change.mutate({ name, url: other.url })).rejects.toThrow("still has runs in hand (1)");
});
