import { createWriteStream, existsSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { describe, expect, it } from "vitest";
import { explainFailure } from "./explain-failure.ts";
import { outlastOutage } from "./outlast-outage.ts";

describe.runIf(existsSync("/dev/full"))("storing an output on a full disk", () => {
  const writeToFullDisk = () => pipeline(["bytes"], createWriteStream("/dev/full"));
  const { signal } = new AbortController();
  // A full disk takes no event either.
  const executionWith = (backendWaitMs) => ({
    deps: { settings: { backendWaitMs }, stopping: signal, db: { $transaction: writeToFullDisk } },
    run: { id: "run" },
    connection: {},
    canceled: signal,
  });

  it("goes on once there is room", async () => {
    const tries = [writeToFullDisk, async () => "stored"];
    expect(await outlastOutage(executionWith(60_000), () => tries.shift()())).toBe("stored");
  });

  it("fails with the cause when there stays none", async () => {
    const error = await outlastOutage(executionWith(0), writeToFullDisk).catch((thrown) => thrown);
    expect(explainFailure({}, error)).toMatchObject({ code: "disk_full", message: expect.stringContaining("is full") });
  });
});
