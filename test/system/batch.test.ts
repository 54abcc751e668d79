import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startGesso } from "../support/start-gesso.ts";

let gesso;
beforeAll(async () => {
  gesso = await startGesso({ env: { GESSO_SANDBOX_STEP_MS: "0" } });
});
afterAll(() => gesso?.stop());

const at = (...path) => join(gesso.folder.path, ...path);

test("a spreadsheet that names pictures is checked, run and saved, and its runs can be found, pinned and freed", async () => {
  const { cli } = gesso;
  mkdirSync(at("job", "art"), { recursive: true });
  await sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } }).toFile(at("job", "art", "clé.png"));
  const save = (...lines) =>
    writeFileSync(at("job", "rows.csv"), `\uFEFF${["Image\tWidth", ...lines].join("\r\n")}`, "utf16le");
  const batch = (...more) => cli("batch", "resize-image", "--csv", "job/rows.csv", "--set", "height=16", ...more);

  save("art\\clé.png\t24", "gone.png\t32");
  expect(await batch()).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("Line 3: gone.png") });
  save("art\\clé.png\t24", "art/clé.png\t32");
  const { status, json } = await batch("--out", "done", "--json");
  const [first, second] = json().runs;
  expect([status, readdirSync(at("done"))]).toEqual([0, ["1-image.png", "2-image.png", "results.csv", "sheet.png"]]);
  expect(await sharp(at(second.outputs[0].path)).metadata()).toMatchObject({ width: 32, height: 16 });

  await cli("pin", first.run);
  expect((await cli("prune", "--older-than", "0", "--json")).json()).toMatchObject({ runs: 1 });
  expect((await cli("runs", "--text", "CLÉ", "--caller", "me", "--json")).json()).toMatchObject([
    { id: second.run, freed: true },
    { id: first.run, freed: false, pinned: true },
  ]);
  expect((await cli("usage", "resize-image")).stdout).toMatch(/^resize-image +2 +0 +0/m);
});

test("a grid's dry run lists its rows, and a failed run is a finding", async () => {
  const grid = ["--grid", "prompt=a key, brass", "--grid", "prompt=a lock", "--grid", "steps=1..2"];
  expect((await gesso.cli("batch", "text-to-image", ...grid, "--dry-run")).stdout).toBe(
    "#  prompt        steps\n1  a key, brass  1\n2  a key, brass  2\n3  a lock        1\n4  a lock        2\n",
  );
  writeFileSync(at("sizes.jsonl"), '{"width": 64, "height": 64}\n{"width": 16384, "height": 16384}\n');
  const { status, stdout, stderr } = await gesso.cli(
    "batch",
    "text-to-image",
    "--list",
    "sizes.jsonl",
    "--out",
    "sizes",
  );
  expect([status, stdout.split("\n")[0]]).toEqual([1, join("sizes", "1-image.png")]);
  expect(stderr).toMatch(/Run 2: .*\n1 of 2 done, 1 failed.*gesso batch retry batch_/s);
});
