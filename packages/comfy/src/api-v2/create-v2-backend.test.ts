import { expect, test } from "vitest";
import { answer, fakeComfy, job, localFile, NEVER } from "../testing/fake-comfy.ts";
import { fakeV2, v2Error } from "../testing/fake-v2.ts";

async function started(options) {
  const fake = await fakeV2();
  const backend = fake.client(options);
  const id = await backend.submit(job());
  return { fake, backend, id, theirs: fake.jobs.get(id) };
}

test("connecting asks once, and tells a wrong key, a dead ComfyUI and another protocol apart", async () => {
  const fake = await fakeV2();
  const backend = fake.client({ url: `${fake.url}/api/v2` });
  await Promise.all([backend.connect(), backend.connect(), backend.environment({ reuse: true })]);
  expect(fake.requests).toHaveLength(1);
  fake.routes["GET /api/v2/jobs/"] = v2Error(503, "upstream_unreachable");
  await expect(backend.environment()).rejects.toMatchObject({ code: "unreachable", isGone: false });
  fake.routes["GET /api/v2/jobs/"] = v2Error(401, "unauthorized");
  await expect(backend.connect()).rejects.toMatchObject({ code: "refused" });
  const plain = (await fakeComfy()).client({ kind: "api-v2" });
  await expect(plain.connect()).rejects.toMatchObject({ code: "not_comfyui", message: expect.stringMatching(/kind/) });
});

test("a job carries its seed exactly, no workflow, and the partner key only if it is paid", async () => {
  const fake = await fakeV2();
  const backend = fake.client({ keys: { apiKey: "way-in", partnerKey: "purse" } });
  const free = { ...job({ 1: { class_type: "A", inputs: { seed: 2n ** 64n - 1n } } }), workflow: { nodes: [] } };
  await backend.submit(free);
  await backend.submit({ ...job(), paid: true });
  expect(fake.requests[0].headers).toMatchObject({ authorization: "Bearer way-in", "idempotency-key": free.id });
  expect(fake.requests[0].body).toContain('"seed":18446744073709551615');
  expect(fake.requests.map(({ body }) => JSON.parse(body).extra_data)).toEqual([
    undefined,
    { api_key_comfy_org: "purse" },
  ]);
});

test("an input is sent once, referred to as an asset, and sent again when the server has forgotten it", async () => {
  const fake = await fakeV2();
  const backend = fake.client();
  const send = () => backend.sendInput(localFile("ab12.png", "pixels"));
  const values = [await send(), await send()];
  expect(fake.count("POST /api/v2/assets")).toBe(1);
  fake.assets.clear();
  expect([...values, await send()]).toEqual(Array(3).fill("ab12.png"));
  await backend.submit(job({ 1: { class_type: "LoadImage", inputs: { image: values[0], other: "b.png" } } }));
  expect(JSON.parse(fake.requests.at(-1).body).workflow[1].inputs).toEqual({
    image: { __type: "core/ASSET", info: { id: [...fake.assets][0] } },
    other: "b.png",
  });
});

test("a job whose reply is cut is found by its label, also by a later process", async () => {
  const fake = await fakeV2();
  fake.routes["POST /api/v2/jobs"] = (request, response) => {
    fake.accept(request).status = "succeeded";
    response.destroy();
  };
  const mine = job();
  expect([await fake.client().submit(mine)]).toEqual([...fake.jobs.keys()]);
  expect(await fake.client().follow(mine.id)).toMatchObject({ status: "succeeded" });
});

test.each([
  [v2Error(503, "upstream_unreachable"), { code: "unreachable", mayHaveArrived: true }],
  [v2Error(422, "idempotency_key_reuse"), { mayHaveArrived: true }],
  [v2Error(429, "queue_full"), { code: "busy", mayHaveArrived: false }],
  [v2Error(422, "missing_asset"), { code: "file_missing", mayHaveArrived: false }],
  [v2Error(422, "invalid_workflow", "Prompt has no outputs"), { findings: [{ code: "prompt_no_outputs" }] }],
])("refusal %# says whether the job may have arrived", async (route, error) => {
  const fake = await fakeV2();
  fake.routes["POST /api/v2/jobs"] = route;
  await expect(fake.client().submit(job())).rejects.toMatchObject(error);
  expect(fake.count("POST")).toBe(1);
});

test("a server that takes no label gets the job without one", async () => {
  const fake = await fakeV2();
  const refuse = v2Error(400, "invalid_request", "Unknown field 'metadata'.");
  fake.routes["POST /api/v2/jobs"] = (request, response) =>
    request.body.includes("metadata") ? refuse(request, response) : fake.accept(request);
  expect([await fake.client().submit(job())]).toEqual([...fake.jobs.keys()]);
});

test("events come from the stream, in whatever pieces, and its end brings the result with no timer", async () => {
  const { fake, backend, id, theirs } = await started({ retryMs: NEVER });
  const events = [];
  const result = backend.follow(id, { onEvent: ({ at, ...event }) => events.push(event) });
  await expect.poll(() => fake.streams).toHaveLength(1);
  const text = [
    ": keepalive\n\n",
    'event: progress\r\ndata: {"current_node":"猫",\r\ndata: "step":1,"steps":4}\r\n\r\n',
    'event: preview\ndata: {"content_type":"text/html","data_base64":"YQ=="}\n\n',
    'event: preview\ndata: {"node_id":"3","content_type":"image/png","data_base64":"YQ=="}\n\n',
  ].join("");
  for (const byte of Buffer.from(text)) await new Promise((sent) => fake.streams[0].write(Buffer.from([byte]), sent));
  Object.assign(theirs, {
    status: "succeeded",
    started_at: "2026-01-01T00:00:00Z",
    completed_at: "2026-01-01T00:00:02Z",
  });
  fake.streams[0].end();
  expect(await result).toMatchObject({ status: "succeeded", ranMs: 2000 });
  expect(events).toEqual([
    { type: "started" },
    { type: "progress", node: "猫", value: 1, max: 4 },
    { type: "preview", node: "3", contentType: "image/png", bytes: Buffer.from("a") },
  ]);
});

test("the stream is closed when polling finds the end first, which is no sign of a restart", async () => {
  const { fake, backend, id, theirs } = await started();
  const result = backend.follow(id);
  await expect.poll(() => fake.streams).toHaveLength(1);
  theirs.status = "succeeded";
  await result;
  await expect.poll(() => fake.streams[0].closed).toBe(true);
  expect(backend.pulse.epoch).toBe(0);
});

test("a refused stream is not asked for at every poll", async () => {
  const { fake, backend, id, theirs } = await started();
  fake.routes = { [`GET /api/v2/jobs/${id}/events`]: v2Error(429, "too_many_streams"), ...fake.routes };
  const result = backend.follow(id);
  await expect.poll(() => fake.requests.length).toBeGreaterThan(8);
  theirs.status = "succeeded";
  expect(await result).toMatchObject({ status: "succeeded" });
  expect(fake.count(`GET /api/v2/jobs/${id}/events`)).toBe(1);
});

test("a job that stays expired is lost, and one that never moves has stalled", async () => {
  const { backend, id, theirs } = await started({ stallMs: 10 });
  expect(await backend.follow(id)).toMatchObject({ status: "stalled", hasStarted: true });
  theirs.status = "expired";
  expect(await backend.follow(id)).toEqual({ status: "lost" });
});

test("a job that ended as we canceled it keeps its result, though it first reads expired", async () => {
  const { fake, backend, id } = await started();
  const states = ["succeeded", "expired"];
  fake.routes["GET /api/v2/jobs/"] = () => ({ status: states.pop() });
  await backend.cancel(id);
  expect(await backend.follow(id)).toMatchObject({ status: "succeeded" });
});

test("a proxy's own 404 does not make a job lost", async () => {
  const { fake, backend, id } = await started({ outageMs: 100 });
  fake.routes["GET /api/v2/jobs/"] = answer(404, "<html>");
  await expect(backend.follow(id)).rejects.toMatchObject({ code: "unreachable" });
});
