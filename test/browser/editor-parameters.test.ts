import { bundledCatalog } from "@gesso/graph-core/bundled";
import { startSandbox } from "@gesso/sandbox";
import { describe, expect, onTestFinished, test } from "vitest";
import { textPrompt } from "../support/prompts.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { noteOf } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { push } from "./support/workflows.ts";

const nodeOn = (page, name) => page.getByRole("group", { name });

describe.runIf(browserTestsRun)("the editor's side panel", () => {
  const app = useApp();

  async function edit(id, prompt, ...mappings) {
    await push(app.gesso, id, prompt, ...mappings.flatMap((mapping) => ["--param", mapping]));
    const page = await app.open({ refusals: [422], viewport: { width: 1600, height: 900 } });
    await page.goto(`/templates/${id}/edit`);
    return { page, panel: page.getByRole("complementary", { name: "Template" }) };
  }

  test("edits a parameter beside its form, and mends what an edit breaks", async () => {
    const prompt = textPrompt();
    prompt[14].inputs.sampler_name = "eular";
    const { page, panel } = await edit("boat", prompt, "prompt=12.text");
    const form = panel.getByRole("form", { name: "Form preview" });
    await nodeOn(page, "KSampler (#14), has errors").waitFor();
    await panel.getByRole("button", { name: "Add steps" }).click();
    await panel.getByRole("button", { name: /^steps/ }).click();

    const name = panel.getByLabel("Name", { exact: true });
    await name.fill("prompt");
    expect(await noteOf(name)).toBe("Another parameter has this name.");
    await name.clear();
    await name.pressSequentially("effort");
    await panel.getByLabel("Default", { exact: true }).fill("4");
    expect(await form.getByLabel("Effort").inputValue()).toBe("4");
    await panel.getByLabel("Maximum").fill("3");
    expect(await noteOf(panel.getByLabel("Maximum"))).toBe("The default must be at most 3, not 4.");
    await panel.getByRole("button", { name: "Move effort" }).press("ArrowUp");
    expect(await form.locator("label").allTextContents()).toEqual(["Effort", "Prompt"]);
    await panel
      .getByRole("button", { name: "Move effort" })
      .dragTo(panel.getByRole("button", { name: "Move prompt" }), { force: true, targetPosition: { x: 9, y: 30 } });
    expect(await form.locator("label").allTextContents()).toEqual(["Prompt", "Effort"]);

    await form.getByLabel("Prompt").fill("a kite");
    await panel.getByRole("tab", { name: "Presets" }).click();
    await panel.getByRole("button", { name: "Save the form as a preset" }).click();
    await panel.locator("input:focus").waitFor();
    await page.keyboard.type("Kite");
    await nodeOn(page, "(#12)").getByText("#12").click();
    await page.keyboard.press("Delete");
    await page.getByText('preset "Kite" loses its value for it, and apps that pass prompt').first().waitFor();
    await panel.getByRole("tab", { name: "Problems" }).click();
    await panel.getByRole("button", { name: "Use euler" }).click();
    await panel.getByText("Connect the positive prompt").waitFor();
    await page.keyboard.press("ControlOrMeta+Enter");
    await panel.getByRole("region", { name: "Latest run" }).getByText("Did not start").waitFor();
    await panel.getByRole("button", { name: "Point at another input" }).click();
    await panel.getByRole("button", { name: /\(#11\) · text/ }).click();
    expect(await nodeOn(page, "(#11)").getByRole("textbox").inputValue()).toBe("a paper boat");
    await panel.getByRole("tab", { name: "Problems" }).click();
    await panel.getByRole("button", { name: "Point at another input" }).waitFor({ state: "detached" });
    expect(await panel.getByRole("list", { name: "Problems" }).getByRole("listitem").count()).toBe(1);
  });

  test("runs the draft, keeps its seed, and marks the node that fails", async () => {
    const { page, panel } = await edit(
      "kite",
      textPrompt(),
      "prompt=12.text",
      "seed=14.seed",
      "file=16.filename_prefix",
    );
    const [form, latest] = [panel.getByRole("form"), panel.getByRole("region", { name: "Latest run" })];
    await page.getByRole("button", { name: "Run", exact: true, disabled: false }).waitFor();
    await form.getByLabel("Random").check();
    await form.getByLabel("Prompt").fill("a red kite");
    await page.keyboard.press("ControlOrMeta+Enter");
    await nodeOn(page, "(#16)").locator("img").waitFor();
    const run = await app.gesso.get(`/v1${await latest.getByRole("link").getAttribute("href")}`);
    expect(run).toMatchObject({ status: "succeeded", inputs: { prompt: "a red kite" } });
    expect(run.inputs.seed).not.toBe(5);
    await latest.getByRole("button", { name: "Keep seed" }).click();
    expect(await form.getByLabel("Seed", { exact: true }).inputValue()).toBe(String(run.inputs.seed));

    await form.getByLabel("File").fill("../outside");
    await page.keyboard.press("ControlOrMeta+Enter");
    await nodeOn(page, /\(#16\).*failed/).waitFor();
    await panel.getByRole("list", { name: "Problems" }).getByText("leads outside the output folder").waitFor();
  });

  test("asks before a paid node runs, cancels a run, and says when the backend is down", async () => {
    const { classes, ...catalog } = bundledCatalog();
    const paying = { ...catalog, classes: { ...classes, KSampler: { ...classes.KSampler, paid: true } } };
    const comfy = await startSandbox({ catalog: paying, stepMs: 1000 });
    onTestFinished(() => comfy.close());
    const headers = { "content-type": "application/json" };
    await app.gesso.request("/trpc/backends.add", {
      method: "POST",
      headers,
      body: JSON.stringify(JSON.stringify({ url: comfy.url })),
    });
    const { page, panel } = await edit("costly", textPrompt({ steps: 100 }), "prompt=12.text");
    await page.getByRole("button", { name: "Run", exact: true }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Run and pay" }).click();
    await nodeOn(page, /\(#14\).*running/)
      .locator('img[src^="data:"]')
      .waitFor();
    await page.getByRole("button", { name: "Cancel" }).click();
    await panel.getByText("Canceled").waitFor();

    await comfy.close();
    await page.getByRole("button", { name: /^Backend/ }).click();
    await page.getByRole("menuitem", { name: "Refresh" }).click();
    await page.getByRole("button", { name: /^Backend.*down/ }).waitFor();
  });
});
