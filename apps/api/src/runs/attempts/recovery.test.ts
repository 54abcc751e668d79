import { text } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { addApp } from "../../testing/apps.ts";
import {
  answer,
  artifactOf,
  queueForeignJob,
  startPool,
  submits,
  until,
  withCheckpoints,
  withPaidSampler,
} from "../../testing/pools.ts";

const ENDLESS = { steps: 5000 };
const slow = { stepMs: 20 };
const paid = { catalog: withPaidSampler(withCheckpoints("a.ckpt")) };
const isSubmit = ({ method, url }) => method === "POST" && url === "/prompt";
const setbacksOf = ({ manifest }) =>
  manifest.attempts.map(({ backend, setback }) => `${backend} ${setback?.code ?? "-"}`);
const queueOf = async (backend) => (await fetch(`${backend.url}/queue`)).json();

/** Makes a backend's history say that every job failed in its saver. */
function failJobs(backend, message) {
  const error = { node_id: "7", node_type: "SaveImage", exception_type: "OSError", exception_message: message };
  const messages = [["execution_error", { ...error, traceback: ["File /srv/comfy/nodes.py"] }]];
  const entry = { outputs: {}, status: { status_str: "error", completed: false, messages } };
  backend.intercept = ({ url }, response) =>
    url.startsWith("/history/") && answer(response, 200, { [url.slice(9)]: entry });
}

describe("a job that is lost", () => {
  it("moves to another backend once its own is gone", async () => {
    const pool = await startPool([slow, {}], { env: { GESSO_BACKEND_GONE_SECONDS: "0.1" } });
    const id = await pool.start({ steps: 500 });
    await pool.isSampling(id);
    await pool.backends[0].stop();
    expect(await pool.server.ended(id)).toMatchObject({ status: "succeeded", backend: "gpu-2" });
    expect(setbacksOf(await pool.detail(id))).toEqual(["gpu-1 gone", "gpu-2 -"]);
  });

  it.each([
    [
      "is only silent",
      slow,
      (backend) => Object.assign(backend, { intercept: (_, response) => Boolean(response.destroy()) }).cut(),
    ],
    ["is gone, if the job is paid", { ...slow, ...paid }, (backend) => backend.stop()],
  ])("does not move while its backend %s", async (_, options, breakDown) => {
    const env = { GESSO_BACKEND_GONE_SECONDS: "0.05", GESSO_BACKEND_WAIT_SECONDS: "1" };
    const { server, backends, start, isSampling } = await startPool([options, options], { env });
    const id = await start(ENDLESS);
    await isSampling(id);
    await breakDown(backends[0]);
    expect((await server.ended(id)).error.code).toBe("backend_unavailable");
    expect(backends.map(submits)).toEqual([1, 0]);
  });

  it("is sent three times in all, and then fails with the cause", async () => {
    const { backends, run, detail } = await startPool();
    backends[0].intercept = (request, response) => isSubmit(request) && answer(response, 502, {});
    const { id, error } = await run();
    expect(error).toMatchObject({
      code: "lost",
      message: expect.stringMatching(/never took the job.*502.*attempt 3/s),
    });
    expect(setbacksOf(await detail(id))).toEqual(["gpu-1 lost", "gpu-1 lost", "gpu-1 -"]);
  });

  it("is not retried with its batch, if it is paid, until someone agrees to pay again", async () => {
    const { server, backends } = await startPool([paid]);
    backends[0].intercept = (request, response) =>
      isSubmit(request) && submits(backends[0]) === 1 && answer(response, 502, {});
    const post = (path, body) => server.request(path, { method: "POST", body: JSON.stringify(body) });
    const rows = [{ model: "a.ckpt", width: 64, height: 64, steps: 1 }];
    const { id } = (await post("/v1/templates/text-to-image/batches", { rows })).body;
    const statusOf = async () => (await server.request(`/v1/batches/${id}`)).body.status;
    await until(statusOf).toBe("failed");
    expect((await post(`/v1/batches/${id}/retry`, {})).body.error.code).toBe("may_be_charged");
    await post(`/v1/batches/${id}/retry`, { paid: true });
    await until(statusOf).toBe("succeeded");
    expect(submits(backends[0])).toBe(2);
  });

  it("waits twice as long before each further attempt", async () => {
    const { backends, run, detail } = await startPool([{}], { env: { GESSO_RETRY_SECONDS: "0.3" } });
    backends[0].intercept = ({ url }, response) => url.startsWith("/view") && answer(response, 404, {});
    const [first, second, third] = (await detail((await run()).id)).manifest.attempts.map(({ at }) => Date.parse(at));
    expect(second - first).toBeGreaterThanOrEqual(300);
    expect(third - second).toBeGreaterThanOrEqual(600);
  });

  it("is found, and not sent twice, when only the reply to its submit or its socket was lost", async () => {
    const { server, backends, start, isSampling } = await startPool([{ ...slow, ...paid }]);
    backends[0].intercept = (request, response) => {
      if (isSubmit(request)) response.writeHead = () => response.destroy();
      return false;
    };
    const id = await start({ steps: 30 });
    await isSampling(id);
    backends[0].cut();
    expect([(await server.ended(id)).status, submits(backends[0])]).toEqual(["succeeded", 1]);
  });

  it("goes on over a new connection when its backend's keys are changed", async () => {
    const { server, backends, start, isSampling } = await startPool([slow]);
    const id = await start({ steps: 40 });
    await isSampling(id);
    await server.api.backends.change.mutate({ name: "gpu-1", keys: { apiKey: "a-new-key-0123456789" } });
    expect([(await server.ended(id)).status, submits(backends[0])]).toEqual(["succeeded", 1]);
  });
});

describe("a backend that cannot finish a job", () => {
  it("is passed over once it has stalled, and its job is stopped and done elsewhere", async () => {
    const pool = await startPool([{ stepMs: 60_000 }, {}], { env: { GESSO_STALL_SECONDS: "0.3" } });
    const { id, status } = await pool.run();
    expect([status, setbacksOf(await pool.detail(id))]).toEqual(["succeeded", ["gpu-1 stalled", "gpu-2 -"]]);
    expect((await queueOf(pool.backends[0])).queue_running).toEqual([]);
    expect((await pool.server.api.runs.queue.query()).backends[0].trouble).toContain("has stalled");
    expect((await pool.run({ model: "b.ckpt" })).backend).toBe("gpu-2");
  });

  it("hands it on when its disk is full, or fails it with the node, the traceback and its log", async () => {
    const { server, backends, run, detail } = await startPool([{}, {}]);
    failJobs(backends[0], "[Errno 28] No space left on device");
    expect(setbacksOf(await detail((await run()).id))).toEqual(["gpu-1 disk_full", "gpu-2 -"]);
    expect((await server.api.runs.queue.query()).backends[0].trouble).toContain("full disk");
    failJobs(backends[1], "[Errno 28] No space left on device");
    const app = await addApp(server);
    const { id } = await run({}, {}, app);
    expect((await detail(id)).error).toMatchObject({ code: "disk_full", node: "7", traceback: [expect.any(String)] });
    expect((await artifactOf(server, id))["backend.log"]).toContain("sandbox has started");
    expect(JSON.stringify(await artifactOf(app, id))).not.toMatch(/backend\.log|gpu-\d|srv\/comfy|127\.0\.0\.1/);
  });

  it("is not blamed for a node's own error, which no other backend is asked to repeat", async () => {
    const { backends, run } = await startPool([{}, {}]);
    failJobs(backends[0], "shapes do not match");
    expect([(await run()).error.code, backends.map(submits)]).toEqual(["node_failed", [1, 0]]);
  });

  it("makes a vanished output again, under a name that its node cache does not know", async () => {
    const { server, backends, run, detail } = await startPool();
    backends[0].intercept = ({ url }, response) =>
      url.startsWith("/view") && !url.includes("-2_") && answer(response, 404, {});
    const { id, status } = await run();
    expect([status, setbacksOf(await detail(id))]).toEqual(["succeeded", ["gpu-1 vanished", "gpu-1 -"]]);
    expect((await artifactOf(server, id))["prompt.json"]).toContain(`_run-${id.slice(-10)}-2`);
  });

  it.each([
    ["another takes it", 200, { status: "succeeded", backend: "gpu-2" }],
    ["it fails if that does not work", 502, { status: "failed", error: { code: "invalid_on_backend", node: "7" } }],
  ])("has a job that it accepts only in part withdrawn, and %s", async (_, cancelStatus, ending) => {
    const { backends, run } = await startPool([{}, {}]);
    const errors = { 7: { class_type: "SaveImage", errors: [{ type: "custom_validation_failed", message: "No" }] } };
    const acceptInPart = (response) => (body) =>
      answer(response, 200, { prompt_id: JSON.parse(body).prompt_id, node_errors: errors });
    backends[0].intercept = (request, response) =>
      isSubmit(request)
        ? Boolean(text(request).then(acceptInPart(response)))
        : request.url.endsWith("/cancel") && answer(response, cancelStatus, {});
    expect(await run()).toMatchObject(ending);
    expect(backends[0].requests.some((request) => request.endsWith("/cancel"))).toBe(true);
  });

  it("hands on a paid job that it plainly refused", async () => {
    const { backends, run } = await startPool([paid, paid]);
    const error = { type: "prompt_no_outputs", message: "Prompt has no outputs" };
    backends[0].intercept = (request, response) => isSubmit(request) && answer(response, 400, { error });
    expect(await run()).toMatchObject({ status: "succeeded", backend: "gpu-2" });
  });

  it("keeps a finished job through a passing fault in fetching its file", async () => {
    const { backends, run } = await startPool([paid]);
    const faults = [500, 429, 500];
    backends[0].intercept = ({ url }, response) =>
      url.startsWith("/view") && faults.length > 0 && answer(response, faults.shift(), {});
    expect([(await run()).status, faults, submits(backends[0])]).toEqual(["succeeded", [], 1]);
  });

  it("costs no attempt while its queue is full, even past the limit of waiting", async () => {
    const env = { GESSO_MAX_ATTEMPTS: "1", GESSO_BACKEND_WAIT_SECONDS: "0.2" };
    const { backends, run, detail } = await startPool([paid], { env });
    backends[0].intercept = (request, response) =>
      isSubmit(request) && submits(backends[0]) === 1 && answer(response, 429, {});
    expect(setbacksOf(await detail((await run()).id))).toEqual(["gpu-1 -"]);
  });

  it("is not sent the whole queue once it has turned our key away", async () => {
    const { server, backends, start } = await startPool([{}], { env: { GESSO_BACKEND_WAIT_SECONDS: "0.5" } });
    backends[0].intercept = (request, response) => isSubmit(request) && answer(response, 401, {});
    const ended = await Promise.all([await start(), await start(), await start()].map(server.ended));
    for (const { error } of ended) expect(error.message).toContain("denied access");
    expect(submits(backends[0])).toBe(1);
  });
});

it("does not charge a late reading of the history to the last node", async () => {
  const { backends, run, detail } = await startPool();
  let isLate = true;
  backends[0].intercept = ({ url }, response) => {
    if (!url.startsWith("/history/") || !isLate) return false;
    isLate = false;
    return Boolean(
      setTimeout(async () => answer(response, 200, await (await fetch(backends[0].url + url)).json()), 500),
    );
  };
  const { gpuMs, nodes } = (await detail((await run()).id)).manifest;
  expect(nodes.at(-1).ms).toBeLessThanOrEqual(gpuMs);
});

describe("stopping a job", () => {
  it("times it out from its start, and leaves the jobs of others alone", async () => {
    const { server, backends, start, isSampling } = await startPool([slow]);
    const id = await start(ENDLESS, { timeout: 0.5 });
    const next = await start({}, { timeout: 0.4 });
    await isSampling(id);
    const foreign = await queueForeignJob(server, backends[0], 5);
    expect((await server.ended(id)).error).toMatchObject({
      code: "timeout",
      message: expect.stringContaining("0.5 seconds"),
    });
    expect((await server.ended(next)).status).toBe("succeeded");
    expect((await (await fetch(`${backends[0].url}/history/${foreign}`)).json())[foreign].status.status_str).toBe(
      "success",
    );
  });

  it("does not count a wait in the backend's queue, though another worker takes the job over", async () => {
    const { server, backends, start } = await startPool([slow]);
    const foreign = await queueForeignJob(server, backends[0], 5000);
    const id = await start({ steps: 10 }, { timeout: 1.5 });
    await until(() => submits(backends[0])).toBe(2);
    await server.api.backends.change.mutate({ name: "gpu-1", keys: { apiKey: "a-new-key-0123456789" } });
    await server.request(`/v1/runs/${id}`, { headers: { prefer: "wait=2" } });
    await fetch(`${backends[0].url}/api/jobs/${foreign}/cancel`, { method: "POST" });
    expect((await server.ended(id)).status).toBe("succeeded");
  });

  it("says so when someone stops it on the backend itself", async () => {
    const { server, backends, start, isSampling } = await startPool([slow]);
    const id = await start(ENDLESS);
    await isSampling(id);
    await fetch(`${backends[0].url}/interrupt`, { method: "POST" });
    expect(await server.ended(id)).toMatchObject({ status: "canceled", error: { code: "interrupted" } });
  });

  it("reaches a backend that was out of touch when the run was canceled", async () => {
    const { server, backends, start, isSampling } = await startPool([slow]);
    const id = await start(ENDLESS);
    await isSampling(id);
    backends[0].intercept = (_, response) => Boolean(response.destroy());
    await server.api.runs.cancel.mutate({ id });
    expect((await server.ended(id)).status).toBe("canceled");
    backends[0].intercept = () => false;
    await until(async () => (await queueOf(backends[0])).queue_running).toEqual([]);
  });
});
