import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { runCli } from "../support/cli.ts";
import { scratchFolder } from "../support/scratch.ts";

const folder = scratchFolder();
afterAll(folder.remove);
const gesso = (...args) => runCli(args, { cwd: folder.path });
function file(name, document) {
  writeFileSync(join(folder.path, name), JSON.stringify(document));
  return name;
}

const loader = (ckpt_name) => ({ 1: { class_type: "CheckpointLoaderSimple", inputs: { ckpt_name } } });
const backend = file("backend.json", {
  CheckpointLoaderSimple: { input: { required: { ckpt_name: [["sd\\base.ckpt"]] } }, output: ["MODEL"] },
});

test("deps exits with 1 only when a real backend lacks something", async () => {
  const [there, gone] = [file("there.json", loader("sd/base.ckpt")), file("gone.json", loader("\u001b[2Jgone.ckpt"))];
  expect((await gesso("deps", there, "--catalog", backend)).status).toBe(0);
  const lacking = await gesso("deps", gone, "--catalog", backend);
  expect(lacking).toMatchObject({ status: 1, stdout: expect.stringContaining("✗ [2Jgone.ckpt  checkpoints  missing") });
  const listed = await gesso("deps", gone, "--json");
  expect([listed.status, listed.json()]).toMatchObject([0, { checked: false, models: [{ status: "unknown" }] }]);
});

test("schema describes what a catalog has, and refuses a strict one that is too large", async () => {
  const { additionalProperties } = (await gesso("schema", "--catalog", backend)).json();
  expect(additionalProperties.properties.class_type.enum).toEqual(["CheckpointLoaderSimple"]);
  expect(await gesso("schema", "--all", "--strict")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--class"),
  });
  expect((await gesso("schema", "--all", "--node", "KSampler")).status).toBe(2);
});

test("an answer to a workflow's strict schema becomes the body of a run", async () => {
  const workflow = file("blank.json", {
    1: { class_type: "EmptyImage", inputs: { width: 64, height: 32, batch_size: 1, color: 0 } },
    2: { class_type: "SaveImage", inputs: { images: ["1", 0], filename_prefix: "a" } },
  });
  expect((await gesso("schema", workflow, "--strict")).json().required).toEqual(["width", "height"]);
  const read = (answer) => gesso("schema", workflow, "--answer", file("answer.json", answer));
  expect((await read({ width: 128, height: null })).json()).toEqual({ inputs: { width: 128 } });
  expect(await read({ width: -1, height: null })).toMatchObject({ status: 1, stdout: "" });
});
