import { bundledCatalog } from "@gesso/graph-core/bundled";
import fc from "fast-check";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { failure } from "../../testing/histories.ts";
import { startBackend } from "../../testing/start-backend.ts";
import { startTeam } from "../../testing/teams.ts";
import { SMALL } from "../../testing/workflows.ts";
import { mapDifference, measureSimilarity, premultiply } from "./compare-pixels.ts";

async function startStudio(options = {}) {
  const backend = await startBackend(options);
  const team = await startTeam({ comfy: [backend.url] });
  const checks = async (number) =>
    Object.fromEntries(
      (await team.lead.reviews.standing.query({ number })).checks.map(({ name, status }) => [name, status]),
    );
  return { ...team, backend, checks, sent: () => backend.requests.filter((line) => line.endsWith("/prompt")).length };
}

const withClass = (name, change) => {
  const catalog = bundledCatalog();
  const { [name]: found, ...others } = catalog.classes;
  return { ...catalog, classes: change ? { ...others, [name]: { ...found, ...change } } : others };
};

describe("before and after", () => {
  it("runs each side once, and reuses what it can", async () => {
    const { author, lead, propose, evidence, checks, sent } = await startStudio();
    const number = await propose("wide", { width: 48 });
    const first = await evidence(number);
    expect(first).toMatchObject({ improvised: true, samples: [{ name: "Defaults", after: { reused: false } }] });
    const [pair] = first.samples[0].outputs;
    expect(pair).toMatchObject({
      before: { width: 32 },
      after: { width: 48 },
      likeness: { identical: false, sameSize: false },
    });
    expect(await sharp((await lead.request(pair.difference)).bytes).metadata()).toMatchObject({
      width: 48,
      height: 16,
    });
    expect(await checks(number)).toEqual({
      valid: "passed",
      dependencies: "passed",
      secrets: "passed",
      samples: "passed",
    });

    const before = sent();
    await author.set("wide", { width: 32 });
    const [same] = (await evidence(number)).samples;
    expect(same).toMatchObject({
      before: { reused: true },
      outputs: [{ likeness: { identical: true, similarity: 1 } }],
    });
    expect(sent()).toBe(before);
    await author.reviews.runSamples.mutate({ number, seen: await author.seen(number), fresh: true });
    expect((await evidence(number)).samples[0].before.reused).toBe(false);
    expect(sent()).toBe(before + 1);
  });

  it("gives both sides the same inputs and seed, through a rename, and runs a sample that was deleted", async () => {
    const { author, server, evidence } = await startStudio();
    const id = "text-to-image";
    const read = async () => JSON.parse((await server.request(`/v1/templates/${id}/file?ref=main`)).bytes);
    const push = (template) => author.push(id, template, { force: true });
    const template = await read();
    const param = (name) => template.params.find((each) => each.name === name);
    const sample = (name, prompt) => ({ name, inputs: { ...SMALL, prompt, seed: 7 } });
    await push({ ...template, samples: [sample("Key", "a key"), sample("Hard", "two hands")] });
    await server.api.registry.approve.mutate({ id });
    param("prompt").name = "subject";
    template.graph.nodes[5].inputs.denoise.value = 0.9;
    await push({
      ...template,
      presets: [],
      samples: [{ name: "Key", inputs: { ...SMALL, subject: "a brass key", seed: 8 } }],
    });
    const { samples } = await evidence((await author.reviews.open.mutate({ id, source: "main" })).number);
    expect(samples).toMatchObject([
      {
        before: { run: { inputs: { prompt: "a brass key", seed: 8 } } },
        after: { run: { inputs: { subject: "a brass key", seed: 8 } } },
      },
      {
        name: "Hard",
        before: { run: { inputs: { prompt: "two hands", seed: 7 } } },
        after: { run: { inputs: { subject: "two hands", seed: 7 } } },
      },
    ]);
  });

  it("cancels the samples of a commit that was replaced before they began", async () => {
    const { author, backend, propose, evidence } = await startStudio();
    const held = [];
    backend.intercept = (request, response) => request.url.endsWith("/prompt") && held.push(response) > 0;
    const number = await propose("wide", { width: 40 });
    const afterRun = async () => (await author.reviews.evidence.query({ number })).samples[0]?.after.run;
    const runs = [];
    for (const width of [48, 56, 64, 72, 80]) {
      await author.set("wide", { width });
      await expect.poll(afterRun).toBeTruthy();
      runs.push((await afterRun()).id);
    }
    const statuses = () =>
      Promise.all(runs.slice(-3).map(async (id) => (await author.api.runs.get.query({ id })).status));
    await expect.poll(statuses).toEqual(["canceled", "canceled", "queued"]);
    backend.intercept = () => false;
    for (const response of held) response.writeHead(400).end("{}");
    expect((await evidence(number)).samples[0].after.run).toMatchObject({
      status: "succeeded",
      outputs: [{ width: 80 }],
    });
  });

  it("holds a sample that would call paid nodes until someone agrees, each time", async () => {
    const { author, join, propose, evidence, checks, sent } = await startStudio({
      catalog: withClass("EmptyImage", { paid: true }),
    });
    const number = await propose("wide", { width: 48 });
    expect((await evidence(number)).samples).toMatchObject([{ held: true, after: { run: null } }]);
    expect([sent(), (await checks(number)).samples]).toEqual([0, "pending"]);
    const request = { number, seen: await author.seen(number), paid: true };
    expect((await failure(join("viewer", "Viewer").reviews.runSamples.mutate(request))).code).toBe("forbidden");
    await author.reviews.runSamples.mutate(request);
    expect((await evidence(number)).samples).toMatchObject([{ held: false, after: { run: { status: "succeeded" } } }]);
    await author.set("wide", { width: 56 });
    expect((await evidence(number)).samples).toMatchObject([{ held: true, before: { reused: true } }]);
    expect(sent()).toBe(2);
  });
});

describe("a required check", () => {
  it("is not passed by the sandbox", async () => {
    const { lead, propose, evidence, rules } = await startTeam();
    await rules({ checks: ["samples"] });
    const number = await propose("wide", { width: 48 });
    expect((await evidence(number)).samples[0].after.run).toMatchObject({ status: "succeeded", placeholder: true });
    expect((await failure(lead.merge(number, { approve: true }))).message).toContain("The samples check must pass");
  });

  it("holds a merge while a backend is down, until it is back and the samples have run", async () => {
    const { lead, backend, propose, evidence, checks, rules } = await startStudio();
    await rules({ checks: ["valid", "samples"] });
    await backend.stop();
    const number = await propose("wide", { width: 48 });
    await evidence(number);
    expect((await checks(number)).samples).toBe("unknown");
    expect((await failure(lead.merge(number, { approve: true }))).message).toMatch(/valid check.*could not be asked/);
    await backend.start();
    await lead.reviews.runSamples.mutate({ number, seen: await lead.seen(number) });
    await evidence(number);
    expect(await lead.merge(number)).toMatchObject({ version: "v2" });
  });

  it("names the backend that lacks a node, and a key that was let through", async () => {
    const { id, server, author, lead, rules, evidence, checks } = await startStudio();
    await server.api.backends.add.mutate({
      name: "bare",
      url: (await startBackend({ catalog: withClass("EmptyImage") })).url,
    });
    await rules({ approvals: 0, checks: ["dependencies", "secrets"] });
    const description = `sk-proj-${"a1B2c3D4".repeat(6)}`;
    await author.edit("main", (template) => Object.assign(template, { description }), { secrets: "allow" });
    const { message } = await failure(lead.api.registry.approve.mutate({ id }));
    expect(message).toMatch(/missing on bare.*\n.*API key/);
    const [{ number }] = (await lead.reviews.list.query({ state: "open" })).items;
    await evidence(number);
    expect(await checks(number)).toEqual({
      valid: "failed",
      dependencies: "failed",
      secrets: "failed",
      samples: "passed",
    });
  });

  it.each([
    [false, "unknown"],
    [true, "failed"],
  ])("is not passed for a model that a backend does not show (lists files: %s)", async (listsFiles, status) => {
    const { author, checks } = await startStudio({ catalog: { ...bundledCatalog(), listsFiles } });
    const id = "text-to-image";
    const template = JSON.parse((await author.request(`/v1/templates/${id}/file?ref=main`)).bytes);
    await author.push(id, { ...template, title: "Retitled" }, { force: true });
    expect((await checks((await author.reviews.open.mutate({ id, source: "main" })).number)).dependencies).toBe(status);
  });
});

describe("comparing pixels", () => {
  const paint = (colorAt) =>
    Uint8Array.from({ length: 16 * 16 * 4 }, (_, at) => colorAt((at >> 2) % 16, at >> 6)[at % 4]);
  const pair = (before, after) => ({
    before: premultiply(paint(before)),
    after: premultiply(paint(after)),
    width: 16,
    height: 16,
  });
  const stripes = (x) => [x % 2 ? 200 : 40, 90, 90, 255];

  it("finds the share that changed, and scores by how much", () => {
    const corner = pair(stripes, (x, y) => (x < 8 && y < 8 ? stripes(x + 1) : stripes(x)));
    const whole = pair(stripes, (x) => stripes(x + 1));
    expect([mapDifference(corner).changed, mapDifference(whole).changed]).toEqual([0.25, 1]);
    // Red is the exact opposite, and green and blue are the same: (-1 + 1 + 1) / 3.
    expect(measureSimilarity(whole)).toBeCloseTo(1 / 3, 2);
    expect(measureSimilarity(corner)).toBeCloseTo(5 / 6, 2);
  });

  it("sees opacity, and nothing under a transparent pixel", () => {
    expect(
      mapDifference(
        pair(
          () => [255, 0, 0, 0],
          () => [0, 0, 255, 0],
        ),
      ).changed,
    ).toBe(0);
    expect(
      mapDifference(
        pair(
          () => [0, 0, 0, 0],
          () => [0, 0, 0, 255],
        ),
      ).changed,
    ).toBe(1);
  });

  it("is symmetric, within 0 and 1, and 1 for a picture and itself, at any size", () => {
    const pairs = fc
      .tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 12 }))
      .chain(([width, height]) => {
        const pixels = fc.uint8Array({ minLength: width * height * 4, maxLength: width * height * 4 });
        return fc.record({ before: pixels, after: pixels, width: fc.constant(width), height: fc.constant(height) });
      });
    const holds = (it) => {
      const score = measureSimilarity(it);
      expect(score >= 0 && score <= 1).toBe(true);
      expect(measureSimilarity({ ...it, before: it.after, after: it.before })).toBeCloseTo(score, 9);
      expect(measureSimilarity({ ...it, after: it.before })).toBeCloseTo(1, 9);
    };
    fc.assert(fc.property(pairs, holds), { seed: 7, numRuns: 50 });
  });
});
