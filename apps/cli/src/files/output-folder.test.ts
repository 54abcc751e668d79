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

test("one input's result may be named, but never as that input", async () => {
  const [input, result] = [join(await scratch(), "fox.json"), join(await scratch(), "new", "fox.ui.json")];
  await writeFile(input, "mine");
  expect(await (await openOutputFolder(result, [input]))(input, "result")).toBe(result);
  expect(await readFile(result, "utf8")).toBe("result");
  await expect((await openOutputFolder(input, [input]))(input, "result")).rejects.toThrow(/would replace the input/);
});
