import { expect, it } from "vitest";
import { addApp } from "../testing/apps.ts";
import { sql } from "../testing/batches.ts";
import { addPerson } from "../testing/people.ts";
import { startTestServer } from "../testing/start-test-server.ts";
import { SMALL } from "../testing/workflows.ts";

const runAs = async (who, inputs) =>
  (await who.run("text-to-image", { inputs: { ...SMALL, seed: 1, ...inputs } })).body.id;

it("adds up time and cost by day, caller and backend, with what the cache saved", async () => {
  const server = await startTestServer({ env: { GESSO_CURRENCY: "eur" } });
  const app = await addApp(server, { name: "=Shop" });
  const ids = [await runAs(app), await runAs(app), await runAs(app), await runAs(server, { seed: 2 })];
  const took = (id, ...values) =>
    sql(server, "UPDATE Run SET endedOn = ?, backend = ?, gpuMs = ?, cost = ? WHERE id = ?", ...values, id);
  took(ids[0], "2031-05-01", "big", 2_000_000_000, 1.5);
  took(ids[1], "2031-05-02", "big", 0, 0);
  took(ids[2], "2031-05-03", "big", 0, 0);
  took(ids[3], "2031-05-03", "desk", 2_000_000_000, null);

  const usage = async (query) => (await server.request(`/v1/usage?${query}`)).body;
  expect(await usage("until=2031-05-30")).toMatchObject({
    since: "2031-05-01",
    currency: "EUR",
    total: { runs: 4, cached: 2, gpuMs: 4e9, cost: 1.5, unpricedMs: 2e9, savedMs: 4e9, savedCost: 3 },
    by: {
      day: [{ key: "2031-05-01", runs: 1 }, { runs: 1 }, { runs: 2 }],
      caller: [{ key: app.id, name: "=Shop", runs: 3 }, { runs: 1 }],
      backend: [
        { key: "big", cost: 1.5 },
        { key: "desk", cost: 0 },
      ],
    },
  });
  expect((await usage("since=2031-05-02&until=2031-05-02")).total).toMatchObject({ runs: 1, gpuMs: 0, savedCost: 1.5 });
  expect((await usage("until=2031-05-30&template=game-asset")).total.runs).toBe(0);
  const { bytes } = await server.request("/v1/usage.csv?until=2031-05-30&by=caller");
  expect(String(bytes)).toContain(`\r\n"'=Shop",3,0,2,2000000,0,1.5,4000000,3,"EUR"\r\n`);
});

it("finds runs by literal text, caller, date and pin, a page at a time", async () => {
  const server = await startTestServer();
  const ana = addPerson(server, "author", "Ana");
  const ids = [
    await runAs(ana, { prompt: "Café sign, 100% brass" }),
    await runAs(ana, { prompt: "brass cafe_sign" }),
    await runAs(server, { prompt: "100 BRASS keys" }),
  ];
  sql(server, "UPDATE Run SET createdAt = '2020-03-01T23:30:00.000+00:00' WHERE id = ?", ids[0]);
  await ana.api.retention.pin.mutate({ id: ids[1], pinned: true });
  const page = async (filter) => (await ana.request(`/v1/runs?${new URLSearchParams(filter)}`)).body;
  const find = async (filter) => (await page(filter)).items.map(({ id }) => ids.indexOf(id));

  expect(await find({ text: "caf brass" })).toEqual([1, 0]);
  expect(await find({ text: "CAFE\u0301" })).toEqual([0]);
  expect(await find({ text: "100%" })).toEqual([0]);
  expect(await find({ text: "_sign" })).toEqual([1]);
  expect(await find({ text: '"100 brass"' })).toEqual([2]);
  expect(await find({ text: ids[1] })).toEqual([1]);
  expect([await find({ caller: "ana" }), await find({ caller: "me" })]).toEqual([
    [1, 0],
    [1, 0],
  ]);
  expect([await find({ until: "2020-03-01" }), await find({ since: "2020-03-02" })]).toEqual([[0], [2, 1]]);
  expect([await find({ pinned: true }), await find({ pinned: false })]).toEqual([[1], [2, 0]]);
  const { nextCursor: cursor } = await page({ text: "brass", limit: 2 });
  expect(await find({ text: "brass", limit: 2, cursor })).toEqual([0]);
});
