import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runCli } from "../support/cli.ts";
import { startGesso } from "../support/start-gesso.ts";

const swatch = (color) => ({
  1: { class_type: "EmptyImage", inputs: { width: 32, height: 16, batch_size: 1, color } },
  2: { class_type: "SaveImage", inputs: { filename_prefix: "swatch", images: ["1", 0] } },
});

test("a token runs what is approved, is told of a withdrawal and ends when revoked, and the log has it all", async () => {
  const gesso = await startGesso({ env: { GESSO_SANDBOX_STEP_MS: "0" } });
  onTestFinished(() => gesso.stop());
  const { cli, folder } = gesso;
  const push = (color) => {
    writeFileSync(join(folder.path, "swatch.json"), JSON.stringify(swatch(color)));
    return cli("push", "swatch.json", "--id", "swatch", "-m", "Colour");
  };
  await push(1);
  await cli("approve", "swatch");
  await push(2);

  const made = await cli("token", "create", "=Shop", "--template", "swatch", "--expires", "30d");
  expect(made.stdout).toMatch(/^gesso_\S+\n$/);
  const token = made.stdout.trim();
  const asApp = (...args) => runCli(args, { cwd: folder.path, env: { GESSO_URL: gesso.url, GESSO_TOKEN: token } });
  const refusal = (text) => ({ status: 2, stdout: "", stderr: expect.stringContaining(text) });
  expect((await asApp("run", "swatch", "--json")).json()).toMatchObject({ status: "succeeded", version: "v1" });
  expect(await asApp("pull", "swatch@main")).toMatchObject(refusal("only revisions that have been approved"));
  expect(await asApp("approve", "swatch")).toMatchObject(refusal("is an app's token"));

  const [listed] = (await cli("token", "list", "--json")).json();
  expect(listed).toMatchObject({ name: "=Shop", templates: ["swatch"], lastUsedAt: expect.any(String) });
  expect(Math.round((Date.parse(listed.expiresAt) - Date.parse(listed.createdAt)) / 86_400_000)).toBe(30);
  expect(JSON.stringify(listed)).not.toContain(token);

  expect(await cli("withdraw", "swatch@v1")).toMatchObject(refusal("Say why"));
  const withdrawn = await cli("withdraw", "swatch@v1", "-m", "Its licence \u001b[31mended");
  expect(withdrawn).toMatchObject({ status: 0, stderr: expect.stringContaining("apps now get nothing") });
  const refused = await asApp("pull", "swatch");
  expect(refused).toMatchObject(refusal("swatch@v1 was withdrawn: Its licence"));
  await cli("withdraw", "swatch@v1", "--undo");
  expect((await asApp("pull", "swatch")).json().id).toBe("swatch");

  await cli("token", "revoke", listed.id);
  expect(await asApp("pull", "swatch")).toMatchObject({ status: 2, stdout: "" });
  expect((await cli("token", "list", "--all")).stdout).toMatch(/=Shop .* revoked/);

  const table = (await cli("audit", "--action", "approval", "--template", "swatch")).stdout;
  expect(table.match(/approval\.\w+/g)).toEqual(["approval.reinstate", "approval.withdraw", "approval.approve"]);
  expect(table + refused.stderr).not.toContain("\u001b");
  const csv = (await cli("audit", "--action", "token", "--format", "csv")).stdout;
  expect(csv.match(/"token\.\w+"/g)).toEqual(['"token.revoke"', '"token.create"']);
  expect(csv).not.toContain(token);
  expect(await cli("audit", "--since", "lately")).toMatchObject(refusal("since"));
});
