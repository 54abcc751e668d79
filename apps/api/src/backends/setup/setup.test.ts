import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { stringifyJson } from "@gesso/graph-core";
import { startCloud } from "@gesso/sandbox/cloud";
import { unzipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { startBackend } from "../../testing/start-backend.ts";
import { startStudio } from "../../testing/start-studio.ts";
import { startTestServer } from "../../testing/start-test-server.ts";
import { swatch } from "../../testing/workflows.ts";
import { readAddress } from "./read-address.ts";

const KEYS = { apiKey: "amber-otter-41", headers: "X-Proxy: lilac-heron-52", partnerKey: "teal-marten-63" };
const SECRETS = /amber-otter|lilac-heron|teal-marten/;
const basic = (login) => `Basic ${Buffer.from(login).toString("base64")}`;

/** Gives the headers of each request that a backend gets from now on. */
function watchHeaders(backend) {
  const [seen, { intercept }] = [[], backend];
  backend.intercept = (request, response) => seen.push(request.headers) && intercept(request, response);
  return seen;
}

test.each([
  ["ann:p%40ss@studio:8188/comfy/", "http://studio:8188/comfy", basic("ann:p@ss")],
  ["https://ann:a@b#c?100%@studio", "https://studio", basic("ann:a@b#c?100%")],
  ["https://studio/@ann/comfy", "https://studio/@ann/comfy", undefined],
])("%s is split into an address and a login", (typed, url, login) => {
  expect(readAddress(typed)).toEqual({ url, login });
});

test("keys reach the backend, and are in no file, reply, record or artifact", async () => {
  const studio = await startStudio();
  const seen = watchHeaders(studio);
  studio.has.log.push(`Started with ${Object.values(KEYS).join(" ")}`);
  const server = await startTestServer();
  const { backends, audit } = server.api;
  const name = "studio";
  await backends.add.mutate({ name, url: studio.url, keys: KEYS });
  await server.push("swatch", swatch());
  const { body: run } = await server.run("swatch", { ref: "main" });
  expect(run.status).toBe("succeeded");
  for (const headers of seen)
    expect(headers).toMatchObject({ authorization: `Bearer ${KEYS.apiKey}`, "x-proxy": "lilac-heron-52" });
  expect((await backends.setup.query({ name })).keys).toEqual({ apiKey: true, partnerKey: true, headers: ["x-proxy"] });

  const replies = [
    run,
    await backends.change.mutate({ name, keys: { partnerKey: "teal-marten-74" } }),
    await backends.change.mutate({ name, keys: { partnerKey: KEYS.partnerKey } }),
    await backends.change
      .mutate({ name, keys: { headers: KEYS.apiKey } })
      .catch(({ message, data }) => [message, data]),
    ...(await Promise.all(
      ["names", "list", "get", "setup", "inventory", "log", "doctor"].map((each) => backends[each].query({ name })),
    )),
    await audit.list.query({}),
  ];
  expect(stringifyJson(replies)).toContain("Started with [hidden]");
  expect(stringifyJson(replies)).not.toMatch(SECRETS);
  const artifact = Object.values(unzipSync((await server.request(`/v1/runs/${run.id}/artifact`)).bytes));
  const files = readdirSync(server.data, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name)));
  expect(SECRETS.test(Buffer.concat([...artifact, ...files]).toString("latin1"))).toBe(false);
});

test("a new origin is never sent the stored keys", async () => {
  const [first, second] = [await startBackend(), await startBackend()];
  const seen = watchHeaders(second);
  const { backends } = (await startTestServer()).api;
  const { name } = await backends.add.mutate({ url: first.url, keys: KEYS });
  const move = (keys) => backends.change.mutate({ name, url: second.url, keys });
  await expect(move({ apiKey: "other-key" })).rejects.toThrow("Enter or remove its headers and partner key");
  expect(seen).toEqual([]);

  await move({ apiKey: "other-key", headers: null, partnerKey: null });
  expect((await backends.get.query({ name })).health.up).toBe(true);
  expect(seen.at(-1).authorization).toBe("Bearer other-key");
  expect(stringifyJson(seen)).not.toMatch(SECRETS);
});

test("a new path on the same origin keeps them, and one that does not answer changes nothing", async () => {
  const backend = await startBackend();
  backend.intercept = (request) => {
    request.url = request.url.replace(/^\/comfy/, "");
    return false;
  };
  const server = await startTestServer();
  const { backends } = server.api;
  const { name } = await backends.add.mutate({ url: backend.url, keys: KEYS });
  await expect(backends.change.mutate({ name, url: `${backend.url}/other` })).rejects.toThrow("does not answer like");
  expect(await backends.change.mutate({ name, url: `${backend.url}/comfy` })).toEqual({ changed: ["address"] });
  const seen = watchHeaders(backend);
  await backends.get.query({ name });
  expect(seen.at(-1)["x-proxy"]).toBe("lilac-heron-52");

  await server.close();
  const again = await startTestServer({ data: server.data, comfy: [backend.url] });
  expect(await again.api.backends.names.query()).toMatchObject([{ name, url: `${backend.url}/comfy` }]);
});

test("Comfy Cloud is added only with its key, and is examined for what it tells", async () => {
  const cloud = await startCloud({ stepMs: 0 });
  onTestFinished(() => cloud.close());
  const { backends } = (await startTestServer()).api;
  const add = (apiKey) => backends.add.mutate({ url: cloud.url, kind: "cloud", slots: 3, keys: { apiKey } });
  await expect(add("comfyui-wrong")).rejects.toThrow(/key/);
  await add(cloud.apiKey);
  expect(await backends.doctor.query({})).toMatchObject({
    ok: true,
    backends: [{ kind: "cloud", slots: 3, health: { up: true }, inventory: { isStale: false }, log: null }],
  });
});

test("a password in an address at start becomes a header, and a later start replaces it", async () => {
  const backend = await startBackend();
  const seen = watchHeaders(backend);
  let data;
  for (const login of ["ann:first-word", "ann:second-word"]) {
    const server = await startTestServer({ data, comfy: [backend.url.replace("//", `//${login}@`)] });
    expect(await server.api.backends.list.query()).toMatchObject([{ url: backend.url, health: { up: true } }]);
    expect(seen.at(-1).authorization).toBe(basic(login));
    data = server.data;
    await server.close();
  }
});

test("keys under another secret break no page, survive other changes, and can be entered again", async () => {
  const backend = await startBackend();
  const first = await startTestServer({ env: { GESSO_SECRET_KEY: "one" } });
  const { name } = await first.api.backends.add.mutate({ url: backend.url, keys: KEYS });
  await first.close();

  const second = await startTestServer({ data: first.data, env: { GESSO_SECRET_KEY: "two" } });
  const { backends, dependencies, registry, runs } = second.api;
  const down = { up: false, message: expect.stringContaining("encrypted with another secret") };
  const address = { id: "text-to-image", ref: "main" };
  expect(await backends.list.query()).toMatchObject([{ health: down }]);
  expect(await dependencies.check.query({ ...address, backend: name })).toEqual(down);
  expect(await backends.catalog.query({ name })).toMatchObject({ isDown: true });
  expect(await backends.doctor.query({})).toMatchObject({ findings: [{ code: "down" }] });
  expect((await runs.choices.query(address)).unavailable).toEqual(down.message);
  await Promise.all([registry.graph.query(address), second.push("swatch", swatch())]);
  await backends.change.mutate({ name, slots: 2 });
  expect(await backends.setup.query({ name })).toMatchObject({ slots: 2, keys: null });

  await backends.change.mutate({ name, keys: { apiKey: "other-key" } });
  expect((await backends.get.query({ name })).health.up).toBe(true);
});

test.each([
  [{ certificate: "hello" }, "BEGIN CERTIFICATE"],
  [{ certificate: "-----BEGIN PRIVATE KEY-----" }, "holds a private key"],
  [{ keys: { headers: "X-One: 1\n\nnonsense" } }, "Line 3 is not a header"],
  [{ keys: { headers: "Host: studio" } }, "sets the header host itself"],
  [{ keys: { headers: "Authorization: Basic YQ==", apiKey: "a-key" } }, "Remove one of them"],
])("%j is refused, and not stored", async (change, words) => {
  const backend = await startBackend();
  const { backends } = (await startTestServer({ comfy: [backend.url] })).api;
  const name = new URL(backend.url).host;
  const before = await backends.setup.query({ name });
  await expect(backends.change.mutate({ name, ...change })).rejects.toThrow(words);
  expect(await backends.setup.query({ name })).toEqual(before);
});
