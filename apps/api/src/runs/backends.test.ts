import { describe, expect, it } from "vitest";
import { answer, submits, until, withCheckpoints } from "../testing/pools.ts";
import { startBackend } from "../testing/start-backend.ts";
import { startTestServer } from "../testing/start-test-server.ts";
import { node, picture, SMALL, swatch } from "../testing/workflows.ts";

const catalog = withCheckpoints("styles\\ink.safetensors");
const inputs = { ...SMALL, model: "styles/ink.safetensors" };

async function startBoth({ env = {}, ...options } = {}) {
  const backend = await startBackend({ catalog, ...options });
  const server = await startTestServer({ comfy: [backend.url], env });
  const start = async (more) => (await server.run("text-to-image", { inputs: { ...inputs, ...more } }, {})).body.id;
  const isUnderWay = async (id) =>
    until(async () => (await server.api.runs.get.query({ id })).status === "running" && submits(backend) > 0).toBe(
      true,
    );
  return { backend, server, start, isUnderWay };
}

describe("choosing a backend", () => {
  it("checks the backend's own catalog before sending anything, and uses its spelling of a path", async () => {
    const { backend, server } = await startBoth();
    const { status, body } = await server.run("text-to-image", { inputs: { model: "styles/inc.safetensors" } });
    expect([status, body.error.details, submits(backend)]).toMatchObject([422, [{ param: "model", node: "1" }], 0]);
    expect(body.error.message).toContain("ink.safetensors");

    const { body: run } = await server.run("text-to-image", { inputs });
    expect(run).toMatchObject({ status: "succeeded", placeholder: false });
    expect((await server.api.runs.get.query(run)).manifest.models).toEqual([
      { node: "1", input: "ckpt_name", name: "styles\\ink.safetensors" },
    ]);
    expect((await server.api.runs.choices.query({ id: "text-to-image" })).models).toEqual({
      model: ["styles\\ink.safetensors"],
    });
  });

  it("uploads a file only when the backend lacks it", async () => {
    const { backend, server } = await startBoth();
    const image = (await server.upload(await picture())).id;
    const uploadsAfterRun = async () => {
      expect((await server.run("resize-image", { inputs: { image }, cache: false })).body.status).toBe("succeeded");
      return backend.requests.filter((request) => request === "POST /upload/image").length;
    };
    expect([await uploadsAfterRun(), await uploadsAfterRun()]).toEqual([1, 1]);
    await backend.stop();
    await backend.start();
    expect(await uploadsAfterRun()).toBe(2);
  });

  it("records the version that a backend has after its restart", async () => {
    const { backend, server } = await startBoth();
    const versionOfRun = async () =>
      (await server.api.runs.get.query((await server.run("text-to-image", { inputs })).body)).manifest.environment
        .comfyui;
    expect(await versionOfRun()).not.toBe("9.9");
    await backend.stop();
    backend.intercept = ({ url }, response) =>
      url === "/system_stats" && answer(response, 200, { system: { comfyui_version: "9.9" } });
    await backend.start();
    expect(await versionOfRun()).toBe("9.9");
  });

  it("sees a model that was installed since it last looked", async () => {
    const { backend, server } = await startBoth();
    await server.run("text-to-image", { inputs });
    await backend.stop();
    await backend.start({ catalog: withCheckpoints("new.safetensors") });
    await until(
      async () => (await server.run("text-to-image", { inputs: { ...SMALL, model: "new.safetensors" } })).body.status,
    ).toBe("succeeded");
  });

  it("never falls back to the sandbox, unless it is asked for by name", async () => {
    const { backend, server } = await startBoth();
    await backend.stop();
    const { status, body } = await server.run("text-to-image", { inputs });
    expect([status, body.error.code]).toEqual([503, "backend_unavailable"]);
    expect(body.error.message).toContain(backend.url);
    expect((await server.api.backends.list.query())[0].health.up).toBe(false);
    expect((await server.run("text-to-image", { inputs, backend: "sandbox" })).body).toMatchObject({
      status: "succeeded",
      placeholder: true,
    });
  });

  it("passes over a backend that is down or lacks the model", async () => {
    const [down, lacking, good] = [
      await startBackend(),
      await startBackend({ catalog: withCheckpoints("a.ckpt") }),
      await startBackend({ catalog }),
    ];
    const server = await startTestServer({ comfy: [down.url, lacking.url, good.url] });
    await down.stop();
    expect((await server.run("text-to-image", { inputs })).body).toMatchObject({
      status: "succeeded",
      backend: new URL(good.url).host,
    });
  });

  it("adds only a backend that answers, once, and removes it only when idle", async () => {
    const [backend, server] = [await startBackend({ catalog, stepMs: 50 }), await startTestServer()];
    const { add, remove, names } = server.api.backends;
    await expect(add.mutate({ url: "ftp://x" })).rejects.toMatchObject({ data: { details: [{ param: "url" }] } });
    await expect(add.mutate({ url: server.url })).rejects.toThrow(/ComfyUI/);
    await add.mutate({ url: new URL(backend.url).host, name: "studio" });
    await expect(add.mutate({ url: `${backend.url}/` })).rejects.toThrow(/already connected/);

    const { body: run } = await server.run("text-to-image", { inputs: { ...inputs, steps: 5000 } }, {});
    await expect(remove.mutate({ name: "studio" })).rejects.toThrow(/unfinished runs/);
    await server.api.runs.cancel.mutate(run);
    await server.ended(run.id);
    await remove.mutate({ name: "studio" });
    expect(await names.query()).toEqual([]);
  });
});

describe("when things go wrong", () => {
  it("finds a job again after a restart, without sending it twice, and then runs the queue", async () => {
    const { backend, server, start, isUnderWay } = await startBoth({ stepMs: 50 });
    const ids = [await start({ steps: 30 }), await start(), await start()];
    await isUnderWay(ids[0]);
    await server.close();
    const restarted = await startTestServer({ data: server.data });
    expect((await Promise.all(ids.map(restarted.ended))).map(({ status }) => status)).toEqual([
      "succeeded",
      "succeeded",
      "succeeded",
    ]);
    expect(submits(backend)).toBe(3);
  });

  it("keeps queued runs waiting for a backend that is slower to come back than we are", async () => {
    const { backend, server, start, isUnderWay } = await startBoth({ stepMs: 50 });
    const ids = [await start({ steps: 5000 }), await start()];
    await isUnderWay(ids[0]);
    await server.close();
    await backend.stop();
    const restarted = await startTestServer({ data: server.data });
    expect((await restarted.api.runs.cancel.mutate({ id: ids[0] })).cancelRequested).toBe(true);
    expect((await restarted.ended(ids[0])).status).toBe("canceled");
    expect((await restarted.request(`/v1/runs/${ids[1]}`, { headers: { prefer: "wait=1" } })).body.status).toBe(
      "queued",
    );
    await backend.start();
    expect((await restarted.ended(ids[1])).status).toBe("succeeded");
  });

  it("sends a job again when its backend restarts", async () => {
    const { backend, server, start, isUnderWay } = await startBoth({ stepMs: 1000 });
    const id = await start({ steps: 50 });
    await isUnderWay(id);
    await backend.stop();
    const events = await fetch(`${server.url}/v1/runs/${id}/events`, {
      headers: { authorization: `Bearer ${server.token}` },
    });
    let heard = "";
    for await (const chunk of events.body) {
      heard += Buffer.from(chunk);
      if (heard.includes("The run waits")) break;
    }
    expect(heard).toMatch(new RegExp(`event: waiting\n.*${backend.url}`));
    await backend.start({ stepMs: 0 });
    expect((await server.ended(id)).status).toBe("succeeded");
    expect((await server.api.runs.get.query({ id })).manifest.attempts).toHaveLength(2);
  });

  it("never sends a lost job with paid nodes again", async () => {
    const { classes } = catalog;
    const { backend, server } = await startBoth({
      catalog: { ...catalog, classes: { ...classes, EmptyImage: { ...classes.EmptyImage, paid: true } } },
    });
    backend.intercept = ({ url, method }, response) =>
      method === "POST" && url === "/prompt" && Boolean(response.destroy());
    await server.push("swatch", swatch());
    expect((await server.run("swatch", { ref: "main" })).body).toMatchObject({
      status: "failed",
      error: { code: "lost" },
    });
    expect(submits(backend)).toBe(1);
  });

  it("fails a run whose backend stays down", async () => {
    const { backend, server, start, isUnderWay } = await startBoth({
      stepMs: 1000,
      env: { GESSO_BACKEND_WAIT_SECONDS: "0.2" },
    });
    const ids = [await start({ steps: 50 }), await start()];
    await isUnderWay(ids[0]);
    await backend.stop();
    for (const id of ids)
      expect((await server.ended(id)).error).toMatchObject({
        code: "backend_unavailable",
        message: expect.stringContaining(backend.url),
      });
  });

  it("ends a canceled run whose backend never stops it", async () => {
    const { backend, server, start, isUnderWay } = await startBoth({
      stepMs: 1000,
      env: { GESSO_BACKEND_WAIT_SECONDS: "0.2" },
    });
    const id = await start({ steps: 5000 });
    await isUnderWay(id);
    backend.intercept = ({ url }, response) => url.endsWith("/cancel") && answer(response, 200, { cancelled: true });
    await server.api.runs.cancel.mutate({ id });
    expect((await server.ended(id)).status).toBe("canceled");
  });

  it("fetches an output again when its download is cut off", async () => {
    const { backend, server } = await startBoth();
    let downloads = 0;
    backend.intercept = ({ url }, response) => {
      if (!url.startsWith("/view") || ++downloads > 2) return false;
      response.writeHead(200, { "content-length": 1000 }).write("half", () => response.destroy());
      return true;
    };
    expect((await server.run("text-to-image", { inputs })).body).toMatchObject({
      status: "succeeded",
      outputs: [{ width: 64 }],
    });
    expect(submits(backend)).toBe(1);
  });

  it("cancels a run whose download has stalled", async () => {
    const { backend, server, start } = await startBoth();
    backend.intercept = ({ url }) => url.startsWith("/view");
    const id = await start();
    await until(() => backend.requests).toContain("GET /view");
    await server.api.runs.cancel.mutate({ id });
    expect((await server.ended(id)).status).toBe("canceled");
  });

  it("forgets a mistyped address at the next start, but not a backend that once answered", async () => {
    const [typo, real] = [await startBackend(), await startBackend()];
    await typo.stop();
    const first = await startTestServer({ comfy: [typo.url, real.url] });
    await first.backends();
    await Promise.all([first.close(), real.stop()]);
    expect(await (await startTestServer({ data: first.data })).api.backends.names.query()).toMatchObject([
      { url: real.url },
    ]);
  });

  it("does not call a run succeeded when its output has vanished", async () => {
    const { backend, server } = await startBoth();
    backend.intercept = ({ url }, response) => url.startsWith("/view") && answer(response, 404, {});
    expect((await server.run("text-to-image", { inputs })).body).toMatchObject({
      status: "failed",
      outputs: [],
      error: { code: "output_missing" },
    });
  });

  it("does not call a run succeeded when its saver gave nothing", async () => {
    const { backend, server } = await startBoth();
    const empty = { outputs: {}, status: { status_str: "success", completed: true, messages: [] } };
    backend.intercept = ({ url }, response) =>
      url.startsWith("/history/") && answer(response, 200, { [url.slice(9)]: empty });
    expect((await server.run("text-to-image", { inputs })).body.error).toMatchObject({
      code: "output_missing",
      node: "7",
    });
  });

  it("names the node that the backend refused, or that failed", async () => {
    const { server } = await startBoth();
    await server.push("lost-input", { ...swatch(), 1: node("LoadImage", { image: "gone.png" }) }, { suggest: false });
    expect((await server.run("lost-input", { ref: "main" })).body.error).toMatchObject({
      code: "invalid_on_backend",
      node: "1",
      message: expect.stringContaining("gone.png"),
    });
    await server.push("huge", swatch({ width: 16384, height: 16384, batch_size: 4096 }));
    expect((await server.run("huge", { ref: "main" })).body.error).toMatchObject({
      code: "node_failed",
      message: expect.stringMatching(/\(#\d\) failed/),
    });
  });
});
