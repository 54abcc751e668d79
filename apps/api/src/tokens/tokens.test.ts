import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { addApp } from "../testing/apps.ts";
import { startTestServer } from "../testing/start-test-server.ts";
import { SMALL } from "../testing/workflows.ts";
import { readExpiry } from "./read-expiry.ts";

const TEMPLATE = "/v1/templates/text-to-image";
const SLOW = { GESSO_SANDBOX_STEP_MS: "200" };
const start = (app) => app.run("text-to-image", { inputs: { ...SMALL, steps: 100 } }, {});

describe("an app's token", () => {
  it("is shown once, stored nowhere, and opens no session", async () => {
    const server = await startTestServer();
    const app = await addApp(server);
    expect((await app.request(TEMPLATE)).status).toBe(200);
    const told = [await server.api.tokens.list.query(), await server.api.audit.list.query({})];
    expect(JSON.stringify(told)).not.toContain(app.token);
    for (const file of readdirSync(server.data).filter((name) => name.startsWith("gesso.db")))
      expect(readFileSync(join(server.data, file)).includes(app.token)).toBe(false);

    await expect(app.api.access.signIn.mutate({ secret: app.token })).rejects.toMatchObject({
      data: { code: "unauthorized" },
    });
    const asCookie = await fetch(server.url + TEMPLATE, { headers: { cookie: `gesso_session=${app.token}` } });
    expect(asCookie.status).toBe(401);
  });

  it("ends at its expiry, though it is remembered", async () => {
    const server = await startTestServer();
    const app = await addApp(server, { expires: "1h" });
    expect((await app.request(TEMPLATE)).status).toBe(200);
    vi.setSystemTime(Date.now() + 3_600_001);
    onTestFinished(() => void vi.useRealTimers());
    expect((await app.request(TEMPLATE)).status).toBe(401);
    expect(await server.api.tokens.list.query()).toMatchObject([{ state: "expired" }]);
  });

  it("is refused from the request after it is revoked, and loses its stream and its queue", async () => {
    const server = await startTestServer({ env: SLOW });
    const app = await addApp(server);
    const runs = [];
    for (let count = 0; count < 6; count++) runs.push((await start(app)).body.id);
    const headers = { authorization: `Bearer ${app.token}` };
    const stream = await fetch(`${server.url}/v1/runs/${runs.at(-1)}/events`, { headers });
    await server.api.tokens.revoke.mutate({ id: app.id });
    expect((await app.request(TEMPLATE)).status).toBe(401);
    expect(await stream.text()).not.toMatch(/succeeded|canceled/);
    expect(await server.api.runs.get.query({ id: runs.at(-1) })).toMatchObject({ cancelRequested: true });

    await server.api.tokens.revoke.mutate({ id: app.id });
    expect((await server.api.audit.list.query({ action: "token.revoke" })).items).toHaveLength(1);
  });

  it("has its use noted without a write for each request", async () => {
    const server = await startTestServer();
    const app = await addApp(server);
    await app.request(TEMPLATE);
    const db = new Database(join(server.data, "gesso.db"), { readonly: true });
    onTestFinished(() => void db.close());
    const before = db.pragma("data_version");
    for (let count = 0; count < 5; count++) await app.request(TEMPLATE);
    expect(db.pragma("data_version")).toEqual(before);
    expect(db.prepare("SELECT templateId FROM TokenFetch").pluck().all()).toEqual(["text-to-image"]);
    expect(await server.api.tokens.list.query()).toMatchObject([{ lastUsedAt: expect.any(String) }]);
  });

  it("is held to its own rate, by REST and tRPC alike", async () => {
    const server = await startTestServer({ env: { GESSO_MAX_REQUESTS_PER_SECOND: "1" } });
    const [app, other] = [await addApp(server), await addApp(server)];
    for (const path of [TEMPLATE, `/trpc/runs.list?input=${encodeURIComponent('"{}"')}`]) {
      const replies = await Promise.all([1, 2, 3, 4].map(() => app.request(path)));
      const refused = replies.find(({ status }) => status === 429);
      expect(refused.headers.get("retry-after")).toBe("1");
      expect(String(refused.bytes)).toContain("GESSO_MAX_REQUESTS_PER_SECOND");
    }
    expect((await other.request(TEMPLATE)).status).toBe(200);
  });

  it("cannot pass its limit of queued runs in a burst", async () => {
    const server = await startTestServer({ env: { ...SLOW, GESSO_MAX_QUEUED_RUNS: "2" } });
    const app = await addApp(server);
    const replies = await Promise.all([1, 2, 3, 4, 5].map(() => start(app)));
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 201, 429, 429, 429]);
    await app.ended((await app.api.runs.cancel.mutate({ id: replies.find(({ body }) => body.id).body.id })).id);
    expect((await start(app)).status).toBe(201);
  });
});

it("reads an expiry, and refuses what is past or is no time", () => {
  const now = new Date("2030-01-01T12:00:00Z");
  const read = (text) => readExpiry(text, now)?.toISOString();
  expect(["2d", "2030-01-01", "never"].map(read)).toEqual([
    "2030-01-03T12:00:00.000Z",
    "2030-01-01T23:59:59.999Z",
    undefined,
  ]);
  for (const text of ["0d", "2029-12-31"]) expect(() => read(text)).toThrow(/not in the future/);
  for (const text of ["", "90", "2030-02-30", "soon"]) expect(() => read(text)).toThrow(/not a time/);
});
