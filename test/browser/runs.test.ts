import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { testPicture } from "../support/pictures.ts";
import { everyMediumPrompt } from "../support/prompts.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { dropFile } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { violationsOn } from "./support/violations.ts";

describe.runIf(browserTestsRun)("runs in the browser", () => {
  const app = useApp({ env: { GESSO_SANDBOX_STEP_MS: "20" } });
  const generate = (inputs, wait) =>
    app.gesso.run("text-to-image", { inputs: { width: 128, height: 128, steps: 2, ...inputs } }, wait);

  test("a run is reproduced with a button, and then compared with another", async () => {
    const [first, other] = [await generate({ seed: 1 }), await generate({ seed: 2, steps: 3 })];
    const page = await app.open();
    await page.goto(`/runs/${first.id}`);
    await page.getByRole("button", { name: "Reproduce" }).click();
    await page.getByRole("heading", { name: "Identical" }).waitFor();

    await page.getByRole("link", { name: "Choose another" }).click();
    await page.locator(`a[href*="after=${other.id}"]`).click();
    await page.getByRole("heading", { name: /^(Different|Similar), similarity .*%/ }).waitFor();
    expect(await page.getByRole("region", { name: "Graph" }).innerText()).toContain("steps 2 → 3");
    await page.getByRole("radio", { name: "Difference" }).check();
    await page.getByRole("img", { name: "Map of the differences" }).evaluate((image) => image.decode());
    expect(await violationsOn(page)).toEqual([]);
  });

  test("a dropped picture leads to its run, for a viewer too, and any other to the import", async () => {
    const run = await generate({ seed: 5 });
    const file = { name: "renamed.png", body: await app.gesso.bytes(run.outputs[0].url) };
    const viewer = await app.openAs("viewer");
    await dropFile(viewer.locator("main"), file);
    await viewer.getByRole("link", { name: "Open the run" }).click();
    await viewer.waitForURL(`**/runs/${run.id}`);
    await dropFile(viewer.locator("main"), { name: "photo.png", body: await testPicture() });
    await viewer.getByRole("heading", { name: "No run was found" }).waitFor();

    const page = await app.open();
    await dropFile(page.locator("main"), file);
    await page.getByRole("button", { name: "Import its workflow" }).click();
    expect(await page.getByRole("button", { name: "Create template" }).textContent()).toBe("Create template");
  });

  test("the queue shows each run's place and wait, and cancels one", async () => {
    await generate({ seed: 6 });
    const page = await app.open();
    await page.goto("/queue");
    await page.getByText("Nothing is waiting").waitFor();
    const busy = await generate({ steps: 9000 }, 0);
    await expect.poll(async () => (await app.gesso.get(`/v1/runs/${busy.id}`)).status).toBe("running");
    const waiting = await generate({ steps: 9000 }, 0);
    await page.getByText("1 running, 1 waiting").waitFor();
    const rows = page.getByRole("region", { name: "Queue" }).getByRole("listitem");
    expect(await rows.last().innerText()).toMatch(/^1\s.*Starts in/s);
    expect(await violationsOn(page)).toEqual([]);
    await rows
      .last()
      .getByRole("button", { name: /^Cancel/ })
      .click();
    await page.getByText("1 running, 0 waiting").waitFor();
    expect((await app.gesso.get(`/v1/runs/${waiting.id}`)).status).toBe("canceled");
    await rows.getByRole("button", { name: /^Cancel/ }).click();
    await page.getByText("Nothing is waiting").waitFor();
  });

  test("a mesh, a sound and a text each have a thumbnail and a player", async () => {
    writeFileSync(join(app.gesso.folder.path, "media.json"), JSON.stringify(everyMediumPrompt()));
    await app.gesso.cli("push", "media.json", "--id", "media", "-m", "First");
    const run = await app.gesso.run("media", { ref: "main" });
    const page = await app.open();
    await page.goto(`/runs/${run.id}`);
    const thumbnail = (extension) => page.getByRole("button", { name: new RegExp(`^Show .*\\.${extension}$`) });

    await thumbnail("glb").locator("img[src^='data:']").click();
    const canvas = page.locator("canvas[aria-busy=false]");
    await canvas.press("ArrowLeft");
    const before = await canvas.screenshot();
    await canvas.press("ArrowLeft");
    expect(before.equals(await canvas.screenshot())).toBe(false);

    await thumbnail("wav").locator("svg.linen").click();
    await expect.poll(() => page.locator("audio").evaluate((audio) => audio.duration)).toBeGreaterThan(0);
    await thumbnail("txt").first().click();
    await page.locator("pre").getByText("<b>plain</b>").waitFor();
  });
});
