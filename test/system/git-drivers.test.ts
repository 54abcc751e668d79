import { spawnSync } from "node:child_process";
import { devNull } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli } from "../support/cli.ts";
import { editorFile, folderWith, withReader } from "../support/edited-files.ts";

const FILE = `art/it's "a" boat.json`;
const manifest = (fields = {}) => ({ name: "art", a: 1, b: 2, c: 3, d: 4, e: 5, ...fields });
const env = { GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: "1" };

/** A repository with the drivers installed, and these files committed. */
async function repository(files, ...options) {
  const folder = folderWith(files);
  const git = (...args) =>
    spawnSync("git", ["-c", "user.name=Ada", "-c", "user.email=ada@example.test", ...args], {
      cwd: folder.path,
      env: { PATH: process.env.PATH, ...env },
      encoding: "utf8",
    });
  const gesso = (args, cwd = ".") => runCli(["git", ...args], { cwd: join(folder.path, cwd), env });
  function commit(more) {
    folder.write(more);
    git("add", "-A");
    git("commit", "-m", "Edit");
  }
  function mergeEdits(ours, theirs) {
    git("switch", "-c", "other");
    commit(theirs);
    git("switch", "main");
    commit(ours);
    return git("merge", "other");
  }
  git("init", "-b", "main");
  await gesso(["install", ...options]);
  commit({});
  const valuesOf = (name, id) => JSON.parse(folder.read(name)).nodes.find((node) => node.id === id).widgets_values;
  return { ...folder, git, gesso, commit, mergeEdits, valuesOf };
}

test("installing keeps the user's lines and the chosen patterns, and changes nothing the second time", async () => {
  const own = "* text=auto\r\nmy?art/lock.json -diff";
  const { git, gesso, read } = await repository({ ".gitattributes": own }, "--pattern", "my art/*.json");
  const [attributes, config] = [read(".gitattributes"), read(".git/config")];
  expect(attributes.endsWith(`\r\n"my art/*.json" diff=gesso merge=gesso\r\n${own}`)).toBe(true);
  expect(git("check-attr", "diff", "--", "my art/a.json", "my art/lock.json", "a.json").stdout.match(/\w+$/gm)).toEqual(
    ["gesso", "unset", "unspecified"],
  );
  expect((await gesso(["install", "--json"])).json().changed).toBe(false);
  expect([read(".gitattributes"), read(".git/config")]).toEqual([attributes, config]);
});

test("git diff and git show speak of nodes, and other JSON stays a patch that applies", async () => {
  const { git, write, read, commit } = await repository({
    [FILE]: editorFile(),
    "package.json": manifest(),
    "old.json": editorFile({ seed: 1 }),
  });
  write({ [FILE]: editorFile({ steps: 9 }), "package.json": manifest({ e: 6 }) });
  expect(git("diff", "--", FILE).stdout).toContain("~ KSampler (#14) · steps 3 → 9");

  const edited = read("package.json");
  write({ patch: git("diff", "package.json").stdout });
  git("restore", "package.json");
  expect([git("apply", "patch").status, read("package.json")]).toEqual([0, edited]);

  git("rm", "old.json");
  expect(git("diff", "--staged").stdout).toMatch(/old.json deleted\n(- .*\n)*- KSampler \(#14\)/);
  commit({});
  const shown = git("show", "--", FILE, "package.json").stdout;
  expect(shown).toMatch(/KSampler \(#14\)\n( .*\n)*- {2}steps: 3\n\+ {2}steps: 9\n/);
  expect(shown).toContain('-  "e": 5\n+  "e": 6');
});

test("git merge keeps the nodes that both sides added, and merges other JSON by line", async () => {
  const foreign = (fields) => ({ nodes: [{ id: 1, type: "a" }], links: [], ...manifest(fields) });
  const { mergeEdits, read, valuesOf } = await repository({ [FILE]: editorFile(), "network.json": foreign() });
  const merged = mergeEdits(
    {
      [FILE]: withReader(editorFile({ seed: 6 }), "SaveImage", ["ours"]),
      "network.json": foreign({ a: 0 }),
      "same.json": editorFile(),
    },
    {
      [FILE]: withReader(editorFile({ steps: 9 }), "SaveImage", ["theirs"]),
      "network.json": foreign({ e: 0 }),
      "same.json": JSON.stringify(editorFile()),
    },
  );
  expect([merged.status, merged.stderr]).toEqual([0, ""]);
  expect([valuesOf(FILE, 21), valuesOf(FILE, 22), valuesOf(FILE, 14).slice(0, 3)]).toEqual([
    ["ours"],
    ["theirs"],
    [6, "fixed", 9],
  ]);
  expect(JSON.parse(read("network.json"))).toEqual(foreign({ a: 0, e: 0 }));
});

test("a conflict leaves a file that opens, and one command settles it", async () => {
  const { git, gesso, mergeEdits, read, valuesOf } = await repository({
    [FILE]: editorFile(),
    "package.json": manifest(),
    "broken.json": editorFile(),
  });
  const { status, stderr } = mergeEdits(
    {
      [FILE]: editorFile({ steps: 8 }),
      "package.json": manifest({ a: 7 }),
      "new.json": editorFile({ seed: 1 }),
      "broken.json": editorFile({ seed: 3 }),
    },
    {
      [FILE]: editorFile({ steps: 9, seed: 6 }),
      "package.json": manifest({ a: 8 }),
      "new.json": editorFile({ seed: 2 }),
      "broken.json": '{"last_node_id": 20, "nodes": [',
    },
  );
  expect(status).toBe(1);
  expect(stderr).toContain(`gesso git resolve 'art/it'\\''s "a" boat.json' --theirs`);
  expect(stderr).toMatch(/broken.json \(theirs\): .*\n(.*\n)*broken.json was left as ours/);
  expect([valuesOf(FILE, 14).slice(0, 3), valuesOf("broken.json", 14)[0]]).toEqual([[6, "fixed", 8], 3]);
  expect(read("package.json")).toContain("<<<<<<< ours");

  expect((await gesso(["resolve", FILE, "../new.json", "--theirs"], "art")).status).toBe(0);
  expect([valuesOf(FILE, 14).slice(0, 3), valuesOf("new.json", 14)[0]]).toEqual([[6, "fixed", 9], 2]);
  expect(git("diff", "--name-only", "--diff-filter=U").stdout).toBe("broken.json\npackage.json\n");
});
