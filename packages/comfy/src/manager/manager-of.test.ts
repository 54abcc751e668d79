import { expect, test } from "vitest";
import { answer, fakeComfy } from "../testing/fake-comfy.ts";

const model = { url: "https://models.example/a.safetensors", folder: "loras", name: "sub/a.safetensors" };

async function withManager(root, version) {
  const fake = await fakeComfy();
  fake.routes[`GET ${root}/manager/version`] = () => version;
  fake.routes[`POST ${root}/manager/queue/`] = () => "";
  const backend = fake.client();
  const posts = () => fake.requests.filter(({ line }) => line.startsWith("POST"));
  const posted = () => posts().map(({ line, body }) => [line.slice("POST ".length), JSON.parse(body)]);
  return { fake, backend, manager: backend.manager, posted };
}

test("with no Manager, packs are unknown and installing says what to do", async () => {
  const { manager, inspection } = (await fakeComfy()).client();
  expect([await manager.version(), await inspection.packs()]).toEqual([null, null]);
  await expect(manager.installPack({ id: "a" })).rejects.toMatchObject({ code: "unsupported" });
});

test("packs that are turned off are left out, and an unknown version is null", async () => {
  const { fake, backend } = await withManager("", "V3.41");
  fake.routes["GET /customnode/installed"] = () => ({
    a: { ver: "1.0.0", cnr_id: "pack-a", enabled: true },
    b: { ver: "unknown", cnr_id: "", enabled: true },
    c: { ver: "1.0.0", enabled: false },
  });
  expect(await backend.inspection.packs()).toEqual([
    { name: "a", id: "pack-a", version: "1.0.0" },
    { name: "b", id: null, version: null },
  ]);
});

test("Manager 3 is given a pack and started, by GET where it takes no POST", async () => {
  const { fake, manager, posted } = await withManager("", "V3.30");
  fake.routes = { "POST /manager/queue/start": answer(405), "GET /manager/queue/start": () => "", ...fake.routes };
  await manager.installPack({ id: "pack-a", version: "1.2.0" });
  expect(posted()[0]).toMatchObject(["/manager/queue/install", { id: "pack-a", selected_version: "1.2.0" }]);
  expect(fake.lines().at(-1)).toBe("GET /manager/queue/start");
});

test("Manager 4 is given tasks and started", async () => {
  const { manager, posted } = await withManager("/v2", "4.2.2");
  await manager.installPack({ id: "pack-a" });
  await manager.installModel(model);
  expect(posted()).toMatchObject([
    ["/v2/manager/queue/task", { kind: "install", params: { id: "pack-a", selected_version: "latest" } }],
    ["/v2/manager/queue/start", {}],
    ["/v2/manager/queue/install_model", { url: model.url, save_path: "loras/sub", filename: "a.safetensors" }],
    ["/v2/manager/queue/start", {}],
  ]);
});

test("a refusal by the security level is reported, though Manager 4 tells only its console", async () => {
  const [three, four] = [await withManager("", "V3.41"), await withManager("/v2", "4.2.2")];
  three.fake.routes["POST /manager/queue/"] = answer(403);
  four.fake.routes["GET /internal/logs/raw"] = () => ({
    entries: four.posted().map((_, t) => ({ t: `${t}`, m: "ERROR: this needs another security_level\n" })),
  });
  for (const { manager } of [three, four])
    await expect(manager.installPack({ id: "a" })).rejects.toThrow(/security level/);
});

test("only a release from the registry, and a file inside a model folder, are asked for", async () => {
  const { manager, posted } = await withManager("/v2", "4.2.2");
  for (const pack of [{ id: "https://git.example/a" }, { id: "a", version: "nightly" }])
    await expect(manager.installPack(pack)).rejects.toMatchObject({ code: "refused" });
  for (const change of [{ name: "../a.safetensors" }, { folder: "custom_nodes" }, { url: "file:///a" }])
    await expect(manager.installModel({ ...model, ...change })).rejects.toMatchObject({ code: "refused" });
  expect(posted()).toEqual([]);
});

test("progress counts alike on both, and Manager 4's idle worker is not busy", async () => {
  const [three, four] = [await withManager("", "V3.41"), await withManager("/v2", "4.2.2")];
  three.fake.routes["GET /manager/queue/status"] = () => ({ done_count: 1, total_count: 2, is_processing: true });
  expect(await three.manager.progress()).toEqual({ isBusy: true, done: 1, total: 2 });
  const task = (client_id, status_str, result) => ({ client_id, result, status: { status_str } });
  const history = { a: task("gesso", "error", "No."), b: task("gesso", "success", ""), c: task("other", "error", "") };
  const status = { done_count: 3, total_count: 0, pending_count: 0, is_processing: true };
  Object.assign(four.fake.routes, {
    "GET /v2/manager/queue/status": () => status,
    "GET /v2/manager/queue/history": () => ({ history }),
  });
  expect(await four.manager.progress()).toEqual({ isBusy: false, done: 3, total: 3, failures: ["No."] });
});

test.each([
  ["ours", 1],
  ["someone else's", 0],
])("a task of %s that Manager 4 left waiting gets %i starts", async (_name, ours) => {
  const { fake, manager, posted } = await withManager("/v2", "4.2.2");
  fake.routes["GET /v2/manager/queue/status"] = ({ url }) => ({ total_count: 1, pending_count: url.search ? ours : 1 });
  expect(await manager.progress()).toMatchObject({ isBusy: ours === 1 });
  expect(posted()).toHaveLength(ours);
});

test("a restart that cuts its own reply has worked, and is asked for once", async () => {
  const { fake, manager } = await withManager("/v2", "4.2.2");
  fake.routes["POST /v2/manager/reboot"] = (_request, response) => void response.destroy();
  await manager.restart();
  expect(fake.count("POST /v2/manager/reboot")).toBe(1);
});
