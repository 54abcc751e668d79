import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { mutate } from "../support/invite-person.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { dropFile, jsonFile } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { violationsOn } from "./support/violations.ts";

const NAME = "<img src=x onerror=alert(1)> shop";
const REASON = "Licence <b>ended</b>;=1+1";

const swatch = (color) => ({
  1: { class_type: "EmptyImage", inputs: { width: 32, height: 16, batch_size: 1, color } },
  2: { class_type: "SaveImage", inputs: { filename_prefix: "swatch", images: ["1", 0] } },
});
const button = (within, name) => within.getByRole("button", { name, exact: true });

describe.runIf(browserTestsRun)("app tokens, withdrawal, the audit log and roles in the browser", () => {
  const app = useApp({ env: { GESSO_SANDBOX_STEP_MS: "0" } });
  const call = (path, input) => mutate(app.gesso, path, input, app.gesso.token);
  async function commit(id, color, branch = "main") {
    const file = await app.gesso.upload(JSON.stringify(swatch(color)), "swatch.json");
    await call("registry.commit", { id, branch, file: file.id, message: `Colour ${color}` });
  }

  test("an app gets what is approved until that is withdrawn or its token revoked, and the log tells it all", async () => {
    for (const color of [1, 2]) {
      await commit("swatch", color);
      await call("registry.approve", { id: "swatch" });
    }
    const page = await app.open();
    const dialog = page.getByRole("dialog");
    await page.goto("/templates/swatch?tab=api");
    await page.getByRole("link", { name: "New app token" }).click();
    await button(dialog, "Create token").click();
    await dialog.getByText("Name the app that will use it.").waitFor();
    await dialog.getByLabel("Name").fill(NAME);
    await dialog.getByLabel("May").selectOption("fetch");
    expect(await violationsOn(page)).toEqual([]);
    await button(dialog, "Create token").click();
    const token = await dialog.getByText(/^gesso_\w+$/).textContent();
    await button(dialog, "Done").click();
    await page.getByRole("heading", { name: NAME }).waitFor();
    expect(await page.content()).not.toContain(token);

    async function fetched(address) {
      const headers = { authorization: `Bearer ${token}` };
      const response = await app.gesso.request(`/v1/templates/${address}`, { headers });
      const { version, error } = await response.json();
      return version ?? `${response.status} ${error.message}`;
    }
    expect(await fetched("swatch")).toBe("v2");
    expect(await fetched("game-asset")).toMatch(/^403 /);

    await page.goto("/templates/swatch?tab=history");
    const latest = page.getByRole("listitem").filter({ hasText: "Colour 2" });
    await latest.getByRole("button", { name: /^Actions for/ }).click();
    await page.getByRole("menuitem", { name: "Withdraw…" }).click();
    await dialog.getByLabel("Reason").fill(REASON);
    await button(dialog, "Withdraw").click();
    const rollBack = dialog.getByRole("button", { name: /^Roll back/ });
    await rollBack.waitFor();
    expect(await fetched("swatch")).toBe(`410 swatch@v2 was withdrawn: ${REASON}`);
    await rollBack.click();
    await dialog.waitFor({ state: "detached" });
    expect(await fetched("swatch")).toBe("v3");
    expect(await fetched("swatch@v2")).toMatch(/^410 /);
    await latest.getByText(REASON).waitFor();
    await page.getByRole("alert").getByText("v2 is withdrawn, so apps are refused it").waitFor();
    expect(await violationsOn(page)).toEqual([]);
    await button(page, "Reinstate…").click();
    await button(dialog, "Reinstate").click();
    await page.getByRole("alert").waitFor({ state: "detached" });
    await expect.poll(() => fetched("swatch@v2")).toBe("v2");

    await page.goto("/settings/tokens");
    expect(await page.getByRole("list", { name: "Active tokens" }).textContent()).toMatch(/Last used(?!Never)/);
    await button(page, `Revoke ${NAME}`).click();
    await button(dialog, "Revoke").click();
    await page.getByText("No app has a token").waitFor();
    expect(await fetched("swatch")).toMatch(/^401 /);

    for (let count = 0; count < 50; count++) await call("registry.label", { id: "swatch", label: `try-${count}` });
    await page.getByRole("link", { name: "Audit log" }).click();
    await button(page, "Show more").click();
    await page.getByText(`revoked the token "${NAME}"`).waitFor();
    await page.getByLabel("Kind").selectOption("approval");
    await page.getByLabel("Search the log").fill("licence");
    await page.waitForURL("**/settings/audit?action=approval&text=licence");
    await page.reload();
    const entries = page.locator("summary");
    await expect.poll(() => entries.allTextContents()).toEqual([expect.stringContaining(`swatch@v2: ${REASON}`)]);
    await entries.click();
    expect(await violationsOn(page)).toEqual([]);
    await button(page, "Export").click();
    const [saved] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("menuitem", { name: "CSV" }).click(),
    ]);
    const rows = readFileSync(await saved.path(), "utf8")
      .trim()
      .split("\r\n");
    expect(rows.slice(1)).toEqual([expect.stringContaining("withdrew swatch@v2: Licence <b>ended</b>;'=1+1")]);
  });

  test("a viewer is offered nothing that would be refused, and is told why an address is closed", async () => {
    await commit("tile", 1);
    await call("history.createBranch", { id: "tile", name: "side" });
    await commit("tile", 2, "side");
    const run = await app.gesso.run("tile", { ref: "main" });
    const [owner, viewer] = [await app.open(), await app.openAs("viewer", { refusals: [403] })];

    const offers = (page) => page.locator("a, button, [role=menuitem]").filter({ visible: true });
    const places = [
      ["/", "Game asset", ["Import", "New template", "Generate", "Add your own workflow"]],
      ["/templates/tile?tab=api", "API reference", ["Edit", "Generate", "Approve", "New app token", "Withdraw"]],
      ["/templates/tile?tab=branches", "1 ahead", ["New branch", "Merge"]],
      [`/runs/${run.id}`, "Download artifact", ["Use these settings"]],
      ["/backends", "In use", ["Connect"]],
    ];
    for (const [path, sign, actions] of places) {
      await Promise.all([owner, viewer].map((page) => page.goto(path).then(() => page.getByText(sign).waitFor())));
      for (const action of actions) {
        const hasText = new RegExp(`^${action}`);
        await offers(owner).filter({ hasText }).first().waitFor();
        expect(await offers(viewer).filter({ hasText }).allTextContents()).toEqual([]);
      }
    }

    await viewer.goto("/templates/tile?tab=history");
    await viewer
      .getByRole("button", { name: /^Actions for/ })
      .first()
      .click();
    await viewer.getByRole("menu").waitFor();
    expect(await viewer.getByRole("menuitem").allTextContents()).toEqual(["See changes", "Compare with…"]);
    await viewer.keyboard.press("Escape");
    await dropFile(viewer.locator("main"), jsonFile("swatch.json", swatch(3)));
    const told = viewer.getByRole("dialog");
    await told.getByText("Importing it is for authors.").waitFor();
    expect(await told.getByRole("button", { name: /Import/ }).count()).toBe(0);

    for (const [path, title] of Object.entries({
      "/templates/tile/edit": "Editing is for authors",
      "/templates/tile/merge?from=side": "Merging is for authors",
      "/settings/tokens": "This is for admins",
      "/settings/audit": "This is for admins",
      "/generate/tile": "Generating is for authors",
    })) {
      await viewer.goto(path);
      await viewer.getByRole("heading", { name: title, level: 1 }).waitFor();
    }
    expect(await violationsOn(viewer)).toEqual([]);
  });
});
