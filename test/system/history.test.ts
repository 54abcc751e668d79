import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startGesso } from "../support/start-gesso.ts";

let home;
let away;
beforeAll(async () => {
  [home, away] = await Promise.all([startGesso(), startGesso()]);
});
afterAll(() => Promise.all([home?.stop(), away?.stop()]));

const at = (name) => join(home.folder.path, name);
const edit = (name, from, to, target = name) =>
  writeFileSync(at(target), readFileSync(at(name), "utf8").replace(from, to));
const values = async (server, ref = "main") => (await server.get(`/v1/templates/swatch?ref=${ref}`)).prompt[1].inputs;
const push = (file, ...more) => home.cli("push", file, "--id", "swatch", "-m", `Edit ${file}`, ...more);
const logOf = async (server) => (await server.cli("log", "swatch", "--all", "--json")).json();
const git = (...args) =>
  execFileSync("git", ["-c", "user.name=Ada", "-c", "user.email=ada@example.com", "-C", at("repo"), ...args], {
    encoding: "utf8",
  }).trim();

test("two people push from one pull, and a conflict exits 1 and says which side is which", async () => {
  const prompt = {
    1: { class_type: "EmptyImage", inputs: { width: 320, height: 160, batch_size: 1, color: 255 } },
    2: { class_type: "SaveImage", inputs: { filename_prefix: "swatch", images: ["1", 0] } },
  };
  writeFileSync(at("first <draft>.json"), JSON.stringify(prompt));
  await push("first <draft>.json", "--no-suggest");
  await home.cli("pull", "swatch@main", "--to", "api", "--out", "ann.json");
  edit("ann.json", '"color": 255', '"color": 2', "bob.json");
  edit("ann.json", '"width": 320', '"width": 640');
  await push("bob.json");
  expect((await push("ann.json")).stdout).toContain("Committed and merged");
  edit("ann.json", '"width": 640', '"width": 960');
  edit("ann.json", '"color": 255', '"color": 1');

  const refused = await push("ann.json", "--json");
  expect([refused.status, refused.json().conflicts]).toMatchObject([1, [{ node: "1", input: "color" }]]);
  expect(refused.stderr).toMatch(/--ours +to keep your file's value/);
  await push("ann.json", "--branch", "wide..ish");
  expect((await home.cli("branch", "merge", "swatch", "wide..ish", "--ours")).status).toBe(0);
  expect(await values(home)).toMatchObject({ width: 960, color: 2 });

  const [graph, blame, branches] = await Promise.all([
    home.cli("log", "swatch", "--graph"),
    home.cli("blame", "swatch", "color"),
    home.cli("branch", "swatch", "--json"),
  ]);
  expect(
    graph.stdout
      .trimEnd()
      .split("\n")
      .map((line) => line.replace(/ +\w{7} .*/, "")),
  ).toEqual(["●─╮", "│ ●", "●─┤", "│ ●", "● │", "●─╯"]);
  expect(blame.stdout).toMatch(/^Empty Image \(#1\) · color +2 \(was 255\) .* Edit bob.json\n$/);
  expect(branches.json()).toMatchObject([{ name: "main" }, { name: "wide..ish", ahead: 0, behind: 3 }]);
});

test("a plain file that undoes later work commits with a warning, and a revision is compared with a file", async () => {
  const send = (file) => home.cli("push", file, "--id", "plain", "-m", "Edit");
  edit("first <draft>.json", '"color":255', '"color":7', "later.json");
  edit("first <draft>.json", '"width":320', '"width":64', "v2.json");
  const { revision } = (await home.cli("push", "first <draft>.json", "--id", "plain", "-m", "First", "--json")).json();
  await send("later.json");
  const { status, stderr } = await send("v2.json");
  expect(status).toBe(0);
  expect(stderr).toMatch(new RegExp(`base is unknown.*color 7 → 255.*--base ${revision.slice(0, 7)}`, "s"));
  const compared = await home.cli("diff", "plain@main", "later.json", "--json");
  expect(
    compared
      .json()
      .changes.map(({ input }) => input)
      .sort(),
  ).toEqual(["color", "width"]);
  await home.cli("pull", "plain@main", "--out", "plain.gesso.json");
  expect((await home.cli("diff", "plain@main", "plain.gesso.json", "--json")).json()).toMatchObject({
    impact: null,
    layout: [],
  });
});

test("a history goes through Git to the same revisions, and tags approve only when trusted", async () => {
  await Promise.all([home.cli("approve", "swatch"), home.cli("label", "swatch@wide..ish", "staging")]);
  expect((await home.cli("git", "export", "swatch", "repo")).status).toBe(0);
  expect([git("status", "--short"), git("fsck", "--strict"), git("tag")]).toEqual(["", "", "approved\nstaging\nv1"]);
  expect(git("log", "--merges", "--format=%s")).toBe('Merge wide..ish into main\nMerge "Edit ann.json" into main');

  expect((await away.cli("git", "import", at("repo"))).stderr).toContain("nothing was approved");
  expect((await away.request("/v1/templates/swatch")).status).toBe(404);
  await away.cli("git", "import", at("repo"), "--approvals");
  const [sent, received] = await Promise.all([logOf(home), logOf(away)]);
  expect(received[0].versions[0].importedBy).toBe(sent[0].author);
  received[0].versions[0].importedBy = null;
  expect(received).toEqual(sent);
  const source = `/v1/templates/swatch/file?format=source&ref=${sent.at(-1).revision}`;
  expect(await away.bytes(source)).toEqual(readFileSync(at("first <draft>.json")));
});

test("commits made in Git come back as revisions, all or none, and never over diverged work", async () => {
  const before = await logOf(away);
  // An edit to the frozen prompt alone must not change what runs, even under the exported commit's trailers.
  edit("repo/frozen/prompt.json", '"batch_size": 1', '"batch_size": 9');
  git("commit", "-qa", "-C", "HEAD");
  edit("repo/swatch.gesso.json", '"value": 160', '"value": 480');
  git("commit", "-qam", "Taller");
  edit("repo/swatch.gesso.json", '"params"', '"parameters"');
  git("commit", "-qam", "Break it");
  const broken = await away.cli("git", "import", at("repo"));
  expect([broken.status, broken.stderr]).toEqual([2, expect.stringContaining(git("rev-parse", "--short=7", "HEAD"))]);
  expect(await logOf(away)).toEqual(before);

  git("reset", "-q", "--hard", "HEAD^");
  expect((await away.cli("git", "import", at("repo"), "--json")).json()).toMatchObject({ added: 2, madeInGit: 2 });
  expect(await values(away)).toMatchObject({ height: 480, batch_size: 1 });

  await home.cli("revert", "swatch@v1");
  const [imported, exported] = await Promise.all([
    home.cli("git", "import", "repo"),
    home.cli("git", "export", "swatch", "repo"),
  ]);
  expect([imported.status, imported.stderr, exported.status]).toEqual([2, expect.stringContaining("--prefix"), 2]);
  await home.cli("git", "import", "repo", "--prefix", "git/");
  await home.cli("branch", "merge", "swatch", "git/main");
  const taller = git("rev-parse", "HEAD");
  await home.cli("git", "export", "swatch", "repo");
  expect([git("rev-parse", "HEAD^2"), git("status", "--short"), existsSync(at("repo/source"))]).toEqual([
    taller,
    "",
    false,
  ]);
  expect(await values(home)).toMatchObject({ width: 640, height: 480 });
});

test("a commit that leaves a parameter no place is imported without it, and says so", async () => {
  const template = JSON.parse(readFileSync(at("repo/swatch.gesso.json"), "utf8"));
  const [node, input] = ["1", "width"];
  template.params = [{ name: "width", type: "int", default: 64, targets: [{ node, input }] }];
  writeFileSync(at("repo/swatch.gesso.json"), JSON.stringify(template));
  git("commit", "-qam", "Expose the width");
  template.graph.nodes[9] = { class: "PrimitiveInt", inputs: { value: { value: 64 } } };
  template.graph.layout.nodes[9] = { x: 0, y: 400, width: 200, height: 80 };
  template.graph.nodes[node].inputs[input].link = { node: "9", output: 0 };
  writeFileSync(at("repo/swatch.gesso.json"), JSON.stringify(template));
  git("commit", "-qam", "Wire the width");
  const { status, stderr } = await away.cli("git", "import", at("repo"));
  expect([status, stderr]).toEqual([0, expect.stringMatching(/imported without width: .* is now wired/)]);
});
