import { expect, test } from "vitest";
import { editorFile, folderWith, KEY, templateFile } from "../support/edited-files.ts";
import { pictureOf } from "../support/picture-of.ts";
import { textPrompt } from "../support/prompts.ts";

test("a terminal gets signs, a word diff and the outputs that are reached, also with unknown nodes", async () => {
  const after = editorFile({ text: "a red paper boat", steps: 9, custom: ["soft", 2] });
  const { status, stdout, stderr } = await folderWith({ "a.json": editorFile(), "b.json": after }).gesso(
    "diff",
    "a.json",
    "b.json",
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(/~ KSampler \(#14\) · steps 3 → 9 .*reaches SaveImage #16/);
  expect(stdout).toMatch(/a ?\{\+ ?red ?\+\} ?paper boat/);
  expect(stdout).toContain("FilmGrain (#20) · value 2 1 → 2");
  expect(stderr).toMatch(/FilmGrain.*--catalog/);
});

test("a moved node is no finding, and a picture is compared with a UTF-16 prompt", async () => {
  const moved = editorFile();
  moved.nodes[1].pos = [999, 999];
  const { gesso } = folderWith({
    "a.json": editorFile(),
    "moved.json": moved,
    "logo@2x.png": await pictureOf({ prompt: textPrompt() }),
    "api.json": Buffer.from(`\uFEFF${JSON.stringify(textPrompt({ seed: 6 }))}`, "utf16le"),
  });
  const [layout, mixed] = await Promise.all([
    gesso("diff", "a.json", "moved.json", "--json"),
    gesso("diff", "logo@2x.png", "api.json", "--json"),
  ]);
  expect([layout.status, layout.json()]).toMatchObject([0, { changes: [], layout: [{ type: "position" }] }]);
  expect([mixed.status, mixed.json().changes]).toMatchObject([
    1,
    [{ type: "value", node: "14", input: "seed", from: 5, to: 6 }],
  ]);
});

test("Markdown keeps a prompt as text, and pings nobody", async () => {
  const text = "a <img src=x> [boat](http://x.test) @all #1 `code`\n# heading \u001b[2J";
  const { gesso } = folderWith({ "a.json": textPrompt(), "b.json": textPrompt({ text }) });
  const { stdout } = await gesso("diff", "a.json", "b.json", "--format", "markdown");
  expect(stdout).toContain("<del>paper");
  expect(stdout).toContain("\\<img src=x\\>");
  for (const live of ["@all", "#1", "http://", "[boat]", "\n# heading", "\u001b"]) expect(stdout).not.toContain(live);
});

test("template files get their class, and no key is shown", async () => {
  const { gesso } = folderWith({
    "a.json": templateFile(),
    "b.json": templateFile({ max: 10, help: `Ask with ${KEY} first` }),
  });
  const [text, json] = await Promise.all([
    gesso("diff", "a.json", "b.json"),
    gesso("diff", "a.json", "b.json", "--json"),
  ]);
  expect(text.stdout).toMatch(/breaking +~ Parameter steps · max none → 10/);
  expect([json.status, json.json().impact, json.json().template.length]).toEqual([0, "breaking", 2]);
  expect(text.stdout + json.stdout).not.toContain(KEY.slice(0, 12));
});

test("a file that cannot be read is named", async () => {
  const { status, stderr } = await folderWith({ "a.json": textPrompt(), "b.json": "{}" }).gesso(
    "diff",
    "a.json",
    "b.json",
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining("b.json: This is an empty object")]);
});
