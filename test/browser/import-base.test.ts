import { describe, expect, test } from "vitest";
import { textPrompt } from "../support/prompts.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { dropFile, jsonFile } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { push } from "./support/workflows.ts";

describe.runIf(browserTestsRun)("importing onto a history", () => {
  const app = useApp();

  test("a file of the same name from another browser is warned of, and merged at a click", async () => {
    await push(app.gesso, "boat", textPrompt({ steps: 4 }));
    const [ann, bob] = [await app.open(), await app.open()];
    for (const [page, inputs] of [
      [ann, { steps: 33 }],
      [bob, { steps: 4, text: "a barge" }],
    ]) {
      await page.goto("/templates/boat?ref=main");
      await page.getByRole("button", { name: "Download" }).waitFor();
      await dropFile(page.locator("main"), jsonFile("boat.json", textPrompt(inputs)));
      if (page === bob) {
        await page.getByRole("listitem").getByText("steps 33 → 4").waitFor();
        await page.getByRole("button", { name: "Keep those changes" }).click();
      }
      await page.getByRole("button", { name: page === bob ? "Commit and merge" : "Commit revision" }).click();
      await page.getByRole("dialog").waitFor({ state: "detached" });
    }
    const { prompt } = await app.gesso.get("/v1/templates/boat?ref=main");
    expect([prompt[14].inputs.steps, prompt[12].inputs.text]).toEqual([33, "a barge"]);
    const ids = await Promise.all([ann, bob].map((page) => page.evaluate(() => localStorage.getItem("gesso.browser"))));
    expect(new Set(ids).size).toBe(2);

    await bob.setViewportSize({ width: 390, height: 844 });
    await bob.goto("/templates/boat?tab=history");
    const last = await bob.getByRole("list", { name: "Revisions" }).getByRole("listitem").nth(3).boundingBox();
    expect(last.y + last.height).toBeLessThan(844);
  });

  test("an output whose node is a guess is placed in the dialog", async () => {
    const picture = { class_type: "EmptyImage", inputs: { width: 64, height: 64, batch_size: 1, color: 0 } };
    const saver = (from) => ({ class_type: "SaveImage", inputs: { filename_prefix: "a", images: [`${from}`, 0] } });
    const twins = (at) => ({ [at]: picture, [at + 1]: picture, [at + 2]: saver(at), [at + 3]: saver(at + 1) });
    await push(app.gesso, "twins", twins(1), "--no-suggest");
    const page = await app.open();
    await page.goto("/templates/twins?ref=main");
    await page.getByRole("button", { name: "Download" }).waitFor();
    await dropFile(page.locator("main"), jsonFile("twins.json", twins(11)));
    await page.getByLabel("Output image", { exact: true }).selectOption("14");
    await page.getByLabel("Output image_2").selectOption("13");
    await page.getByRole("button", { name: "Commit revision" }).click();
    await page.getByRole("dialog").waitFor({ state: "detached" });
    const { outputs } = JSON.parse(String(await app.gesso.bytes("/v1/templates/twins/file?ref=main")));
    expect(Object.fromEntries(outputs.map(({ name, node }) => [name, node]))).toEqual({ image: "14", image_2: "13" });
  });
});
