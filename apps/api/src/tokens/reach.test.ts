import { describe, expect, it } from "vitest";
import { addApp } from "../testing/apps.ts";
import { addPerson } from "../testing/people.ts";
import { startBackend } from "../testing/start-backend.ts";
import { startTestServer } from "../testing/start-test-server.ts";
import { node, picture, SMALL, swatch } from "../testing/workflows.ts";

const LOADS = {
  1: node("LoadImage", { image: "a.png" }),
  2: node("SaveImage", { filename_prefix: "a", images: ["1", 0] }),
};

/** `tile`, approved as v1, with later work on main, on a branch and under a label. */
async function withDraft(options = {}) {
  const server = await startTestServer(options);
  const approved = (await server.push("tile", swatch(), { title: "Tile" })).revision;
  await server.api.registry.approve.mutate({ id: "tile" });
  const draft = (await server.push("tile", swatch({ color: 1 }), { title: "Unannounced" })).revision;
  await server.api.history.createBranch.mutate({ id: "tile", name: "sequel" });
  await server.api.registry.label.mutate({ id: "tile", label: "staging" });
  return { server, approved, draft, app: await addApp(server) };
}

const byEveryRoute = (app, ref, headers = {}) =>
  Promise.all([
    app.request(`/v1/templates/tile?ref=${ref}`, { headers }),
    app.request(`/v1/templates/tile@${ref}`, { headers }),
    app.request(`/v1/templates/tile/file?ref=${ref}&format=api`),
    app.run("tile", { ref }),
    app.run(`tile@${ref}`),
  ]);
const statuses = (replies) => [...new Set(replies.map(({ status }) => (status === 201 ? 200 : status)))];

describe("an app", () => {
  it("cannot reach a draft by hash, branch or label, nor tell it from nothing", async () => {
    const { server, app, approved, draft } = await withDraft();
    const nothing = String((await app.request("/v1/templates/tile?ref=REF")).bytes);
    for (const ref of [draft, draft.slice(0, 7), "main", "sequel", "staging", "v2"]) {
      for (const { status, bytes } of await byEveryRoute(app, ref, { "if-none-match": `"${draft}-0"` }))
        expect([status, String(bytes).replace(ref, "REF")]).toEqual([404, nothing]);
      await expect(app.api.runs.create.mutate({ id: "tile", ref })).rejects.toThrow(/finds nothing/);
    }
    await server.api.registry.label.mutate({ id: "tile", ref: approved, label: "live" });
    for (const ref of [approved.slice(0, 7), "v1", "approved", "live"])
      expect(statuses(await byEveryRoute(app, ref))).toEqual([200]);
    expect((await app.request("/v1/templates/tile/file?format=source")).status).toBe(403);
    expect(String((await app.request("/v1/templates/absent")).bytes)).not.toContain("tile");
    expect(statuses(await byEveryRoute(await addApp(server, { unapproved: true }), "staging"))).toEqual([200]);
  });

  it("lists and searches only what was approved, and only its own templates", async () => {
    const { server, app } = await withDraft();
    await server.push("unseen", swatch());
    await server.run("tile", { ref: "main" });
    const list = async (who, query) => (await who.request(`/v1/templates?${query}`)).body;
    expect((await list(app, "search=unannounced")).items).toEqual([]);
    expect((await list(app, "search=unseen")).items).toEqual([]);
    const own = await list(await addApp(server, { templates: ["tile", "unseen"] }), "");
    expect(own.items).toMatchObject([{ id: "tile", title: "Tile", hasUnapproved: false, latestOutput: null }]);
    const first = await list(app, "limit=1");
    expect([...first.items, ...(await list(app, `cursor=${first.nextCursor}`)).items]).toEqual(
      (await list(app, "")).items,
    );
  });

  it("cannot reach a draft by a run, an output's URL or an idempotency key", async () => {
    const { server, app } = await withDraft();
    const headers = { prefer: "wait=20", "idempotency-key": "once" };
    const run = (await server.run("tile", { ref: "main" }, headers)).body;
    const [{ url, sha256 }] = run.outputs;
    const paths = ["", "/events", "/artifact"].map((end) => `/v1/runs/${run.id}${end}`);
    for (const path of [...paths, url, `${url}?thumbnail=32`])
      expect((await app.request(path, { headers: { "if-none-match": `"${sha256}"` } })).status).toBe(404);
    const own = (await app.run("tile", {}, headers)).body;
    expect(own).toMatchObject({ version: "v1", status: "succeeded" });
    expect((await app.request("/v1/runs")).body.items).toEqual([own]);
    expect((await app.request(own.outputs[0].url)).status).toBe(200);
  });

  it("can neither read nor run another's upload, but can run a preset's", async () => {
    const server = await startTestServer();
    const [secret, stock] = [await server.upload(await picture(8, 8)), await server.upload(await picture())];
    await server.push("loads", LOADS, { suggest: false, mappings: ["photo=1.image"] });
    const { template } = await server.api.history.revision.query({ id: "loads", ref: "main" });
    await server.push("loads", { ...template, presets: [{ name: "stock", values: { photo: stock.id } }] });
    await server.api.registry.approve.mutate({ id: "loads" });
    await server.run("loads", { inputs: { photo: secret.id } });

    const app = await addApp(server);
    expect((await app.request(secret.url)).status).toBe(404);
    const run = async (photo) => (await app.run("loads", { inputs: { photo } })).body;
    expect(await run(secret.id)).toEqual(await run("file_none"));
    expect((await app.run("loads", { preset: "stock" })).body.status).toBe("succeeded");
    for (const { id } of [stock, await app.upload(await picture())]) expect((await run(id)).status).toBe("succeeded");
  });

  it.each(["text", "model"])("cannot name another's output to a loader, through a %s parameter", async (type) => {
    const server = await startTestServer();
    await server.push("loads", LOADS, { suggest: false, mappings: ["photo=1.image"] });
    const { template } = await server.api.history.revision.query({ id: "loads", ref: "main" });
    await server.push("loads", { ...template, params: [{ ...template.params[0], type, default: "a.png" }] });
    await server.api.registry.approve.mutate({ id: "loads" });

    const app = await addApp(server);
    for (const photo of ["swatch_00001_.png [output]", "portrait.png"]) {
      const { status, body } = await app.run("loads", { inputs: { photo } });
      expect([status, body.error?.message]).toEqual([422, expect.stringMatching(/^photo names a file on the backend/)]);
      expect((await server.run("loads", { inputs: { photo } })).status).toBe(201);
    }
    expect((await app.run("loads", { inputs: { photo: "a.png" } })).status).toBe(201);
  });

  it("is judged call by call in a batch", async () => {
    const { server, app } = await withDraft();
    const [{ body: own }, { body: other }] = [await app.run("tile"), await server.run("tile", { ref: "main" })];
    const calls = [own.id, other.id, "tile"].map((id) => JSON.stringify({ id }));
    const input = encodeURIComponent(JSON.stringify({ ...calls }));
    const { body } = await app.request(`/trpc/runs.get,runs.get,registry.get?batch=1&input=${input}`);
    expect(body.map(({ error }) => error && JSON.parse(error).data.code)).toEqual([
      undefined,
      "not_found",
      "forbidden",
    ]);
  });

  it("never learns where a backend is", async () => {
    const backend = await startBackend();
    const { app } = await withDraft({ comfy: [backend.url], env: { GESSO_BACKEND_WAIT_SECONDS: "0.1" } });
    expect((await app.run("tile", { backend: backend.url })).status).toBe(403);
    const told = [await app.run("text-to-image", { inputs: { ...SMALL, model: "absent.safetensors" } })];
    backend.intercept = (request, response) => request.url.endsWith("/prompt") && response.writeHead(500).end();
    const { body: run } = await app.run("tile");
    expect(run).toMatchObject({ status: "failed", backend: "comfyui" });
    for (const end of ["", "/events"]) told.push(await app.request(`/v1/runs/${run.id}${end}`));
    await backend.stop();
    await expect.poll(async () => (await app.run("tile")).status).toBe(503);
    told.push(await app.run("tile"));
    const texts = [...told.map(({ bytes }) => bytes), JSON.stringify(await app.api.runs.get.query({ id: run.id }))];
    expect(texts.join()).not.toContain(new URL(backend.url).host);
  });
});

describe("a withdrawn revision", () => {
  it("is refused to apps by every address, with the reason, until it is reinstated", async () => {
    const { server, app, approved } = await withDraft();
    const { registry } = server.api;
    const headers = { "if-none-match": (await app.request("/v1/templates/tile")).headers.get("etag") };
    const reason = "Its licence\r\nended – 写真";
    expect(await registry.withdraw.mutate({ id: "tile", ref: "v1", reason })).toMatchObject({ isApproved: true });
    for (const who of [app, await addApp(server, { unapproved: true })]) {
      for (const ref of ["approved", "v1", approved]) {
        for (const { status, body } of await byEveryRoute(who, ref, headers))
          expect([status, body.error.code, body.error.details[0].message]).toEqual([410, "withdrawn", reason]);
      }
    }
    expect(statuses(await byEveryRoute(server, "v1"))).toEqual([200]);
    expect((await registry.list.query({ search: "tile" })).items[0].withdrawn).toBe(reason);
    await registry.reinstate.mutate({ id: "tile", ref: "v1" });
    expect(statuses(await byEveryRoute(app, "v1"))).toEqual([200]);
  });

  it("names the version to roll back to, which apps then get", async () => {
    const { server, app, approved } = await withDraft();
    const { registry } = server.api;
    await registry.approve.mutate({ id: "tile" });
    expect((await registry.withdraw.mutate({ id: "tile", ref: "approved", reason: "Blurry" })).fallback).toBe("v1");
    await registry.rollBack.mutate({ id: "tile" });
    expect((await app.request("/v1/templates/tile")).body.revision).toBe(approved);
  });

  it("fails the runs that apps have queued, and no person's", async () => {
    const server = await startTestServer({ env: { GESSO_SANDBOX_STEP_MS: "200" } });
    const start = async (who) => (await who.run("text-to-image", { inputs: { ...SMALL, steps: 100 } }, {})).body;
    const ahead = [];
    for (let count = 0; count < 6; count++) ahead.push(await start(server));
    const app = await addApp(server);
    const { id } = await start(app);
    await server.api.registry.withdraw.mutate({ id: "text-to-image", ref: "approved", reason: "Blurry" });
    expect((await app.ended(id)).error).toMatchObject({ code: "withdrawn", message: expect.stringMatching(/Blurry/) });
    expect((await server.api.runs.get.query({ id: ahead.at(-1).id })).status).toBe("queued");
  });
});

describe("among people", () => {
  it("an upload is its sender's until a run shows it, and only its sender may commit it", async () => {
    const server = await startTestServer();
    await server.push("loads", LOADS, { suggest: false, mappings: ["photo=1.image"] });
    const author = addPerson(server, "author");
    const { id, url } = await server.upload(await picture());
    const request = { ref: "main", inputs: { photo: id } };
    expect([(await author.request(url)).status, (await author.run("loads", request)).status]).toEqual([404, 422]);
    await author.api.files.discard.mutate({ id });
    await server.run("loads", request);
    expect([(await author.request(url)).status, (await author.run("loads", request)).status]).toEqual([200, 201]);
    await expect(author.api.registry.commit.mutate({ id: "x", file: id, message: "Mine" })).rejects.toThrow(/no file/);
  });

  it("a draft's run is hidden from others, and an author cancels only their own runs", async () => {
    const server = await startTestServer();
    const [author, other] = [addPerson(server, "author"), addPerson(server, "author", "Other")];
    const { template } = await author.api.drafts.open.query({ id: "text-to-image" });
    const { id } = await author.api.drafts.run.mutate({ template, inputs: SMALL });
    expect((await author.ended(id)).status).toBe("succeeded");
    for (const who of [other, await addApp(server, { unapproved: true })]) {
      expect((await who.request(`/v1/runs/${id}/artifact`)).status).toBe(404);
      expect((await who.api.runs.list.query({})).items).toEqual([]);
    }
    const shared = (await author.run("text-to-image", { inputs: SMALL })).body;
    await expect(other.api.runs.cancel.mutate({ id: shared.id })).rejects.toThrow(/author started that run/);
    expect((await addPerson(server, "reviewer").api.runs.cancel.mutate({ id: shared.id })).id).toBe(shared.id);
  });
});
