import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { findRemedies } from "./find-remedies.ts";

const NONE = { packs: [], coreNodes: [], unknownNodes: [], models: [], embeddings: [], files: [], paidNodes: [] };
const remedyOf = (list, item) =>
  [...findRemedies({ ...NONE, [list]: [{ needed: true, uses: [], status: "missing", ...item }] }).values()][0];
const model = (fields) =>
  remedyOf("models", { name: "a.pt", folder: "loras", url: "https://models.test/a", ...fields });

test.each([
  [{ name: "kj", registryId: "kj" }, "comfy node install kj", { type: "pack", id: "kj" }],
  [{ name: "kj", registryId: "kj", outdated: true }, "comfy node update kj", null],
  [{ name: "a/b", repository: "a/b" }, "comfy node install https://github.com/a/b", null],
  [{ name: "Some-Folder" }, "comfy node install Some-Folder", null],
  [{ name: "x", registryId: "a; echo b" }, null, null],
  [{ name: "x", registryId: "--help" }, null, null],
])("the pack %j gets its command", (pack, command, install) => {
  expect(remedyOf("packs", pack)).toMatchObject({ command, install });
});

test.skipIf(process.platform === "win32")("a shell reads a model's name and address back as they were", () => {
  const url = "https://models.test/get/a%20b?type=Model&format=x;y#z";
  const { command } = model({ name: "my styles\\Ann's 水彩 (v2) & co.safetensors", url });
  const words = execFileSync("sh", ["-c", `comfy() { printf '%s\\n' "$@"; }; ${command}`], { encoding: "utf8" });
  expect(words.trim().split("\n").slice(2)).toEqual([
    ...["--url", url, "--relative-path", "models/loras/my styles"],
    ...["--filename", "Ann's 水彩 (v2) & co.safetensors"],
  ]);
});

test.each(["$(echo a)", "`echo a`", 'a" b', "a” b", "%PATH%", "a!b", "a\nb", "-a", "../a", "/a", "C:\\a"])(
  "the model name %j is put in no command",
  (name) => expect(model({ name }).command).toBeNull(),
);

test("a model is never placed among the packs, and one with no address leaves a gap to fill", () => {
  expect(model({ folder: "custom_nodes" })).toMatchObject({ command: null, install: null });
  expect(model({ url: undefined })).toMatchObject({ command: expect.stringContaining("--url ADDRESS"), install: null });
  expect(model({ status: "present" })).toBeUndefined();
});
