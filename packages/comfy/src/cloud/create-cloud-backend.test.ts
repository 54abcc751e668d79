import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { answer, fakeComfy, job } from "../testing/fake-comfy.ts";
import { selfSigned } from "../testing/self-signed.ts";
import { readCloudJob } from "./read-cloud-job.ts";

const file = { filename: "a.png", subfolder: "", type: "output" };
const keys = { apiKey: "comfyui-key", headers: { "x-gate": "gate-key" } };
const fakeCloud = (options) => fakeComfy({ kind: "cloud", socket: false, ...options });

test.each([
  ["pending", "pending"],
  ["waiting_to_dispatch", "pending"],
  ["in_progress", "running"],
  ["not_invented_yet", "running"],
  ["completed", "succeeded"],
  ["success", "succeeded"],
  ["failed", "failed"],
  ["error", "failed"],
  ["non_retryable_error", "failed"],
  ["cancelled", "canceled"],
  ["lost", "lost"],
])("the state %s reads as %s", (status, ours) => {
  const sighting = readCloudJob({ status });
  expect(sighting.status ?? sighting).toBe(ours);
});

test("a job whose reply is cut is found by its label among the account's others", async () => {
  const fake = await fakeCloud();
  const extras = { theirs: {} };
  fake.routes = {
    "POST /api/prompt": ({ body }, response) => {
      extras.ours = JSON.parse(body).extra_data;
      response.destroy();
    },
    "GET /api/jobs/": ({ line }) => ({ status: "pending", workflow: { extra_data: extras[line.split("/").at(-1)] } }),
    "GET /api/jobs": () => ({ jobs: Object.keys(extras).map((id) => ({ id })) }),
  };
  expect(await fake.client().submit(job())).toBe("ours");
  expect(fake.count("POST")).toBe(1);
});

test("a signed address is followed as it is, with no key, not even when it leads back", async () => {
  const [fake, storage] = [await fakeCloud(), await fakeCloud()];
  fake.routes["GET /api/view"] = answer(302, "", { location: `${storage.url}/a%20b?sig=x%2By%3D` });
  storage.routes["GET /a%20b"] = answer(307, "", { location: `${fake.url}/back` });
  fake.routes["GET /back"] = () => "pixels";
  expect(await text(await fake.client({ keys }).download(file))).toBe("pixels");
  expect(storage.requests[0].url.search).toBe("?sig=x%2By%3D");
  expect(fake.requests[0].headers).toMatchObject({ "x-api-key": "comfyui-key", "x-gate": "gate-key" });
  expect(JSON.stringify([storage.requests[0].headers, fake.requests[1].headers])).not.toContain("-key");
});

test("a redirect within the backend keeps the key, and a loop of them ends", async () => {
  const fake = await fakeCloud();
  fake.routes["GET /api/view"] = answer(302, "", { location: "/api/view?again" });
  await expect(fake.client({ keys }).download(file)).rejects.toMatchObject({ code: "refused" });
  expect(fake.requests.map(({ headers }) => headers["x-api-key"])).toEqual(Array(4).fill("comfyui-key"));
});

test("a redirect from HTTPS to plain HTTP is not followed", async () => {
  const tls = selfSigned();
  const [fake, storage] = [await fakeCloud({ tls }), await fakeCloud()];
  fake.routes["GET /api/view"] = answer(302, "", { location: storage.url });
  await expect(fake.client({ certificate: tls.cert }).download(file)).rejects.toMatchObject({ code: "refused" });
  expect(storage.requests).toEqual([]);
});

test("the storage's failures show no signature, and do not say that the backend is gone", async () => {
  const [fake, storage] = [await fakeCloud(), await fakeCloud()];
  fake.routes["GET /api/view"] = answer(302, "", { location: `${storage.url}/a?sig=signed` });
  const failure = () =>
    fake
      .client()
      .download(file)
      .catch((error) => error);
  expect(await failure()).toMatchObject({ code: "file_missing" });
  storage.routes["GET /a"] = answer(403, "sig=signed has expired");
  expect(await failure()).toMatchObject({ code: "unreachable", message: expect.not.stringContaining("signed") });
  await storage.stop();
  expect(await failure()).toMatchObject({ code: "unreachable", isGone: false });
});
