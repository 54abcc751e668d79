import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { startSandbox } from "@gesso/sandbox";
import { expect, onTestFinished, test } from "vitest";
import { runCli } from "../support/cli.ts";
import { textPrompt } from "../support/prompts.ts";
import { scratchFolder } from "../support/scratch.ts";
import { startGesso } from "../support/start-gesso.ts";

const KEY = `hf_${"aB3dE6gH9jK2mN5pQ8sT1vW4yZ7".repeat(2).slice(0, 34)}`;
const SOUND = JSON.stringify(textPrompt(), null, "\t").replace('"cfg": 7', '"cfg": 7.0').replaceAll("\n", "\r\n");
const OLD = SOUND.replace(/,\s*"batch_size": 1/, "");

function folderWith(files) {
  const { path, remove } = scratchFolder();
  onTestFinished(remove);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(path, name), content);
  return {
    path,
    read: (name) => readFileSync(join(path, name), "utf8"),
    validate: (...args) => runCli(["validate", ...args], { cwd: path }),
  };
}

test("--fix changes one line through a link, keeps the mode, and then leaves the file alone", async () => {
  const { path, read, validate } = folderWith({ "old.json": OLD });
  const file = join(path, "old.json");
  chmodSync(file, 0o640);
  symlinkSync(file, join(path, "link.json"));
  expect(await validate("link.json")).toMatchObject({ status: 1, stderr: "Add --fix to mend it.\n" });

  const fixed = await validate("link.json", "--fix");
  expect([fixed.status, read("old.json")]).toEqual([0, SOUND]);
  expect(fixed.stdout).toContain("EmptyLatentImage (#13): set batch_size to 1.");
  expect([lstatSync(join(path, "link.json")).isSymbolicLink(), statSync(file).mode & 0o777]).toEqual([true, 0o640]);

  const { ino } = statSync(file);
  expect((await validate("old.json", "--fix", "--json")).json()).toEqual({
    file: "old.json",
    ok: true,
    issues: [],
    fixed: [],
  });
  expect([statSync(file).ino, readdirSync(path)]).toEqual([ino, ["link.json", "old.json"]]);
});

test("--fix says what remains, and goes on past a file that cannot be read", async () => {
  const { validate } = folderWith({ "a.json": "{", "b.json": OLD.replace('"steps": 3', '"steps": 0') });
  const { status, stdout } = await validate("a.json", "b.json", "--fix", "--json");
  const report = JSON.parse(stdout.split("\n")[1]);
  expect([status, report.fixed.length, report.issues]).toMatchObject([
    2,
    1,
    [{ input: "steps", suggestion: { value: 1 } }],
  ]);
});

test("media is never rewritten, and needs --out", async () => {
  const text = Buffer.from(`\0prompt\0${OLD}`);
  const size = (length) => Buffer.from([0, 0, length >> 7, length & 127]);
  const mp3 = Buffer.concat([
    Buffer.from("ID3\x04\0\0"),
    size(text.length + 10),
    Buffer.from("TXXX"),
    size(text.length),
    Buffer.alloc(2),
    text,
  ]);
  const { path, read, validate } = folderWith({ "song.mp3": mp3 });
  for (const more of [[], ["--out", "song.mp3"]])
    expect(await validate("song.mp3", "--fix", ...more)).toMatchObject({
      status: 2,
      stdout: expect.stringContaining("--out"),
    });
  expect((await validate("song.mp3", "--fix", "--out", "song.json")).status).toBe(0);
  expect([JSON.parse(read("song.json")), readFileSync(join(path, "song.mp3"))]).toEqual([
    { prompt: textPrompt() },
    mp3,
  ]);
});

test("a key fails the check without being shown, until it is allowed or removed", async () => {
  const leaking = SOUND.replace("smudged", KEY).replace('"euler"', `"${KEY}"`);
  const { read, validate } = folderWith({ "a.json": leaking, "b.json": SOUND.replace("smudged", KEY) });
  const found = await validate("a.json", "--fix", "--json");
  expect([found.status, found.json().issues[0].code, read("a.json")]).toEqual([1, "secret_found", leaking]);
  expect(found.stdout + found.stderr).not.toContain(KEY.slice(3, 12));
  expect((await validate("b.json", "--allow-secrets")).status).toBe(0);
  expect((await validate("b.json", "--remove-secrets")).status).toBe(0);
  expect(read("b.json")).toBe(SOUND.replace("smudged", ""));
});

test("push refuses a key, removes it and fixes on request, and a pulled template is fixed in place", async () => {
  const gesso = await startGesso();
  onTestFinished(() => gesso.stop());
  const at = (name) => join(gesso.folder.path, name);
  writeFileSync(at("a.json"), OLD.replace("smudged", KEY));
  const push = (...flags) => gesso.cli("push", "a.json", "--id", "a", "-m", "Add", ...flags);
  expect(await push()).toMatchObject({ status: 2, stderr: expect.stringContaining("--remove-secrets") });
  expect((await push("--remove-secrets")).stderr).toContain("Add --fix");
  await gesso.cli("pull", "a@main", "--out", "old.gesso.json");
  expect((await push("--remove-secrets", "--fix", "--json")).json().runnable).toBe(true);

  expect((await gesso.cli("validate", "old.gesso.json", "--fix")).status).toBe(0);
  const { graph, params } = JSON.parse(readFileSync(at("old.gesso.json"), "utf8"));
  expect([graph.nodes[13].inputs.batch_size, params.length > 0]).toEqual([{ value: 1 }, true]);
});

test("a push that fails before it is read leaves no key on the server", async () => {
  const gesso = await startGesso();
  onTestFinished(() => gesso.stop());
  writeFileSync(join(gesso.folder.path, "a.json"), SOUND.replace("smudged", KEY));
  expect((await gesso.cli("push", "a.json", "--id", "Not an id", "-m", "Add")).status).toBe(2);
  const stored = readdirSync(gesso.folder.path, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const holders = stored.filter(({ parentPath, name }) => readFileSync(join(parentPath, name)).includes(KEY));
  expect(stored.some(({ name }) => name === "owner.token")).toBe(true);
  expect(holders.map(({ name }) => name)).toEqual(["a.json"]);
});

test("push names the model that a backend lacks", async () => {
  // Only the classes in use: a push passes over a backend that is slow to list its own, as a busy machine's would be.
  const used = Object.values(JSON.parse(SOUND)).map(({ class_type }) => [
    class_type,
    bundledCatalog().classes[class_type],
  ]);
  const catalog = structuredClone({ classes: Object.fromEntries(used), listsFiles: true });
  catalog.classes.CheckpointLoaderSimple.inputs[0].options = ["other.safetensors"];
  const backend = await startSandbox({ catalog });
  onTestFinished(() => backend.close());
  const gesso = await startGesso({ comfy: [backend.url] });
  onTestFinished(() => gesso.stop());
  writeFileSync(join(gesso.folder.path, "a.json"), SOUND);
  const { status, stderr } = await gesso.cli("push", "a.json", "--id", "a", "-m", "Add");
  expect([status, stderr]).toEqual([0, expect.stringContaining("lacks noise.safetensors")]);
});

test("several files end in a total", async () => {
  const { validate } = folderWith({ "a.json": SOUND, "b.json": OLD });
  expect((await validate("a.json", "b.json")).stderr).toContain("1 of 2 files are valid.");
});
