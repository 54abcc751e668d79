import { describe, expect, test } from "vitest";
import { testPicture } from "../support/pictures.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { dropFile } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { violationsOn } from "./support/violations.ts";

describe.runIf(browserTestsRun)("batches in the browser", () => {
  const app = useApp({ env: { GESSO_SANDBOX_STEP_MS: "0" } });
  const button = (page, name) => page.getByRole("button", { name, exact: true });

  async function openForm() {
    const page = await app.open();
    await page.goto("/batches/new?template=text-to-image");
    for (const side of ["Width", "Height"]) await page.getByLabel(side, { exact: true }).fill("64");
    return page;
  }

  test("a grid becomes a labelled sheet with the seeds that were shown, and its runs can be searched for", async () => {
    const page = await openForm();
    await page.getByLabel("Values of Seed").fill("random:3");
    await button(page, "Add an axis").click();
    await page.getByLabel("Values of Prompt").fill("a key, brass\na lock");
    await button(page, "Start 6 runs").waitFor();
    const seeds = await page.getByRole("rowheader").allTextContents();
    await button(page, "Start 6 runs").click();
    await page.getByText("6 of 6 done").waitFor();
    expect(await page.getByRole("rowheader").allTextContents()).toEqual(seeds);
    expect(await page.getByRole("columnheader").allTextContents()).toEqual(["a key, brass", "a lock"]);
    expect(await violationsOn(page)).toEqual([]);
    await page.getByLabel("Axis across").selectOption("seed");
    await page.getByRole("rowheader", { name: "a lock" }).waitFor();

    await page.goto("/runs");
    await page.getByRole("searchbox").fill("BRASS key");
    await page.waitForURL(/text=BRASS/);
    await page.reload();
    await page
      .getByRole("link", { name: /a key, brass/ })
      .first()
      .waitFor();
    expect(await page.getByRole("link", { name: /text-to-image@v1/ }).count()).toBe(3);
    await page.getByRole("link", { name: "Usage" }).click();
    await page.getByRole("row", { name: /^text-to-image 6/ }).waitFor();
    expect(await violationsOn(page)).toEqual([]);
  });

  test("a spreadsheet cannot start until its bad line is mended and its strange column left out", async () => {
    const page = await openForm();
    await page.getByRole("radio", { name: "Spreadsheet" }).click();
    const choose = (steps) =>
      page
        .getByRole("form", { name: "Batch" })
        .locator("input[accept*=csv]")
        .setInputFiles({
          name: "rows.csv",
          mimeType: "text/csv",
          buffer: Buffer.from(`prompt;steps;owner\r\ncafé;2;Ana\r\nthé;${steps};Ben\r\n`, "latin1"),
        });
    await choose("many");
    await page.getByText("Line 3, column steps").waitFor();
    expect(await button(page, "Start").isDisabled()).toBe(true);
    expect(await violationsOn(page)).toEqual([]);
    await button(page, "Clear the spreadsheet").click();
    await choose("3");
    await page.getByText("Line 3, column steps").waitFor({ state: "hidden" });
    await button(page, "Leave out that column").click();
    await button(page, "Start 2 runs").click();
    await page.getByRole("link", { name: "Run 2, Succeeded. prompt: thé, steps: 3" }).waitFor();
  });

  test("a dropped picture is the one that all runs share, or the one that a dropped table names", async () => {
    const page = await app.open();
    await page.goto("/batches/new?template=resize-image");
    const drop = (file) => dropFile(page.getByRole("region", { name: "Preview" }), file);
    const picture = { name: "key.png", type: "image/png", body: await testPicture() };
    await page.getByLabel("Values of Width").fill("8, 16");
    await page.getByText("image is required").waitFor();
    await drop(picture);
    await button(page, "Start 2 runs").waitFor();

    await drop({ name: "rows.csv", body: "image\nart/key.png" });
    await page.getByText("The rows name 1 file").waitFor();
    await drop(picture);
    await button(page, "Start 1 run").click();
    await page.getByText("1 of 1 done").waitFor();
  });
});
