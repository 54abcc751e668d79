import { expect, test } from "vitest";
import { answer, fakeComfy, frame, job, NEVER, success } from "../testing/fake-comfy.ts";

const succeeded = { status: "succeeded" };

async function started(options, fakeOptions) {
  const fake = await fakeComfy(fakeOptions);
  const backend = fake.client(options);
  return { fake, backend, id: await backend.submit(job()) };
}

test("a normal run costs one submit and one read of the history, with no timer", async () => {
  const { fake, backend, id } = await started({ retryMs: NEVER });
  const result = backend.follow(id);
  fake.send("status", {});
  fake.finish(id);
  expect(await result).toMatchObject(succeeded);
  expect(fake.lines()).toEqual(["POST /prompt", `GET /history/${id}`]);
});

test("events that beat the HTTP reply are delivered, with a bound on how many", async () => {
  const fake = await fakeComfy();
  fake.routes["POST /prompt"] = (request, response) => {
    const prompt_id = fake.accept(request);
    fake.send("execution_start", { prompt_id });
    for (const name of ["old", "new"]) fake.sendRaw(frame(1, 1, name));
    for (let value = 0; value < 3000; value++) fake.send("progress", { prompt_id, node: "1", value, max: 3000 });
    fake.finish(prompt_id);
    // The pong shows that the client has read everything before it.
    const [socket] = fake.sockets;
    socket.once("pong", () => answer(200, { prompt_id })(request, response)).ping();
  };
  const backend = fake.client({ retryMs: NEVER });
  const events = [];
  const result = await backend.follow(await backend.submit(job()), { onEvent: (event) => events.push(event) });
  expect(result).toMatchObject(succeeded);
  expect(events.slice(0, 2)).toMatchObject([{ type: "started" }, { type: "preview", bytes: Buffer.from("new") }]);
  expect(events).toHaveLength(1000);
});

test("every kind of frame is read, and junk and other jobs' news are skipped", async () => {
  const { fake, backend, id } = await started();
  const events = [];
  const result = backend.follow(id, { onEvent: ({ at, ...event }) => events.push(event) });
  const labeled = (about) => frame(4, JSON.stringify(about).length, JSON.stringify(about), "c");
  fake.send("executing", { prompt_id: id, node: "3.0.1", display_node: "3" });
  fake.send("progress", { prompt_id: "other", node: "1", value: 1, max: 2 });
  for (const junk of ["{", "null", '{"type":"executing"}', Buffer.alloc(3), frame(4, 999, "x"), frame(9, 0, "x")])
    fake.sendRaw(junk);
  fake.sendRaw(labeled({ prompt_id: id, image_type: "text/html" }));
  fake.sendRaw(frame(1, 1, "a"));
  fake.sendRaw(frame(1, 2, "b"));
  fake.sendRaw(frame(3, 1, "3", "héllo"));
  fake.sendRaw(labeled({ prompt_id: id, node_id: "4", image_type: "image/png" }));
  fake.finish(id);
  await result;
  expect(events).toEqual([
    { type: "started" },
    { type: "node", node: "3" },
    { type: "preview", node: "3", contentType: "image/jpeg", bytes: Buffer.from("a") },
    { type: "preview", node: "3", contentType: "image/png", bytes: Buffer.from("b") },
    { type: "text", node: "3", text: "héllo" },
    { type: "preview", node: "4", contentType: "image/png", bytes: Buffer.from("c") },
  ]);
});

test("the history decides, whatever the socket said and whatever a listener throws", async () => {
  const { fake, backend, id } = await started();
  const result = backend.follow(id, { onEvent: () => JSON.parse("{") });
  fake.send("execution_start", { prompt_id: id });
  fake.send("execution_error", { prompt_id: id, exception_message: "blocked" });
  fake.finish(id);
  expect(await result).toMatchObject(succeeded);
});

test("outputs are found by shape, under the node that the artist sees", async () => {
  const { fake, backend, id } = await started();
  const clip = { filename: "a.mp4", subfolder: "v", type: "output" };
  const outputs = {
    1: { gifs: [clip], again: [clip], animated: [true] },
    "2.0": { odd: { deep: [[{ filename: "b.glb" }]] } },
    3: { text: "hi" },
    4: null,
  };
  fake.finish(id, { ...success(outputs), meta: { "2.0": { display_node: "2" } } });
  expect((await backend.follow(id)).outputs).toEqual([
    { node: "1", file: clip },
    { node: "3", text: "hi" },
    { node: "2", file: { filename: "b.glb", subfolder: "", type: "output" } },
  ]);
});

test("a result is found when the socket drops just before it", async () => {
  const { fake, backend, id } = await started();
  const result = backend.follow(id);
  fake.dropSockets();
  fake.finish(id, success(), { announce: false });
  expect(await result).toMatchObject(succeeded);
});

test("a dropped socket is reopened under the same id while a job runs", async () => {
  const { fake, backend, id } = await started();
  const result = backend.follow(id);
  fake.dropSockets();
  await expect.poll(() => fake.upgrades).toHaveLength(2);
  fake.finish(id);
  expect(await result).toMatchObject(succeeded);
  expect(fake.upgrades[1].url).toBe(fake.upgrades[0].url);
});

test("a silent socket costs no result, and is replaced", async () => {
  const { fake, backend, id } = await started({ pollMs: 20 });
  fake.finish(id, success(), { announce: false });
  expect(await backend.follow(id)).toMatchObject(succeeded);
  await backend.connect();
  expect(fake.upgrades).toHaveLength(2);
});

test("polling alone serves behind a proxy that passes no socket", async () => {
  const { fake, backend, id } = await started({}, { socket: false });
  const result = backend.follow(id);
  await expect.poll(() => fake.count("GET /queue")).toBeGreaterThan(3);
  fake.finish(id);
  expect(await result).toMatchObject(succeeded);
  expect(fake.upgrades).toHaveLength(1);
});

test("a job that an earlier process submitted is followed by the queue's broadcasts", async () => {
  const { fake, id } = await started();
  const result = fake.client().follow(id);
  await expect.poll(() => fake.sockets.size).toBe(2);
  fake.finish(id, success(), { announce: false });
  fake.send("status", {});
  expect(await result).toMatchObject(succeeded);
});

test("a job is lost only after repeated checks of the queue and then the history", async () => {
  const fake = await fakeComfy();
  expect(await fake.client().follow("constructor")).toEqual({ status: "lost" });
  expect(fake.lines()).toEqual(Array(3).fill(["GET /queue", "GET /history/constructor"]).flat());
});

test("a job that is missing for a moment is not lost", async () => {
  const fake = await fakeComfy();
  fake.routes["GET /history/"] = () => (fake.count("GET /history") < 3 ? {} : { late: success() });
  expect(await fake.client().follow("late")).toMatchObject(succeeded);
});

test.each([
  ["lost, if the backend forgot it", {}, "lost"],
  ["found, if only the network was down", null, "succeeded"],
])("after an outage a job is %s", async (_name, history, status) => {
  const { fake, backend, id } = await started();
  const result = backend.follow(id);
  await fake.stop();
  await expect(backend.environment()).rejects.toMatchObject({ code: "unreachable" });
  fake.finish(id);
  fake.history = history ?? fake.history;
  await fake.restart();
  expect(await result).toMatchObject({ status });
});

test("error pages in place of the history are ridden out", async () => {
  const { fake, backend, id } = await started();
  const faults = [answer(502, "<html>"), answer(200, "<html>"), answer(200, '{"cut'), answer(500)];
  fake.routes["GET /history/"] = (request, response) => (faults.pop() ?? (() => fake.history))(request, response);
  fake.finish(id);
  expect(await backend.follow(id)).toMatchObject(succeeded);
  expect(faults).toEqual([]);
});

test("a backend that stays down is given up on", async () => {
  const { fake, backend, id } = await started({ outageMs: 50 });
  await fake.stop();
  await expect(backend.follow(id)).rejects.toMatchObject({
    code: "unreachable",
    message: expect.stringMatching(/Gave up.*refused/),
  });
});

test("aborting stops the wait and leaves the job to be followed again", async () => {
  const { fake, backend, id } = await started();
  const stop = new AbortController();
  const first = backend.follow(id, { signal: stop.signal });
  stop.abort(new Error("enough"));
  await expect(first).rejects.toThrow("enough");
  expect(fake.lines()).toEqual(["POST /prompt"]);
  fake.finish(id);
  expect(await backend.follow(id)).toMatchObject(succeeded);
});

test("an outage is told once, again when the backend turns out to be gone, and then its end", async () => {
  const { fake, backend, id } = await started({ pollMs: 10 });
  const queue = fake.routes["GET /queue"];
  const events = [];
  fake.routes["GET /queue"] = answer(502);
  const result = backend.follow(id, { onEvent: (event) => events.push(event) });
  await expect.poll(() => fake.count("GET /queue")).toBeGreaterThan(3);
  await fake.stop();
  await expect.poll(() => events).toHaveLength(2);
  fake.routes["GET /queue"] = queue;
  fake.finish(id);
  await fake.restart();
  await result;
  expect(events).toMatchObject([{ isGone: false }, { isGone: true }, { type: "back" }, { type: "started" }]);
});

test("several of our jobs each get their own news and result, at the cost of one read each", async () => {
  const fake = await fakeComfy();
  const backend = fake.client({ retryMs: NEVER });
  const ids = await Promise.all([1, 2, 3].map(() => backend.submit(job())));
  const previews = ids.map(() => []);
  const results = ids.map((id, at) =>
    backend.follow(id, { onEvent: ({ bytes }) => bytes && previews[at].push(`${bytes}`) }),
  );
  for (const id of ids.toReversed()) {
    fake.send("execution_start", { prompt_id: id });
    fake.sendRaw(frame(1, 1, id));
    fake.send("status", {});
    fake.finish(id, success({ 1: { text: [id] } }));
  }
  expect((await Promise.all(results)).map(({ outputs }) => outputs[0].text)).toEqual(ids);
  expect(previews).toEqual(ids.map((id) => [id]));
  expect(fake.requests).toHaveLength(6);
});
