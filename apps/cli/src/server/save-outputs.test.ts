import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, sep } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { saveOutputs } from "./save-outputs.ts";

const server = { url: "", rest: async (url) => new Response(url) };
const file = (name, filename, content) => ({
  name,
  filename,
  url: content,
  contentType: filename.endsWith(".json") ? "application/json" : "image/png",
  sha256: createHash("sha256").update(content).digest("hex"),
});

it("keeps a sheet's JSON beside the atlas that it names, and overwrites neither", async () => {
  const folder = mkdtempSync(join(tmpdir(), "gesso-cli-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const save = async (picture, under = "") => {
    const sheet = [file("walk", `${under}walk.png`, picture), file("walk", `${under}walk.json`, "frames")];
    const paths = await saveOutputs(server, [...sheet, file("icon", "icon.png", picture)], folder);
    expect(paths.map((path) => readFileSync(path, "utf8"))).toEqual([picture, "frames", picture]);
    return paths.map((path) => relative(folder, path).replaceAll(sep, "/"));
  };
  expect(await save("fox")).toEqual(["walk.png", "walk.json", "icon.png"]);
  expect(await save("owl")).toEqual(["walk-2/walk.png", "walk-2/walk.json", "icon-2.png"]);
  expect(await save("fox")).toEqual(["walk.png", "walk.json", "icon.png"]);
  expect(await save("fox", "7/")).toEqual(["7/walk.png", "7/walk.json", "icon.png"]);
  await expect(save("fox", "../")).rejects.toThrow("would lie outside");
});
