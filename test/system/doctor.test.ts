import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { grainy, startStudio } from "../../apps/api/src/testing/start-studio.ts";
import { runCli } from "../support/cli.ts";
import { startGesso } from "../support/start-gesso.ts";

const SECRETS = /amber-otter|lilac-heron|teal-marten|plum-vole/;

async function start(options) {
  const gesso = await startGesso(options);
  onTestFinished(() => gesso.stop());
  const write = (name, text) => writeFileSync(join(gesso.folder.path, name), text);
  return { gesso, write };
}

test("the doctor passes a sound backend, and says what an update broke and how to mend it", async () => {
  const studio = await startStudio();
  const { gesso, write } = await start({ comfy: [studio.url.replace("//", "//ann:plum-vole@")] });
  write("grainy.json", JSON.stringify(grainy()));
  await gesso.cli("push", "grainy.json", "--id", "grainy", "-m", "First");
  await gesso.cli("approve", "grainy");
  const sound = await gesso.cli("doctor");
  expect(sound.status).toBe(0);
  for (const words of ["PyTorch 2.8.0", "9.0 GB free of 24.0 GB", "grain-nodes  1.0.0", "blur", "Starting server"])
    expect(sound.stdout).toContain(words);
  expect((await gesso.cli("doctor", "--model", "4x.safetensors")).stdout).toMatch(/modelspec.title +Four times/);

  studio.has.pack = null;
  await studio.restart();
  const [text, json] = await Promise.all([gesso.cli("doctor"), gesso.cli("doctor", "--json")]);
  expect([text.status, json.status]).toEqual([1, 1]);
  expect(text.stdout).toContain("- pack grain-nodes");
  expect(json.json().findings).toMatchObject([{ code: "broken", backend: studio.name, template: "grainy" }]);
  expect(gesso.log()).toContain("no longer runs grainy@v1");
  expect(gesso.log() + text.stdout + json.stdout).not.toMatch(SECRETS);
});

test("a backend takes its keys from the environment, a file and stdin, and is changed, drained and removed", async () => {
  const studio = await startStudio();
  const { intercept } = studio;
  studio.intercept = (request, response) => {
    const { authorization, "x-proxy": proxy } = request.headers;
    if (authorization === "Bearer amber-otter" && proxy === "lilac-heron") return intercept(request, response);
    return Boolean(response.writeHead(500).end(`Unknown key: ${authorization} ${proxy}`));
  };
  const { gesso, write } = await start();
  let printed = "";
  const backend = async (...args) => {
    const env = { GESSO_DATA: gesso.data, KEY: "amber-otter" };
    const result = await runCli(["backend", ...args], { cwd: gesso.folder.path, env, input: "teal-marten\n" });
    printed += result.stdout + result.stderr;
    return result;
  };
  write("headers.txt", "X-Proxy: lilac-heron\n");
  const keys = ["--api-key-from", "env:KEY", "--headers-from", "headers.txt", "--partner-key-from", "-"];
  expect(await backend("add", studio.url, "--api-key-from", "amber-otter")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("never the key itself"),
  });
  expect((await backend("add", studio.url, "--name", "studio", "--price", "0.8", ...keys)).status).toBe(0);
  await backend("drain", "studio", "--wait");
  expect((await backend("list")).stdout).toMatch(/studio +drained +comfyui +1 +0 +0.8 USD\/h/);

  expect((await backend("set", "studio", "--unset", "headers", "partner-key", "--json")).json()).toMatchObject({
    changed: ["headers", "partner key"],
    health: { up: false, message: expect.stringContaining("Unknown key") },
  });
  await backend("remove", "studio");
  expect((await backend("list", "--json")).json()).toEqual([]);
  expect(printed + gesso.log()).not.toMatch(SECRETS);
});
