import { unzipSync } from "fflate";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { addApp } from "../testing/apps.ts";
import { batchEnded, sql, startBatch } from "../testing/batches.ts";
import { addPerson } from "../testing/people.ts";
import { startBackend } from "../testing/start-backend.ts";
import { startTestServer } from "../testing/start-test-server.ts";
import { picture, SMALL } from "../testing/workflows.ts";

const id = "text-to-image";
const inputs = SMALL;
const post = (client, path, body = {}) => client.request(path, { method: "POST", body: JSON.stringify(body) });
const inputsOf = async (client, { runs }) => Promise.all(runs.map(async ({ run }) => (await client.ended(run)).inputs));
const refusalOf = async (...ask) => (await startBatch(...ask)).body.error;

describe("a batch", () => {
  it("crosses a table with a grid, gives each row's cells one seed, and hands over all its results", async () => {
    const server = await startTestServer();
    const csv = 'prompt\n=a <key> & "lock"\nblue, potion';
    const { status, body } = await startBatch(server, id, { inputs, csv, grid: { steps: "1..3:2" } });
    expect([status, body]).toMatchObject([201, { size: 4, title: "2 rows × steps", version: "v1" }]);
    const batch = await batchEnded(server, body);
    expect(batch).toMatchObject({ status: "succeeded", counts: { succeeded: 4 }, endsInMs: null });
    const given = await inputsOf(server, batch);
    expect(given.map(({ prompt, steps }) => `${prompt[1]}${steps}`)).toEqual(["a1", "a3", "l1", "l3"]);
    expect(given.map(({ seed }) => seed === given[0].seed)).toEqual([true, true, false, false]);

    expect((await server.api.batches.sheet.query({ id: body.id, across: "#row" })).layout.lines).toEqual([
      { label: "steps 1", rows: [1, 3] },
      { label: "steps 3", rows: [2, 4] },
    ]);
    const sheet = sharp((await server.request(`/v1/batches/${body.id}/sheet.png`)).bytes);
    const pixel = async (image, left, top) => [
      ...(await image.extract({ left, top, width: 1, height: 1 }).removeAlpha().raw().toBuffer()),
    ];
    const last = sharp((await server.request(batch.runs[3].outputs[0].url)).bytes).resize(320, 320);
    const { width, height } = await sheet.metadata();
    expect(await pixel(sheet, width - 17, height - 17)).toEqual(await pixel(last, 319, 319));

    const zip = unzipSync((await server.request(`/v1/batches/${body.id}/outputs.zip`)).bytes);
    expect(Object.keys(zip)).toEqual(["results.csv", "1-image.png", "2-image.png", "3-image.png", "4-image.png"]);
    const table = Buffer.from(zip["results.csv"]);
    expect(String(table)).toContain(`1,"'=a <key>`);
    const again = await batchEnded(
      server,
      (await startBatch(server, id, { csvBase64: table.toString("base64") })).body,
    );
    expect(await inputsOf(server, again)).toEqual(given);
    expect(again.runs.map(({ cached }) => cached)).toEqual([true, true, true, true]);
  });

  it("names each bad row, says once what is wrong with all, and starts nothing", async () => {
    const server = await startTestServer();
    const csv = "prompt;steps;seed\r\na;2;1\r\n\r\nb;many;2\r\nc;2;1,2E+15\r\n";
    expect((await refusalOf(server, id, { inputs: { width: -1 }, csv })).details).toMatchObject([
      { param: "width", message: expect.stringMatching(/^width must be at least/) },
      { line: 4, param: "steps", message: expect.stringMatching(/^Line 4, column steps: /) },
      { line: 5, param: "seed" },
    ]);
    expect(
      (
        await refusalOf(server, "resize-image", {
          rows: [{ image: (await server.upload(await picture())).id }, { image: "b.png" }],
        })
      ).details,
    ).toMatchObject([{ row: 2, param: "image" }]);
    expect((await refusalOf(server, id, { grid: { steps: "0, 1", width: [64, 128] } })).details).toHaveLength(1);
    expect((await refusalOf(server, id, { grid: { seed: "0..18446744073709551615" } })).message).toContain(
      "GESSO_MAX_BATCH_RUNS",
    );
    expect((await refusalOf(server, id, { grid: { seed: "1..40", steps: "1..40" } })).message).toContain("1600 runs");
    expect((await refusalOf(server, id, { rows: [{ steps: 1 }], grid: { steps: [2] } })).message).toContain("both");

    const seed = "18446744073709551614..18446744073709551615";
    const dry = await startBatch(server, id, { grid: { seed, prompt: "a, b\nc" }, dryRun: true });
    expect([dry.status, dry.body.size, dry.body.rows[2].values]).toEqual([
      200,
      4,
      { seed: "18446744073709551615", prompt: "a, b" },
    ]);
    expect(sql(server, "SELECT id FROM Run UNION SELECT id FROM Batch")).toEqual([]);
  });

  it("refuses a small request that would be vast once each run had its copy", async () => {
    const server = await startTestServer();
    const [grid, prompt] = [{ seed: "1..1000" }, "a".repeat(40_000)];
    const codeOf = async (ask) => (await refusalOf(server, id, { ...ask, dryRun: true }))?.code;
    for (const ask of [{ inputs: { prompt } }, { rows: [{ prompt: [prompt] }] }, { grid: { ...grid, prompt } }])
      expect(await codeOf({ grid, ...ask })).toBe("too_large");
    const strangers = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`x${index}`, 1]));
    for (const ask of [{ inputs: strangers }, { rows: [strangers] }])
      expect((await refusalOf(server, id, { grid, ...ask })).message).toMatch(/^200 names are not parameters/);
  });

  it("refuses an object in the place of a value", async () => {
    const server = await startTestServer();
    const odd = { toString: 1 };
    for (const ask of [{ rows: [{ prompt: odd }, { prompt: "a" }] }, { grid: { prompt: [odd] } }])
      expect((await refusalOf(server, id, ask)).details).toMatchObject([{ param: "prompt" }]);
    expect((await refusalOf(server, "resize-image", { rows: [{ image: odd }] })).code).toBe("invalid_inputs");
  });

  it("retries only its failed runs, once, with their seeds", async () => {
    const backend = await startBackend();
    const server = await startTestServer({ comfy: [backend.url], env: { GESSO_MAX_ATTEMPTS: "1" } });
    let lost;
    backend.intercept = ({ url }, response) => {
      if (!url.startsWith("/view")) return false;
      lost ??= url;
      return url === lost && Boolean(response.writeHead(404).end());
    };
    const { body } = await startBatch(server, id, { inputs, rows: [{ prompt: "a" }, { prompt: "b" }] });
    const before = await batchEnded(server, body);
    expect(before).toMatchObject({ status: "failed", counts: { failed: 1, succeeded: 1 } });

    backend.intercept = () => false;
    const retry = (client) => post(client, `/v1/batches/${body.id}/retry`);
    expect((await retry(addPerson(server, "reviewer"))).status).toBe(403);
    await Promise.all([retry(server), retry(server)]);
    const after = await batchEnded(server, body);
    expect(after).toMatchObject({ status: "succeeded", counts: { failed: 0, succeeded: 2 } });
    expect(await inputsOf(server, after)).toEqual(await inputsOf(server, before));
    expect((await server.api.runs.list.query({ batch: body.id })).items).toHaveLength(3);
  });

  it("keeps an app to its quota, its templates and its own batches, and is canceled by its maker", async () => {
    const server = await startTestServer({ env: { GESSO_MAX_QUEUED_RUNS: "4", GESSO_SANDBOX_STEP_MS: "1000" } });
    const [app, other] = [await addApp(server, { templates: [id] }), await addApp(server)];
    const ask = { inputs: { ...inputs, steps: 100 }, grid: { seed: "random:3" } };
    const [first, repeat] = [
      await startBatch(app, id, ask, { "idempotency-key": "k" }),
      await startBatch(app, id, ask, { "idempotency-key": "k" }),
    ];
    expect([first.status, repeat.status, repeat.body.id]).toEqual([201, 200, first.body.id]);
    expect(await refusalOf(app, id, ask)).toMatchObject({
      code: "rate_limited",
      message: expect.stringContaining("3 more"),
    });
    expect((await refusalOf(app, "game-asset", ask)).code).toBe("forbidden");
    expect((await refusalOf(app, id, { ...ask, backend: "studio" })).code).toBe("forbidden");
    const theirs = (await other.upload(await picture())).id;
    const borrowing = { rows: [{ image: "a.png" }], files: { "a.png": theirs } };
    expect((await refusalOf(await addApp(server), "resize-image", borrowing)).code).toBe("invalid_inputs");
    expect((await other.request("/v1/batches")).body.items).toEqual([]);

    const path = `/v1/batches/${first.body.id}`;
    expect((await post(addPerson(server, "author"), `${path}/cancel`)).status).toBe(403);
    await post(app, `${path}/cancel`);
    expect(await batchEnded(app, first.body)).toMatchObject({ status: "canceled", counts: { canceled: 3 } });
    expect((await post(app, `${path}/retry`)).body.status).toBe("canceled");
    expect((await post(app, `${path}/retry`, { canceled: true })).body).toMatchObject({
      counts: { canceled: 0 },
      endedAt: null,
    });
  });
});
