import { execFile, execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it, onTestFinished } from "vitest";
import { ROOT } from "../support/cli.ts";
import { pixels } from "../support/pictures.ts";
import { scratchFolder } from "../support/scratch.ts";
import { startGesso } from "../support/start-gesso.ts";

// pnpm hands its own settings down as npm's, where they would point back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|nodedir))|NODE_PATH$)/.test(name)),
);
// Where SQLite has to be compiled, optimising it would take most of this test's time.
const quick = { ...env, CFLAGS: "-O0", CXXFLAGS: "-O0", JOBS: "max" };
const npm = async (cwd, ...args) => (await promisify(execFile)("npm", args, { cwd, env: quick })).stdout;

/** Puts the checkout's SQLite where its installer looks before it downloads or compiles one. */
function offerPrebuiltSqlite(folder) {
  const built = join(ROOT, "node_modules/better-sqlite3");
  const { version } = JSON.parse(readFileSync(join(built, "package.json"), "utf8"));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  execFileSync("tar", ["-czf", join(folder, name), "-C", built, "build/Release/better_sqlite3.node"]);
  quick.npm_config_better_sqlite3_local_prebuilds = folder;
}

it("the packed tarball, installed in an empty folder, serves the app and runs a template", async () => {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  const [{ filename }] = JSON.parse(
    await npm(ROOT, "pack", "--ignore-scripts", "--json", "--pack-destination", folder.path),
  );
  writeFileSync(join(folder.path, "package.json"), "{}");
  offerPrebuiltSqlite(folder.path);
  await npm(folder.path, "install", "--no-audit", "--no-fund", `./${filename}`);
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(await npm(folder.path, "exec", "--no", "--", "gesso", "--version")).toBe(`${version}\n`);

  const gesso = await startGesso({ folder, bin: join(folder.path, "node_modules/.bin/gesso") });
  onTestFinished(gesso.stop);
  const script = /src="(\/assets\/[^"]+)"/.exec(await (await fetch(gesso.url)).text())[1];
  expect((await fetch(gesso.url + script)).headers.get("content-type")).toContain("javascript");
  const { stdout } = await gesso.cli("run", "game-asset", "--set", "prompt=a brass key");
  expect(await pixels(join(folder.path, stdout.trim()))).toMatchObject({ width: 768, height: 1024 });

  // The pipeline's worker and the OCR engine are found from the installed bundle.
  const icon = (
    await gesso.cli("run", "app-icon", "--set", "steps=1", "--name", "Boat", "--out", "icon", "--json")
  ).json();
  expect(icon).toMatchObject({ status: "succeeded", gates: [{ gate: "not-blank" }, { gate: "text" }] });
  const largest = join(folder.path, "icon/android/drawable-xxxhdpi/boat.png");
  expect(await pixels(largest)).toMatchObject({ width: 192, height: 192 });
});
