import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openOutputFolder } from "./output-folder.ts";

async function scratch() {
  const folder = await mkdtemp(join(tmpdir(), "gesso-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

test("a result never replaces an input", async () => {
  const folder = await scratch();
  const input = join(folder, "fox.json");
  await writeFile(input, "mine");
  const write = await openOutputFolder(folder, ["fox.png", input]);
  await expect(write("fox.png", "result")).rejects.toThrow(/would replace the input/);
  expect(await readFile(input, "utf8")).toBe("mine");
});

test("two inputs of one name do not share a result", async () => {
  const write = await openOutputFolder(join(await scratch(), "new"), ["a/fox.png", "b/fox.webp"]);
  const path = await write("a/fox.png", "first");
  await expect(write("b/fox.webp", "second")).rejects.toThrow(/the result of a\/fox.png/);
  expect(await readFile(path, "utf8")).toBe("first");
});
