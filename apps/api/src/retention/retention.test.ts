import { existsSync, readdirSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { sentName } from "@gesso/templates/edit";
import { describe, expect, it, onTestFinished } from "vitest";
import { GESSO } from "../audit/record-audit.ts";
import { createUploadGate } from "../files/upload-gate.ts";
import { openDatabase } from "../storage/database.ts";
import { openFileBlobStore } from "../storage/file-blob-store.ts";
import { sql } from "../testing/batches.ts";
import { addPerson } from "../testing/people.ts";
import { startBackend } from "../testing/start-backend.ts";
import { MIGRATIONS, startTestServer } from "../testing/start-test-server.ts";
import { audited } from "../testing/visitors.ts";
import { node, picture, SMALL, swatch } from "../testing/workflows.ts";
import { freeFiles } from "./free-files.ts";

const LONG_AGO = "2020-01-01T00:00:00.000+00:00";

const draw = async (server, seed) => (await server.run("text-to-image", { inputs: { ...SMALL, seed } })).body;
const resize = async (server, image, width = 8) =>
  (await server.run("resize-image", { inputs: { image: image.id, width, height: 8 } })).body;
const free = (server, dryRun = false) => server.api.retention.free.mutate({ olderThanDays: 30, dryRun });
const isStored = (server, { sha256 }) => existsSync(join(server.data, "blobs", sha256.slice(0, 2), sha256));

/** Makes all that the server holds so far years old. */
function age(server) {
  sql(server, "UPDATE Run SET createdAt = ?, endedAt = ?", LONG_AGO, LONG_AGO);
  sql(server, "UPDATE File SET createdAt = ?", LONG_AGO);
  const blobs = join(server.data, "blobs");
  for (const path of readdirSync(blobs, { recursive: true }))
    utimesSync(join(blobs, path), new Date(LONG_AGO), new Date(LONG_AGO));
}

describe("retention", () => {
  it("frees what only old runs use, as its dry run says, and keeps their records", async () => {
    const server = await startTestServer();
    const [lone, reused, preset, idle] = await Promise.all(
      [11, 12, 13, 14].map(async (side) => server.upload(await picture(side))),
    );
    const { template } = await server.api.history.revision.query({ id: "resize-image" });
    await server.push("resize-image", { ...template, presets: [{ name: "brand", values: { image: preset.id } }] });
    const [plain, pinned, answering, uploaded] = await Promise.all([1, 2, 3, 4].map((seed) => draw(server, seed)));
    const resized = [await resize(server, lone), await resize(server, reused), await resize(server, preset)];
    await server.upload((await server.request(uploaded.outputs[0].url)).bytes);
    await server.request(`/v1/runs/${pinned.id}/pin`, { method: "POST" });
    age(server);
    const cached = await draw(server, 3);
    await resize(server, reused, 9);
    expect(cached.cachedFrom).toBe(answering.id);

    const going = [plain.outputs[0], lone, ...resized.map(({ outputs }) => outputs[0])];
    const expected = { runs: 6, files: 5, bytes: going.reduce((sum, { size }) => sum + size, 0) };
    expect(await free(server, true)).toMatchObject(expected);
    expect(going.every((file) => isStored(server, file))).toBe(true);
    expect(await free(server)).toMatchObject(expected);
    expect(going.filter((file) => isStored(server, file))).toEqual([]);
    for (const { url } of [pinned.outputs[0], cached.outputs[0], reused, preset, idle])
      expect((await server.request(url)).status).toBe(200);
    expect(isStored(server, uploaded.outputs[0])).toBe(true);

    expect(await server.ended(plain.id)).toMatchObject({ freed: true, inputs: plain.inputs, outputs: plain.outputs });
    expect((await server.request(plain.outputs[0].url)).status).toBe(410);
    expect((await server.request(`/v1/runs/${plain.id}/pin`, { method: "POST" })).status).toBe(410);
    expect(await draw(server, 1)).toMatchObject({ status: "succeeded", cached: false });
    expect(await audited(server, "retention.free")).toEqual([expect.stringContaining("6 runs")]);
  });

  it("spares the bytes that a run in flight has stored again and not yet recorded", async () => {
    const backend = await startBackend();
    const server = await startTestServer({ comfy: [backend.url] });
    await server.push("pair", swatch({ batch_size: 2 }));
    const drawPair = async () => (await server.run("pair", { ref: "main", cache: false })).body;
    const bytes = await picture();
    let [downloads, release] = [0, undefined];
    const isHeld = new Promise((resolve) => {
      backend.intercept = ({ url }, response) => {
        if (!url.startsWith("/view")) return false;
        release = () => response.end(bytes);
        if (++downloads < 4) release();
        else resolve();
        return true;
      };
    });
    const old = await drawPair();
    age(server);
    const again = drawPair();
    await isHeld;
    const { sha256 } = old.outputs[0];
    // Its first download is hours behind it, as in a long job with several outputs.
    const [began, stored] = [3, 2].map((hours) => new Date(Date.now() - hours * 3_600_000));
    const path = join(server.data, "blobs", sha256.slice(0, 2), sha256);
    expect(statSync(path).mtime.getFullYear()).toBeGreaterThan(2020);
    utimesSync(path, stored, stored);
    sql(server, "UPDATE Run SET createdAt = ? WHERE endedAt IS NULL", began.toISOString().replace("Z", "+00:00"));

    expect(await free(server)).toMatchObject({ runs: 1, files: 0 });
    release();
    const { outputs } = await again;
    expect([outputs[0].sha256, (await server.request(outputs[0].url)).status]).toEqual([sha256, 200]);
  });

  it("never leaves an accepted run or upload without its bytes, however they race with it", async () => {
    const server = await startTestServer();
    const pictures = await Promise.all([1, 2, 3, 4, 5, 6].map((side) => picture(side)));
    const uploads = await Promise.all(pictures.map((bytes) => server.upload(bytes)));
    await Promise.all(uploads.map((upload) => resize(server, upload)));
    age(server);
    const freeing = free(server);
    const made = [];
    for (const [index, upload] of uploads.entries()) {
      await server.request("/v1/runs");
      made.push(index % 3 === 2 ? server.upload(pictures[index]) : resize(server, upload, 8 + (index % 3)));
    }
    await freeing;
    for (const each of await Promise.all(made)) {
      if (each.error?.details) expect(each.error.message).toMatch(/POST \/v1\/files/);
      else expect((await server.request(each.url ?? `/v1/runs/${each.id}/artifact`)).status).toBe(200);
      expect(each.status ?? "succeeded").toBe("succeeded");
    }
  });

  it("runs by itself when an age is set, and keeps a review's evidence", async () => {
    const first = await startTestServer();
    await first.push("swatch", swatch());
    const { number } = await first.api.reviews.open.mutate({ id: "swatch", source: "main" });
    const samples = () => sql(first, "SELECT afterRunId AS id FROM ReviewSample WHERE reviewNumber = ?", number);
    await expect.poll(samples, { timeout: 10_000 }).toHaveLength(1);
    const [evidence, plain] = [await first.ended(samples()[0].id), await draw(first, 1)];
    await expect(first.api.retention.free.mutate({})).rejects.toThrow(/GESSO_KEEP_DAYS/);
    age(first);
    await first.close();

    const server = await startTestServer({ data: first.data, env: { GESSO_KEEP_DAYS: "30" } });
    await expect.poll(() => isStored(server, plain.outputs[0]), { timeout: 10_000 }).toBe(false);
    expect([(await server.ended(evidence.id)).freed, isStored(server, evidence.outputs[0])]).toEqual([false, true]);
  });

  it("keeps the run that an approval was tried on", async () => {
    const server = await startTestServer({ comfy: [(await startBackend()).url] });
    await server.push("swatch", swatch());
    const tryOut = async () => (await server.run("swatch", { ref: "main", cache: false })).body;
    const [earlier, trial] = [await tryOut(), await tryOut()];
    await server.api.registry.approve.mutate({ id: "swatch" });
    expect((await server.api.registry.get.query({ id: "swatch", ref: "v1" })).triedOn.run).toBe(trial.id);
    age(server);

    expect([(await free(server, true)).runs, (await free(server)).runs]).toEqual([1, 1]);
    expect((await server.ended(earlier.id)).freed).toBe(true);
    for (const url of [trial.outputs[0].url, `/v1/runs/${trial.id}/artifact`])
      expect((await server.request(url)).status).toBe(200);
  });

  it("keeps that run also if the approval comes once a pass has begun", async () => {
    const server = await startTestServer({ comfy: [(await startBackend()).url] });
    await server.push("swatch", swatch());
    await server.run("swatch", { ref: "main" });
    age(server);
    const real = openDatabase(join(server.data, "gesso.db"), MIGRATIONS);
    onTestFinished(() => real.$disconnect());
    const $transaction = async (work) => {
      await server.api.registry.approve.mutate({ id: "swatch" });
      return real.$transaction(work);
    };
    const db = new Proxy(real, { get: (_, key) => (key === "$transaction" ? $transaction : real[key]) });
    const blobs = await openFileBlobStore(join(server.data, "blobs"));
    const deps = { db, blobs, uploads: createUploadGate(), stopping: new AbortController().signal };
    expect(await freeFiles(deps, GESSO, { olderThanDays: 30 })).toMatchObject({ runs: 0, files: 0 });
  });

  it("keeps a file that was put into a node, while a revision names it", async () => {
    const server = await startTestServer();
    const upload = await server.upload(await picture());
    await resize(server, upload);
    await server.push("loaded", {
      ...swatch(),
      1: node("LoadImage", { image: sentName({ ...upload, extension: ".png" }) }),
    });
    age(server);
    expect((await free(server)).runs).toBe(1);
    expect((await server.request(upload.url)).status).toBe(200);
  });

  it("comes back for an upload that was too new to go with its run", async () => {
    const server = await startTestServer();
    const upload = await server.upload(await picture());
    const { id } = await resize(server, upload);
    sql(server, "UPDATE Run SET endedAt = ? WHERE id = ?", LONG_AGO, id);
    expect(await server.api.retention.free.mutate({ olderThanDays: 0 })).toMatchObject({ runs: 1, files: 0 });
    age(server);
    expect([(await free(server, true)).runs, (await free(server)).files]).toEqual([0, 2]);
    expect([isStored(server, upload), (await server.request(upload.url)).status]).toEqual([false, 404]);
  });

  it("lets only its maker, or a reviewer, take a pin away", async () => {
    const server = await startTestServer();
    const { id } = await draw(server, 1);
    const [ana, ben, reviewer] = ["author", "author", "reviewer"].map((role) => addPerson(server, role));
    const set = (who, pinned) => who.api.retention.pin.mutate({ id, pinned });
    await set(ana, true);
    await set(ben, true);
    await expect(set(ben, false)).rejects.toThrow(/Someone else pinned/);
    expect((await set(ana, false)).pinned).toBe(false);
    await set(ana, true);
    expect((await set(reviewer, false)).pinned).toBe(false);
  });
});
