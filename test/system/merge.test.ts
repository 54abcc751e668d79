import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { editorFile, folderWith, templateFile, withReader } from "../support/edited-files.ts";
import { pictureOf } from "../support/picture-of.ts";
import { textPrompt } from "../support/prompts.ts";

function threeFiles(base, ours, theirs) {
  const folder = folderWith({ base, ours, theirs });
  return { ...folder, merge: (...args) => folder.gesso("merge", "base", "ours", "theirs", ...args) };
}

test("only the other side's values change in our file, whatever its encoding, also on an unknown node", async () => {
  const spell = (options) => {
    const text = JSON.stringify(editorFile({ seed: 6, ...options }), null, "\t").replace(/\t7,/, "\t7.0,");
    return Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");
  };
  const { merge, bytes } = threeFiles(
    editorFile(),
    spell({ custom: ["hard", 1] }),
    editorFile({ steps: 9, custom: ["soft", 2] }),
  );
  expect((await merge("--out", "ours")).status).toBe(0);
  expect(bytes("ours").toString("utf16le")).toBe(spell({ steps: 9, custom: ["hard", 2] }).toString("utf16le"));
});

test("nodes and links that both sides added under one id are added after ours", async () => {
  const ours = withReader(editorFile(), "PreviewImage");
  const { merge, read } = threeFiles(editorFile(), ours, withReader(editorFile(), "SaveImage", ["copy"]));
  await merge("--out", "merged.json");
  const { nodes, links, last_node_id, last_link_id } = JSON.parse(read("merged.json"));
  expect([last_node_id, last_link_id]).toEqual([22, ours.last_link_id + 1]);
  expect(links).toEqual([...ours.links, [last_link_id, 15, 0, 22, 0, "IMAGE"]]);
  expect(nodes.map(({ id }) => id)).toEqual([...ours.nodes.map(({ id }) => id), 22]);
  expect(nodes.at(-1)).toMatchObject({ type: "SaveImage", widgets_values: ["copy"], inputs: [{ link: last_link_id }] });
});

test("a conflict writes nothing until a side is chosen, and a prompt stays a prompt with its notes", async () => {
  const { path, merge, read } = threeFiles(textPrompt(), textPrompt({ steps: 8, seed: 1 }), {
    ...textPrompt({ steps: 9 }),
    extra: { by: "Ada" },
  });
  const before = read("ours");
  const { status, json } = await merge("--out", "ours", "--json");
  expect([status, json().conflicts]).toMatchObject([1, [{ kind: "value", node: "14", input: "steps" }]]);
  expect([read("ours"), readdirSync(path)]).toEqual([before, ["base", "ours", "theirs"]]);

  expect((await merge("--out", "ours", "--theirs")).stdout).toContain("steps: took theirs, 9");
  expect(JSON.parse(read("ours"))).toEqual({ ...textPrompt({ steps: 9, seed: 1 }), extra: { by: "Ada" } });
});

test("template files merge part by part", async () => {
  const presets = [{ name: "fast", values: { steps: 2 } }];
  const { merge, read } = threeFiles(
    templateFile(),
    templateFile({ max: 10 }),
    templateFile({ label: "Steps" }, { presets }),
  );
  await merge("--out", "ours");
  expect(JSON.parse(read("ours"))).toEqual(templateFile({ max: 10, label: "Steps" }, { presets }));
});

test("files of different kinds are refused", async () => {
  const { status, stderr } = await threeFiles(editorFile(), editorFile(), textPrompt()).merge("--out", "ours");
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining("theirs is an API prompt, so a merge would lose notes"),
  ]);
});

test("pictures merge into a new file, and are never overwritten", async () => {
  const [base, ours, theirs] = await Promise.all(
    [{}, { seed: 1 }, { steps: 9 }].map((edit) => pictureOf({ prompt: textPrompt(edit) })),
  );
  const { merge, bytes, read } = threeFiles(base, ours, theirs);
  const results = await Promise.all(["ours", "new.png", "new.json"].map((out) => merge("--out", out)));
  expect([results.map(({ status }) => status), bytes("ours")]).toEqual([[2, 2, 0], ours]);
  expect(JSON.parse(read("new.json"))).toEqual(textPrompt({ seed: 1, steps: 9 }));
});
