import { describe, expect, test } from "vitest";
import { testPicture } from "../support/pictures.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { dropFile, importWorkflow, loadedPicture, noteOf } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { everyTypeTemplate } from "./support/workflows.ts";

describe.runIf(browserTestsRun)("generating in the browser", () => {
  const app = useApp({ env: { GESSO_SANDBOX_STEP_MS: "40" } });
  const inputsOf = async ({ run }) => (await app.gesso.get(`/v1/runs/${run}`)).inputs;
  const field = (page, label) => page.getByLabel(label, { exact: true });

  test("every type of field reaches the run in its own type, on top of a preset", async () => {
    const page = await app.open();
    await importWorkflow(page, await everyTypeTemplate(app.gesso), { id: "every-type" });
    await page.getByRole("main").getByRole("link", { name: "Generate", exact: true }).click();
    await page.getByRole("radio", { name: "Careful" }).check();
    await field(page, "Prompt").fill("two\nlines");
    await field(page, "Steps").press("ArrowUp");
    await field(page, "CFG").fill("2.5");
    await field(page, "Model").fill("other.safetensors");
    await field(page, "Tiled").click();
    await page.keyboard.press("Control+Enter");

    expect(await inputsOf(await loadedPicture(page))).toMatchObject({
      prompt: "two\nlines",
      seed: 5,
      steps: 10,
      cfg: 2.5,
      sampler: "heun",
      model: "other.safetensors",
      tiled: true,
    });
  });

  test("the largest seed stays exact through the form, the run's page and its settings", async () => {
    const seed = String(2n ** 64n - 1n);
    const page = await app.open();
    await page.goto("/generate/text-to-image");
    await field(page, "Seed").fill(seed);
    await page.keyboard.press("Control+Enter");
    expect((await inputsOf(await loadedPicture(page))).seed).toBe(seed);

    await page.getByRole("link", { name: "Open run" }).click();
    await page.getByRole("region", { name: "Inputs" }).getByText(seed).waitFor();
    await page.getByRole("link", { name: "Use these settings" }).click();
    expect(await field(page, "Seed").inputValue()).toBe(seed);
  });

  test("locking a random seed keeps that of the picture on show", async () => {
    const page = await app.open();
    await page.goto("/generate/text-to-image");
    await page.getByRole("button", { name: "Generate" }).click();
    const { seed } = await inputsOf(await loadedPicture(page));
    await page.getByRole("radio", { name: "Locked" }).check();
    expect(await field(page, "Seed").inputValue()).toBe(String(seed));
  });

  test("what was typed outlasts a look at the graph and a reload, until it is reset", async () => {
    const page = await app.open();
    await page.goto("/generate/text-to-image");
    const original = await field(page, "Prompt").inputValue();
    await field(page, "Prompt").fill("an hour's work");
    await page.getByRole("link", { name: "View graph" }).click();
    await page.getByRole("main").getByRole("link", { name: "Generate", exact: true }).click();
    await page.reload();
    expect(await field(page, "Prompt").inputValue()).toBe("an hour's work");
    await page.getByRole("button", { name: "Reset" }).click();
    expect(await field(page, "Prompt").inputValue()).toBe(original);
  });

  test("bad values are named beside their fields, and nothing runs", async () => {
    const page = await app.open();
    const before = await app.gesso.get("/v1/runs");
    await page.goto("/generate/text-to-image");
    await field(page, "Width").fill("wide");
    await field(page, "Steps").fill("0");
    await page.getByRole("button", { name: "Generate" }).click();

    expect(await noteOf(field(page, "Width"))).toBe('It must be a whole number, not "wide".');
    expect(await noteOf(field(page, "Steps"))).toBe("It must be at least 1, not 0.");
    expect(await page.locator(":focus").inputValue()).toBe("wide");
    expect(await app.gesso.get("/v1/runs")).toEqual(before);
  });

  test("a file dropped on an image field is an input and not an import, and must be a picture", async () => {
    const page = await app.open({ refusals: [422] });
    await page.goto("/generate/resize-image");
    const image = field(page, "Image");
    await dropFile(image, { name: "notes.txt", body: "milk, eggs" });
    await image.getByText("notes.txt").waitFor();
    await page.getByRole("button", { name: "Generate" }).click();
    await expect.poll(() => noteOf(image), { timeout: 20_000 }).toContain("must be a picture");

    await dropFile(image, { name: "tile.png", body: await testPicture() });
    await image.locator("img").evaluate((thumbnail) => thumbnail.decode());
    expect(await page.getByRole("dialog").count()).toBe(0);
    await field(page, "Width").fill("48");
    await field(page, "Height").fill("32");
    await page.getByRole("button", { name: "Generate" }).click();
    expect(await loadedPicture(page)).toMatchObject({ width: 48, height: 32 });
  });

  test("a run shows its node, its steps and a preview, also after a reload, and can be canceled", async () => {
    const page = await app.open();
    await page.goto("/generate/text-to-image");
    await field(page, "Steps").fill("5000");
    await page.getByRole("button", { name: "Generate" }).click();
    await page.getByText(/^\d+ \/ 5000$/).waitFor();
    await page.reload();
    await page.getByRole("status").getByText("KSampler").waitFor();
    await page.getByRole("img", { name: "Preview" }).waitFor();

    await page.getByRole("button", { name: "Cancel", exact: true }).click();
    await page.getByRole("heading", { name: "This run was canceled" }).waitFor();
    const id = new URL(page.url()).searchParams.get("run");
    expect(await app.gesso.get(`/v1/runs/${id}`)).toMatchObject({ status: "canceled", outputs: [] });
  });
});
