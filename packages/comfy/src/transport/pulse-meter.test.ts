import { expect, test } from "vitest";
import { fakeComfy, job } from "../testing/fake-comfy.ts";
import { PulseMeter } from "./pulse-meter.ts";

test("the pulse follows the queue's broadcasts, and its epoch lasts as long as the socket", async () => {
  const fake = await fakeComfy();
  const backend = fake.client();
  await backend.connect();
  const { epoch } = backend.pulse;
  fake.send("status", { status: { exec_info: { queue_remaining: 3 } } });
  await expect.poll(() => backend.pulse.jobs).toBe(3);
  const id = await backend.submit(job());
  fake.finish(id);
  await backend.follow(id);
  expect(backend.pulse.epoch).toBe(epoch);
  fake.dropSockets();
  await expect.poll(() => backend.pulse.jobs).toBeNull();
  expect(backend.pulse.epoch).not.toBe(epoch);
});

test("the environment is reused until the socket drops", async () => {
  const fake = await fakeComfy();
  const backend = fake.client();
  for (const reads of [1, 2]) {
    await backend.connect();
    await backend.environment({ reuse: true });
    await backend.environment({ reuse: true });
    expect(fake.count("GET /system_stats")).toBe(reads);
    const { epoch } = backend.pulse;
    fake.dropSockets();
    await expect.poll(() => backend.pulse.epoch).not.toBe(epoch);
  }
});

test("with no socket, an epoch ends at an outage, after a minute, and when a socket opens", () => {
  let now = 0;
  const meter = new PulseMeter(() => now);
  const turns = (step) => {
    const before = meter.pulse.epoch;
    step();
    return meter.pulse.epoch !== before;
  };
  expect(turns(() => meter.onOutage())).toBe(true);
  expect(turns(() => (now += 59_000))).toBe(false);
  expect(turns(() => (now += 1_000))).toBe(true);
  expect(turns(() => meter.onAnswer())).toBe(false);
  expect(turns(() => meter.onStatus(0))).toBe(true);
  expect(turns(() => (now += 600_000))).toBe(false);
});
