import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { describe, expect, test } from "vitest";
import { startBackend } from "../testing/start-backend.ts";
import { startTestServer } from "../testing/start-test-server.ts";
import { node, picture, swatch } from "../testing/workflows.ts";

const KEY = `sk-proj-${"aB3dE6gH9jK2mN5pQ8sT1vW4yZ7".repeat(2)}`;
const leaking = () => ({ ...swatch(), 3: node("PrimitiveString", { value: KEY }) });
const refusal = (call) =>
  call.then(
    () => undefined,
    (error) => ({ ...error.data, message: error.message }),
  );

/** The files in the data folder, the database among them, that have the key. */
function holders({ data }) {
  const files = readdirSync(data, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.filter(({ parentPath, name }) => readFileSync(join(parentPath, name)).includes(KEY));
}

async function sourceOf(server, id) {
  return JSON.parse((await server.request(`/v1/templates/${id}/file?ref=main&format=source`)).bytes);
}

async function pictureOf(prompt) {
  const png = await picture();
  const body = Buffer.from(`tEXtprompt\0${JSON.stringify(prompt)}`);
  const word = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  return Buffer.concat([png.subarray(0, 33), word(body.length - 4), body, word(crc32(body)), png.subarray(33)]);
}

describe("a key", () => {
  test.each([
    ["a prompt", leaking],
    ["a request's extra data", () => ({ prompt: swatch(), extra_data: { api_key_comfy_org: KEY } })],
    ["a picture", () => pictureOf(leaking())],
  ])("in %s is refused or removed, and is kept nowhere", async (_, make) => {
    const server = await startTestServer();
    const refused = await refusal(server.push("leak", await make()));
    expect(refused).toMatchObject({ code: "secret_found", httpStatus: 422 });
    expect(JSON.stringify(refused)).not.toContain(KEY.slice(8, 20));
    expect(holders(server)).toEqual([]);

    const pushed = await server.push("leak", await make(), { secrets: "remove" });
    expect([pushed.runnable, pushed.findings.map(({ code }) => code)]).toEqual([true, ["secret_removed"]]);
    expect(holders(server)).toEqual([]);
    expect(JSON.stringify(await sourceOf(server, "leak"))).toContain("EmptyImage");
  });

  test("stays in an upload that is only looked at, until its sender discards it", async () => {
    const server = await startTestServer();
    const { id, sha256 } = await server.upload(await pictureOf(leaking()));
    expect((await refusal(server.api.registry.inspect.query({ file: id }))).code).toBe("secret_found");
    await server.api.registry.inspect.query({ file: id, secrets: "remove" });
    expect(
      createHash("sha256")
        .update((await server.request(`/v1/files/${id}`)).bytes)
        .digest("hex"),
    ).toBe(sha256);
    await server.api.files.discard.mutate({ id });
    expect(holders(server)).toEqual([]);
  });

  test("is not quoted from a file that cannot be read", async () => {
    const server = await startTestServer();
    const broken = await refusal(server.push("leak", Buffer.from(`{"1": {"inputs": {"key": ${KEY}`)));
    expect([broken.code, broken.message.includes(KEY.slice(8, 14))]).toEqual(["invalid_workflow", false]);
  });

  test("in a discarded upload does not take the bytes of another that arrives meanwhile", async () => {
    const server = await startTestServer();
    for (let round = 0; round < 20; round++) {
      const text = `${KEY} ${round}`;
      const { id } = await server.upload(text);
      const [other] = await Promise.all([server.upload(text), server.api.files.discard.mutate({ id })]);
      expect((await server.request(`/v1/files/${other.id}`)).bytes.toString()).toBe(text);
    }
  });

  test("is refused in a message or a description too", async () => {
    const server = await startTestServer();
    for (const field of ["message", "description"])
      expect((await refusal(server.push("leak", swatch(), { [field]: `use ${KEY}` }))).code).toBe("secret_found");
    expect(holders(server)).toEqual([]);
  });

  test("can be let through, and a later refusal does not take that revision's file", async () => {
    const server = await startTestServer();
    const { findings } = await server.push("kept", leaking(), { secrets: "allow" });
    expect(findings.map(({ code }) => code)).toEqual(["secret_allowed"]);
    expect((await refusal(server.push("other", leaking()))).code).toBe("secret_found");
    expect(await sourceOf(server, "kept")).toEqual(leaking());
  });
});

describe("certain fixes", () => {
  const outdated = () => ({
    1: node("EmptyImage", { width: 32, height: 16, color: 0 }),
    2: node("SaveImage", { filename_prefix: "a", images: ["1", 0] }),
  });

  test("are applied on import when asked for", async () => {
    const server = await startTestServer();
    const pushed = await server.push("old", outdated(), { fix: true });
    expect(pushed).toMatchObject({ runnable: true, findings: [], fixed: [{ fix: { values: { batch_size: 1 } } }] });
  });

  test("make a new revision that runs, on the head that the caller saw", async () => {
    const server = await startTestServer();
    const { revision: head, runnable } = await server.push("old", outdated());
    expect([runnable, (await server.api.registry.fixes.query({ id: "old", ref: head })).length]).toEqual([false, 1]);
    const fix = (from) => server.api.registry.fix.mutate({ id: "old", branch: "main", head: from });
    const { revision } = await fix(head);
    expect(await server.api.registry.get.query({ id: "old" })).toMatchObject({ revision, findings: [] });
    expect((await server.run("old", { ref: "main" })).body.status).toBe("succeeded");
    expect([(await refusal(fix(head))).code, (await refusal(fix(revision))).code]).toEqual([
      "branch_moved",
      "conflict",
    ]);
  });

  test("respell a model by a backend's own list, in its parameter too, and follow a replaced input", async () => {
    const catalog = structuredClone({ ...bundledCatalog(), listsFiles: true });
    catalog.classes.ControlNetLoader.inputs[0].options = ["sd\\edges.pth"];
    const backend = await startBackend({ catalog });
    const server = await startTestServer({ comfy: [backend.url] });
    await server.backends();
    const prompt = {
      1: node("T2IAdapterLoader", { t2i_adapter_name: "sd/edges.pth" }),
      2: node("PreviewAny", { source: ["1", 0] }),
    };
    const { revision: head } = await server.push("edges", prompt, { mappings: ["net=1.t2i_adapter_name"] });
    await server.api.registry.fix.mutate({ id: "edges", branch: "main", head });
    const { body } = await server.request("/v1/templates/edges?ref=main");
    expect(body.prompt[1]).toMatchObject({
      class_type: "ControlNetLoader",
      inputs: { control_net_name: "sd\\edges.pth" },
    });
    expect(body.params).toMatchObject([{ default: "sd\\edges.pth", targets: [{ input: "control_net_name" }] }]);
  });
});
