import { beforeAll, describe, expect, test } from "vitest";
import { textPrompt } from "../support/prompts.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { dropFile, jsonFile } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { violationsOn } from "./support/violations.ts";
import { drawnWorkflow, push } from "./support/workflows.ts";

async function seriousViolations(page) {
  return (await violationsOn(page, ["serious", "critical"])).map((fault) => `${page.url()} ${fault}`);
}

describe.runIf(browserTestsRun)("every page", () => {
  const app = useApp();
  /** Each page's path, and a text that shows once it has loaded. */
  let pages: string[][];

  beforeAll(async () => {
    const run = await app.gesso.run("text-to-image", { inputs: { steps: 2 } });
    await push(app.gesso, "drawn", drawnWorkflow());
    pages = [
      ["/", "Add your own workflow"],
      ["/templates/text-to-image", "sampler_name"],
      ["/templates/drawn", "Underpainting"],
      ["/templates/drawn?tab=history", "Drop a changed workflow"],
      ["/templates/resize-image?tab=api", "FILE_ID"],
      [`/generate/text-to-image?run=${run.id}`, "Succeeded"],
      ["/generate/resize-image", "Drop a picture here"],
      ["/runs", "text-to-image@v1"],
      [`/runs/${run.id}`, "prompt.json"],
      ["/backends", "In use"],
    ];
  });

  const visit = async (page, [path, text]) => {
    await page.goto(path);
    await page.getByText(text).first().waitFor();
  };

  test("has no serious fault of accessibility in either theme", async () => {
    const page = await app.open({ reducedMotion: "reduce" });
    const found = [];
    for (const entry of pages) {
      await visit(page, entry);
      found.push(...(await seriousViolations(page)));
    }
    await dropFile(page.locator("main"), jsonFile("boat.json", textPrompt()));
    await page.getByLabel("Expose negative").uncheck();
    found.push(...(await seriousViolations(page)));
    await page.context().clearCookies();
    await visit(page, ["/sign-in", "Sign in to Gesso"]);
    expect([...found, ...(await seriousViolations(page))]).toEqual([]);
  }, 240_000);

  test("fits the width of a phone", async () => {
    const page = await app.open({ viewport: { width: 360, height: 740 } });
    for (const entry of pages) {
      await visit(page, entry);
      expect([entry[0], await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([entry[0], 360]);
    }
  });
});
