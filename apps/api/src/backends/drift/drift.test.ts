import { expect, test } from "vitest";
import { grainy, startStudio } from "../../testing/start-studio.ts";
import { startTestServer } from "../../testing/start-test-server.ts";
import { startTeam } from "../../testing/teams.ts";
import { swatch } from "../../testing/workflows.ts";

const PATIENT = { timeout: 30_000 };

/** A studio that has been looked over once, with `grainy` and `swatch` approved. */
async function start(env = {}) {
  const studio = await startStudio();
  const server = await startTestServer({ env });
  const { name } = await server.api.backends.add.mutate({ url: studio.url });
  for (const [id, prompt] of Object.entries({ grainy: grainy(), swatch: swatch() })) {
    await server.push(id, prompt);
    await server.api.registry.approve.mutate({ id });
  }
  const drift = async () => (await server.api.backends.drift.query({ name })).items;
  const look = () => server.api.backends.inventory.query({ name });
  await look();
  return { studio, server, name, drift, look };
}

test("a restart is noticed unasked, with what changed and the one template that it breaks", async () => {
  const { studio, server, name, drift } = await start();
  // One survey is this test's own. After the watch's first, its next is due only in five minutes.
  const surveys = () => studio.requests.filter((it) => it.endsWith("/v2/customnode/installed")).length;
  await expect.poll(surveys, PATIENT).toBeGreaterThan(1);
  Object.assign(studio.has, { pytorch: "2.9.1", pack: null, embeddings: [] });
  await studio.restart();

  await expect.poll(drift, PATIENT).toMatchObject([
    {
      changes: [
        { kind: "version", subject: "PyTorch", detail: "2.8.0 → 2.9.1" },
        { kind: "pack", type: "removed", subject: "grain-nodes" },
        { kind: "embedding", type: "removed", subject: "blur" },
      ],
      broken: [{ id: "grainy", version: "v1", reasons: ["grain-nodes is missing, for Grain (#4)."] }],
      touched: [],
    },
  ]);
  expect((await server.api.backends.get.query({ name })).broken).toEqual(["grainy"]);
  expect((await server.api.backends.doctor.query({})).findings).toMatchObject([{ code: "broken", template: "grainy" }]);
});

test("a model that is replaced with no restart is noticed in time, and its users may give other results", async () => {
  const { studio, drift } = await start({ GESSO_SURVEY_SECONDS: "0.1" });
  studio.has.models["4x.safetensors"] = 65_000_000;
  await expect.poll(drift, PATIENT).toMatchObject([
    {
      changes: [{ subject: "upscale_models/4x.safetensors", detail: "64,000,000 bytes → 65,000,000 bytes" }],
      broken: [],
      touched: [{ id: "grainy" }],
    },
  ]);
});

test("an update that adds a required input breaks a template, and undoing it mends it", async () => {
  const { studio, server, name, drift, look } = await start();
  studio.has.pack = { version: "2.0.0", inputs: [{ name: "mask", type: "MASK" }] };
  await studio.restart();
  await Promise.all([look(), look()]);
  expect(await drift()).toMatchObject([
    {
      changes: [
        { subject: "grain-nodes", detail: "1.0.0 → 2.0.0" },
        { subject: "Grain", detail: "new required input mask" },
      ],
      broken: [{ id: "grainy", reasons: [expect.stringContaining("mask")] }],
    },
  ]);

  studio.has.pack = { version: "1.0.0", inputs: [] };
  await studio.restart();
  await look();
  expect((await drift())[0]).toMatchObject({ broken: [], mended: [{ id: "grainy" }] });
  expect((await server.api.backends.get.query({ name })).broken).toEqual([]);
  expect(await server.api.backends.doctor.query({})).toMatchObject({ ok: true });
});

test("an outage, and a Manager that stops telling versions, are no change", async () => {
  const { studio, drift, look } = await start();
  await studio.stop();
  expect(await look()).toMatchObject({ isStale: true, packs: [{ name: "grain-nodes", version: "1.0.0" }] });
  studio.has.manager = false;
  await studio.restart();
  expect(await look()).toMatchObject({ isStale: false, packs: [{ name: "grain-nodes", version: null }] });
  expect(await drift()).toEqual([]);
});

test("an approval keeps what its revision had run on, and a sandbox's run does not count", async () => {
  const { studio, server, name } = await start();
  const approve = async (color, backend) => {
    await server.push("grainy", { ...grainy(), 1: swatch({ color })[1] });
    const { body: run } = await server.run("grainy", { ref: "main", backend });
    expect(run.status).toBe("succeeded");
    await server.api.registry.approve.mutate({ id: "grainy" });
    return run.id;
  };
  const triedOn = async (id, ref) => (await server.api.registry.get.query({ id, ref })).triedOn;
  const run = await approve(1, name);
  studio.has.pytorch = "2.9.1";
  await studio.restart();
  expect(await triedOn("grainy", "v1")).toBeNull();
  expect(await triedOn("grainy", "v2")).toMatchObject({
    run,
    backend: name,
    environment: {
      pytorch: "2.8.0",
      packs: [{ name: "grain-nodes", version: "1.0.0" }],
      models: [{ name: "4x.safetensors", size: 64_000_000 }],
    },
  });

  await server.push("swatch", swatch({ color: 2 }));
  expect((await server.run("swatch", { ref: "main", backend: "sandbox" })).body.status).toBe("succeeded");
  await server.api.registry.approve.mutate({ id: "swatch" });
  expect(await triedOn("swatch", "v2")).toBeNull();
});

test("a review's approval counts as tried by its sample, also one that stands on another revision's run", async () => {
  const { id, server, author, lead, propose, evidence } = await startTeam({ comfy: [(await startStudio()).url] });
  const number = await propose("wide", { width: 48 });
  await evidence(number);
  await author.edit("wide", (template) => Object.assign(template, { description: "Wider" }));
  await evidence(number);
  await lead.judge(number);
  await lead.merge(number);
  const { version, revision, triedOn } = await server.api.registry.get.query({ id, ref: "approved" });
  expect({ version, triedOn }).toMatchObject({ version: "v2", triedOn: { environment: { pytorch: "2.8.0" } } });
  expect((await server.ended(triedOn.run)).revision).not.toBe(revision);
});
