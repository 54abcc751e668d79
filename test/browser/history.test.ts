import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { browserTestsRun } from "./support/chromium.ts";
import { useApp } from "./support/use-app.ts";

describe.runIf(browserTestsRun)("history", () => {
  const app = useApp();
  const colorOn = async (ref) => (await app.gesso.get(`/v1/templates/swatch?ref=${ref}`)).prompt[1].inputs.color;
  async function push(message, values, ...options) {
    const prompt = {
      1: { class_type: "EmptyImage", inputs: { width: 32, height: 16, batch_size: 1, color: 255, ...values } },
      2: { class_type: "SaveImage", inputs: { filename_prefix: "swatch", images: ["1", 0] } },
    };
    writeFileSync(join(app.gesso.folder.path, "swatch.json"), JSON.stringify(prompt));
    await app.gesso.cli("push", "swatch.json", "--id", "swatch", "-m", message, ...options);
  }
  beforeAll(async () => {
    await push("First", {}, "--param", "width=1.width");
    await app.gesso.cli("approve", "swatch");
    await push("Darker, as <b>Ann</b> asked", { color: 9 }, "--drop", "width");
  });

  test("blame says who and why, approval names what breaks, and a branch is made, restored and deleted", async () => {
    const page = await app.open({ refusals: [409] });
    await page.goto("/templates/swatch?tab=blame");
    await page.getByRole("searchbox").fill("color ann");
    await expect
      .poll(() => page.getByRole("tabpanel").getByRole("region").allTextContents())
      .toEqual([expect.stringMatching(/^EmptyImage \(#1\)color9was 255Darker, as <b>Ann<\/b> asked/)]);

    const dialog = page.getByRole("dialog");
    await page.getByRole("button", { name: "Approve" }).click();
    expect(await dialog.getByRole("region", { name: "Compared with v1" }).textContent()).toMatch(/Breaking.*width/);
    await dialog.getByRole("button", { name: "Cancel" }).click();

    await page.getByRole("radio", { name: "Revisions" }).click();
    const rows = page.getByRole("list", { name: "Revisions" }).getByRole("listitem");
    async function choose(row, action) {
      await row.getByRole("button", { name: /^Actions/ }).click();
      await page.getByRole("menuitem", { name: action }).click();
    }
    await choose(rows.first(), "Branch from here");
    await dialog.getByLabel("Name").fill("main");
    await page.keyboard.press("Enter");
    await dialog.getByText("already has a branch").waitFor();
    await dialog.getByLabel("Name").fill("as before");
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: "Showing as-before" }).waitFor();
    await choose(rows.last(), "Restore");
    await dialog.getByRole("button", { name: "Restore" }).click();
    await rows.getByText(/^Restore v1/).waitFor();
    expect([await colorOn("as-before"), await colorOn("main")]).toEqual([255, 9]);

    await choose(rows.first(), "Compare with");
    await rows.nth(1).getByRole("link").click();
    await page.waitForURL(/compare\?before=\w{64}&after=\w{64}/);
    await page.goBack();
    await page.getByRole("radio", { name: "Branches" }).click();
    const branch = page.getByRole("list", { name: "Branches" }).getByRole("listitem").last();
    expect(await branch.getByRole("link", { name: /^Merge/ }).getAttribute("href")).toContain(
      "merge?from=as-before&into=main",
    );
    await choose(branch, "Delete");
    await dialog.getByText("1 revision that main lacks").waitFor();
    await dialog.getByRole("button", { name: "Delete branch" }).click();
    await page.getByRole("button", { name: "Showing main" }).waitFor();
    await expect.poll(() => branch.textContent()).toMatch(/^mainDefault/);
  });
});
