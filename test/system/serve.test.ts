import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { startSandbox } from "@gesso/sandbox";
import { describe, expect, it, onTestFinished } from "vitest";
import { runCli, spawnCli } from "../support/cli.ts";
import { startGesso } from "../support/start-gesso.ts";

async function start(options = {}) {
  const gesso = await startGesso(options);
  onTestFinished(gesso.stop);
  return gesso;
}

const small = (steps) => ({ inputs: { width: 64, height: 64, steps } });
const statusOf = async (gesso, id) => (await gesso.get(`/v1/runs/${id}`)).status;
const until = (read) => expect.poll(read, { timeout: 60_000 });

describe("gesso serve", () => {
  it("serves the web app at any page's address, the API's reference, and its health", async () => {
    const { url } = await start();
    const page = await fetch(`${url}/templates/game-asset?ref=v1`);
    const script = /src="(\/assets\/[^"]+)"/.exec(await page.text())[1];
    expect(page.headers.get("content-security-policy")).toContain("default-src 'self'");
    expect((await fetch(url + script)).headers.get("content-type")).toContain("javascript");
    expect(await (await fetch(`${url}/docs`)).text()).toContain("/v1/templates/{id}/runs");
    expect((await fetch(`${url}/healthz`)).status).toBe(200);
    expect(await (await fetch(`${url}/v1/nothing`)).json()).toMatchObject({ error: { code: "not_found" } });
  });

  it("names a port, or a data folder, that is in use", async () => {
    const { url, data, folder } = await start();
    const samePort = await runCli(["serve", "--port", new URL(url).port, "--data", join(folder.path, "other")]);
    expect(samePort).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^✗ Port \d+ is already in use.*--port\.\n$/),
    });
    const sameData = await runCli(["serve", "--port", "0", "--data", data]);
    expect(sameData).toMatchObject({ status: 2, stderr: expect.stringContaining("in use by another Gesso") });
  });

  it("names a backend that is down, and does not let the sandbox stand in", async () => {
    const backend = await startSandbox();
    await backend.close();
    const gesso = await start({ comfy: [backend.url] });
    expect(await gesso.cli("run", "game-asset")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(backend.url),
    });
  });

  it("stops cleanly, after which commands say that it is not there", async () => {
    const gesso = await start();
    await gesso.run("text-to-image", small(5000), 0);
    expect(await gesso.kill("SIGTERM")).toBe(0);
    expect(gesso.log()).not.toContain('"level"');
    expect(await gesso.cli("runs")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/nothing is listening.*gesso serve/),
    });
  });

  it("finishes every acknowledged run after it is killed", async () => {
    const first = await start({ env: { GESSO_SANDBOX_STEP_MS: "60000" } });
    const ids = [];
    for (const steps of [1, 2, 3]) ids.push((await first.run("text-to-image", small(steps), 0)).id);
    await until(() => statusOf(first, ids[0])).toBe("running");
    await first.kill("SIGKILL");

    const second = await start({ folder: first.folder, env: { GESSO_SANDBOX_STEP_MS: "0" } });
    await until(() => Promise.all(ids.map((id) => statusOf(second, id)))).toEqual([
      "succeeded",
      "succeeded",
      "succeeded",
    ]);
  });

  it("cancels the run of a `gesso run` that is interrupted", async () => {
    const gesso = await start();
    const command = spawnCli(["run", "text-to-image", "--set", "steps=5000", "--json", "--data", gesso.data], {
      cwd: gesso.folder.path,
    });
    const output = text(command.stdout);
    for await (const chunk of command.stderr.iterator({ destroyOnReturn: false }))
      if (String(chunk).includes("KSampler")) break;
    command.stderr.resume();
    command.kill("SIGINT");
    expect([(await once(command, "close"))[0], JSON.parse(await output).status]).toEqual([1, "canceled"]);
  });
});
