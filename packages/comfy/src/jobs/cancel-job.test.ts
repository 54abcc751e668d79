import { expect, test } from "vitest";
import { answer, fakeComfy, job } from "../testing/fake-comfy.ts";

const interrupted = { outputs: {}, status: { status_str: "error", messages: [["execution_interrupted", {}]] } };

/** Has no cancel route, and its interrupt stops whichever job is running. */
async function oldServer() {
  const fake = await fakeComfy();
  fake.routes["POST /api/jobs"] = answer(405);
  fake.routes["POST /queue"] = ({ body }) => {
    fake.pending = fake.pending.filter((id) => !JSON.parse(body).delete.includes(id));
    return "";
  };
  fake.routes["POST /interrupt"] = () => fake.finish(fake.running[0], interrupted) ?? "";
  return fake;
}

test("a queued job is taken off an old server's queue, and the running one is left alone", async () => {
  const fake = await oldServer();
  Object.assign(fake, { running: ["theirs"], pending: ["ours", "next"] });
  const backend = fake.client();
  const result = backend.follow("ours");
  await backend.cancel("ours");
  expect(await result).toEqual({ status: "canceled" });
  expect(fake).toMatchObject({ running: ["theirs"], pending: ["next"] });
});

test("a running job is interrupted on an old server", async () => {
  const fake = await oldServer();
  const backend = fake.client();
  const id = await backend.submit(job());
  await backend.cancel(id);
  expect(await backend.follow(id)).toEqual({ status: "canceled" });
  expect(fake.running).toEqual([]);
});

test("a job that ended first keeps its result", async () => {
  const fake = await oldServer();
  const backend = fake.client();
  const id = await backend.submit(job());
  fake.finish(id);
  await backend.cancel(id);
  expect(await backend.follow(id)).toMatchObject({ status: "succeeded" });
});

test("a cancel that the backend misses is repeated", async () => {
  const fake = await fakeComfy();
  const backend = fake.client();
  const id = await backend.submit(job());
  fake.routes["POST /api/jobs"] = () => {
    if (fake.count("POST /api/jobs") === 2) fake.finish(id, interrupted);
    return { cancelled: true };
  };
  await backend.cancel(id);
  expect(await backend.follow(id)).toEqual({ status: "canceled" });
});

test("a job is not called lost while the answer to its cancel is on the way", async () => {
  const fake = await fakeComfy();
  const backend = fake.client();
  let reply = null;
  fake.routes["POST /api/jobs"] = (_request, response) => {
    reply = response;
  };
  const canceling = backend.cancel("ours");
  const result = backend.follow("ours");
  await expect.poll(() => fake.count("GET /history")).toBeGreaterThan(5);
  reply.end("{}");
  await canceling;
  expect(await result).toEqual({ status: "canceled" });
});

test("nothing is interrupted on an old server once another job has taken the place of ours", async () => {
  const fake = await oldServer();
  const backend = fake.client();
  const [first, second] = [await backend.submit(job()), await backend.submit(job())];
  fake.finish(first);
  await backend.cancel(first);
  expect(fake.running).toEqual([second]);
  expect(fake.count("POST /interrupt")).toBe(0);
});
