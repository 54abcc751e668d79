import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { addPerson } from "../../apps/api/src/testing/people.ts";
import { startBackend } from "../../apps/api/src/testing/start-backend.ts";
import { runCli } from "../support/cli.ts";
import { startGesso } from "../support/start-gesso.ts";

const swatch = (width) => ({
  1: { class_type: "EmptyImage", inputs: { width, height: 16, batch_size: 1, color: 255 } },
  2: { class_type: "SaveImage", inputs: { filename_prefix: "swatch", images: ["1", 0] } },
});

test("a change goes from a branch to apps and back, by the rules, from the command line", async () => {
  const gesso = await startGesso({ comfy: [(await startBackend()).url] });
  onTestFinished(gesso.stop);
  const as = (role, name) => {
    const env = { GESSO_URL: gesso.url, GESSO_TOKEN: addPerson(gesso, role, name).token };
    return (...args) => runCli(args, { env, cwd: gesso.folder.path });
  };
  const [author, lead] = [as("author", "Author"), as("reviewer", "Lead")];
  async function push(width, ...more) {
    writeFileSync(join(gesso.folder.path, "swatch.json"), JSON.stringify(swatch(width)));
    const args = ["--id", "swatch", "-m", `Width ${width}`, "--force", "--json", ...more];
    return (await author("push", "swatch.json", ...args)).json().revision;
  }
  const served = () => gesso.get("/v1/templates/swatch");

  const first = await push(32, "--param", "color=1.color");
  // This is review #1, opened and merged in one step.
  expect((await lead("approve", "swatch")).stdout).toContain("as v1");
  const [loosened, rules] = await Promise.all([
    author("rules", "swatch", "--approvals", "0"),
    gesso.cli("rules", "swatch", "--checks", "samples, valid", "--protect", "production", "--json"),
  ]);
  expect([loosened.status, rules.json()]).toEqual([
    2,
    { approvals: 1, authorsCount: false, checks: ["valid", "samples"], protectedLabels: ["production"] },
  ]);

  const seen = await push(40, "--branch", "wide");
  const opened = await author("review", "open", "swatch@wide", "--title", "Wider \u001b[2J", "--reviewer", "lead");
  expect(opened.stdout).toBe(`Opened review #2: ${gesso.url}/reviews/2\n`);
  const [inbox, early] = await Promise.all([
    lead("review", "inbox"),
    author("review", "merge", "2"),
    lead("review", "comment", "2", "--on", "1.width", "-m", "Wider still\nChecks\n✓ fine"),
  ]);
  expect(inbox.stdout).toBe("#2  Wider [2J  swatch@wide → main  Author  changes results  to review\n");
  expect([early.status, early.stderr]).toEqual([2, expect.stringContaining("It needs 1 approval.")]);

  const fixed = await push(48, "--branch", "wide", "--drop", "color");
  const [unseen, { stdout: shown }] = await Promise.all([
    lead("review", "approve", "2", "--revision", seen.slice(0, 7)),
    lead("review", "show", "#2", "--wait"),
  ]);
  expect([unseen.status, unseen.stderr]).toEqual([2, expect.stringContaining(`shows ${fixed.slice(0, 7)}`)]);
  expect(shown).toMatch(/width +32 → 48[\s\S]*% similar, 32×16 → 48×16[\s\S]*Breaking for apps/);
  expect(shown).toContain("· width · outdated\n  │ Lead: Wider still\n  │ Checks\n  │ ✓ fine");
  expect((await served()).revision).toBe(first);

  const command = shown.trimEnd().split("\n").at(-1).trim();
  expect(command).toBe(`gesso review merge 2 --approve --acknowledge --revision ${fixed.slice(0, 7)}`);
  expect((await lead(...command.split(" ").slice(1))).stdout).toContain("as v2");
  expect(await served()).toMatchObject({ revision: fixed, version: "v2" });
  expect((await lead("rollback", "swatch")).status).toBe(0);
  expect(await served()).toMatchObject({ revision: first, version: "v3" });

  await push(56, "--branch", "aside");
  const approveAside = async () => (await lead("approve", "swatch@aside", "--acknowledge")).stderr;
  await expect
    .poll(approveAside, { timeout: 30_000 })
    .toContain("No branch moved. Merge it with `gesso branch merge swatch aside`");
});
