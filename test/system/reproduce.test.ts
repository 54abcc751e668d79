import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { runCli } from "../support/cli.ts";
import { testPicture } from "../support/pictures.ts";
import { startGesso } from "../support/start-gesso.ts";

let gesso;
let run;
let zip;
const SMALL = ["--set", "width=64", "--set", "height=64", "--set", "steps=2", "--set", "seed=3"];
const at = (name) => join(gesso.folder.path, name);

beforeAll(async () => {
  gesso = await startGesso({ env: { GESSO_SANDBOX_STEP_MS: "10" } });
  run = (await gesso.cli("run", "text-to-image", ...SMALL, "--json")).json();
  zip = readFileSync(at((await gesso.cli("artifact", run.id)).stdout.trim()));
});
afterAll(() => gesso.stop());

describe("a run, from the command line", () => {
  it("is answered from the cache unless told otherwise, and its file leads back to it", async () => {
    const [again, fresh, found] = await Promise.all([
      gesso.cli("run", "text-to-image", ...SMALL),
      gesso.cli("run", "text-to-image", ...SMALL, "--no-cache", "--json"),
      gesso.cli("find", run.outputs[0].path),
    ]);
    expect([again.stderr.includes("stored result"), fresh.json().cached, found.stdout]).toEqual([
      true,
      false,
      `${run.id}\n`,
    ]);
    writeFileSync(at("other.png"), await testPicture());
    expect((await gesso.cli("find", "other.png")).status).toBe(1);
  });

  it("is reproduced, and compared with another", async () => {
    expect(await gesso.cli("reproduce", run.id)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(": identical"),
    });
    const other = await gesso.run("text-to-image", { inputs: { ...run.inputs, seed: 4 } });
    const { status, stdout } = await gesso.cli("compare", run.id, other.id);
    expect(status).toBe(1);
    expect(stdout).toMatch(/similarity 0\.\d{3}.*Inputs\n {2}seed: 3 → 4.*Graph.*seed 3 → 4.*Node times/s);
  });

  it("shows in the queue, and is canceled or timed out", async () => {
    const { id } = await gesso.run("text-to-image", { inputs: { steps: 9000 } }, 0);
    const behind = await gesso.run("text-to-image", { inputs: { steps: 9000 } }, 0);
    expect((await gesso.cli("queue")).stdout).toMatch(
      new RegExp(`now +${id}.*\n1 +${behind.id}.*\n1 running, 1 waiting`),
    );
    for (const each of [behind.id, id]) expect((await gesso.cli("cancel", each)).stdout).toBe(`${each} is canceled.\n`);
    const late = await gesso.cli("run", "text-to-image", "--set", "steps=9000", "--timeout", "1", "--json");
    expect([late.status, late.json().error.code]).toEqual([1, "timeout"]);
  });
});

describe("gesso verify", () => {
  let count = 0;
  /** With no data folder to find, it can reach no server. */
  const verify = (path, ...options) =>
    runCli(["verify", path, ...options], { cwd: gesso.folder.path, env: { GESSO_DATA: at("none") } });
  const verifyBytes = (bytes, ...options) => {
    const name = `artifact-${count++}.zip`;
    writeFileSync(at(name), bytes);
    return verify(name, ...options);
  };
  const changed = (change) => {
    const files = unzipSync(zip);
    change(files);
    return zipSync(files);
  };

  it("passes an artifact as downloaded, unpacked, or zipped again by a desktop", async () => {
    const files = Object.entries(unzipSync(zip));
    for (const [path, bytes] of files) {
      mkdirSync(dirname(at(`unpacked/${path}`)), { recursive: true });
      writeFileSync(at(`unpacked/${path}`), bytes);
    }
    const rezipped = zipSync({ run: { ...Object.fromEntries(files), ".DS_Store": zip }, "__MACOSX/run/._a": zip });
    const results = await Promise.all([
      verifyBytes(zip, "--json"),
      verify("unpacked", "--json"),
      verifyBytes(rezipped, "--json"),
    ]);
    const [{ sha256 }] = results.map((result) => result.json());
    for (const result of results)
      expect([result.status, result.json()]).toMatchObject([0, { ok: true, run: run.id, sha256 }]);
    const pinned = await Promise.all([sha256, "0".repeat(64)].map((hash) => verifyBytes(zip, "--sha256", hash)));
    expect(pinned.map(({ status }) => status)).toEqual([0, 1]);
  });

  it("names each file that was changed, removed or added, and a manifest that was edited", async () => {
    const edit = (files) =>
      Buffer.from(Buffer.from(files["manifest.json"]).toString().replace('"succeeded"', '"failed"'));
    const cases = [
      ["outputs/image.png changed", (files) => files["outputs/image.png"].reverse()],
      ["prompt.json missing", (files) => Reflect.deleteProperty(files, "prompt.json")],
      ["outputs/extra.png unlisted", (files) => Object.assign(files, { "outputs/extra.png": zip })],
      ["manifest.json contradicted", (files) => Object.assign(files, { "manifest.json": edit(files) })],
    ];
    const results = await Promise.all(cases.map(([, change]) => verifyBytes(changed(change), "--json")));
    const found = results.map((result) => [
      result.status,
      ...result.json().problems.map(({ path, code }) => `${path} ${code}`),
    ]);
    expect(found).toEqual(cases.map(([problem]) => [1, problem]));
  });

  it("refuses what is cut short or is no artifact", async () => {
    const results = await Promise.all(
      [zip.subarray(0, 500), zipSync({ "a.txt": zip })].map((bytes) => verifyBytes(bytes)),
    );
    expect(results).toMatchObject([
      { status: 2, stderr: expect.stringContaining("cut short") },
      { status: 2, stderr: expect.stringContaining("has no manifest.json") },
    ]);
  });
});
