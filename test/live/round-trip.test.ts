import { randomUUID } from "node:crypto";
import { describe, expect, it, onTestFinished } from "vitest";
import { browserTestsRun } from "../browser/support/chromium.ts";
import { importWorkflow, jsonFile } from "../browser/support/steps.ts";
import { useApp } from "../browser/support/use-app.ts";
import { comfyUrl } from "../support/bare-client.ts";
import { textPrompt } from "../support/prompts.ts";
import { openRealFrontend } from "../support/real-frontend.ts";

describe.runIf(browserTestsRun)("with ComfyUI's own frontend", () => {
  const app = useApp({ comfy: [comfyUrl()] });

  it("a draft is opened, saved there and brought back with its mappings, beside an edit made meanwhile", async () => {
    const id = `trip-${randomUUID().slice(0, 8)}`;
    const path = `workflows/Gesso/${id}.json`;
    onTestFinished(() => fetch(`${comfyUrl()}/userdata/${encodeURIComponent(path)}`, { method: "DELETE" }));
    const page = await app.open();
    await importWorkflow(page, jsonFile("boat.json", textPrompt()), { id });
    const before = await app.gesso.get(`/v1/templates/${id}?ref=main`);
    await page.goto(`/templates/${id}/edit?node=14`);
    await page.getByRole("button", { name: "More actions" }).click();
    await page.getByRole("menuitem", { name: "Open in ComfyUI" }).click();
    expect(await page.getByRole("link", { name: "Go to ComfyUI" }).getAttribute("href")).toBe(comfyUrl());
    await page.getByRole("button", { name: "Done" }).click();
    const widget = (name) => page.getByRole("group", { name: "KSampler (#14)" }).getByRole("spinbutton", { name });
    await widget("denoise").click();
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.type("0.5\n");

    const frontend = await openRealFrontend(comfyUrl());
    onTestFinished(() => frontend.close());
    const comfy = frontend.page;
    await comfy.route(`**/userdata/*${id}.json*`, (route) => route.continue());
    await comfy.keyboard.press("Escape");
    await comfy.locator(".workflows-tab-button").dispatchEvent("click");
    await comfy.getByText("Gesso", { exact: true }).dispatchEvent("click");
    await comfy.getByText(id).last().dispatchEvent("click");
    await comfy.waitForFunction((open) => window.app.extensionManager.workflow.activeWorkflow.path === open, path);
    const saving = comfy.waitForResponse((reply) => reply.request().method() === "POST" && reply.url().includes(id));
    await comfy.evaluate(async () => {
      const { app, LiteGraph } = window;
      app.graph.getNodeById(14).widgets.find(({ name }) => name === "cfg").value = 2.5;
      const invert = app.graph.add(LiteGraph.createNode("ImageInvert"));
      app.graph.getNodeById(15).connect(0, invert, 0);
      invert.connect(0, app.graph.getNodeById(16), 0);
      app.extensionManager.workflow.activeWorkflow.changeTracker.checkState();
      await app.extensionManager.command.execute("Comfy.SaveWorkflow");
    });
    expect((await saving).status()).toBe(200);

    await page.getByRole("button", { name: "Bring back" }).click();
    await page.getByText("Brought back from ComfyUI.", { exact: true }).waitFor();
    await page.getByText("Changed in ComfyUI.").waitFor({ state: "detached" });
    await page.getByRole("button", { name: "Commit", exact: true }).click();
    await page.getByLabel("Message").fill("Invert it");
    await page.getByRole("button", { name: "Commit to main" }).click();
    await page.getByText("No changes").waitFor();
    const after = await app.gesso.get(`/v1/templates/${id}?ref=main`);
    expect(after.prompt[14].inputs).toMatchObject({ cfg: 2.5, denoise: 0.5 });
    expect(after.prompt[after.prompt[16].inputs.images[0]].class_type).toBe("ImageInvert");
    const followed = before.params.map((param) => (param.name === "cfg" ? { ...param, default: 2.5 } : param));
    expect([after.params, after.outputs]).toEqual([followed, before.outputs]);
    expect((await app.gesso.run(id, { ref: "main" })).status).toBe("succeeded");

    await page.getByRole("button", { name: "Import" }).click();
    await page.getByRole("button", { name: "Saved in ComfyUI" }).click();
    await page.getByLabel("Search workflows").fill(id);
    await page.getByRole("dialog").getByRole("button", { name: id }).click();
    await page.getByRole("dialog").getByLabel("ID", { exact: true }).waitFor();
  });

  it("its template gallery is searched, shown with pictures, and imported from", async ({ skip }) => {
    skip(!(await fetch(`${comfyUrl()}/templates/index.json`)).ok, "This ComfyUI serves no templates.");
    const page = await app.open();
    await page.getByRole("button", { name: "Import" }).click();
    await page.getByRole("button", { name: "ComfyUI's template gallery" }).click();
    await page.getByLabel("Search workflows").fill("sdxl simple");
    const tile = page.getByRole("dialog").getByRole("button", { name: /SDXL/ }).first();
    const width = () => tile.locator("img").evaluate((image) => image.naturalWidth);
    await expect.poll(width, { timeout: 20_000 }).toBeGreaterThan(0);
    await tile.click();
    await page.getByRole("button", { name: "Create template" }).click();
    await page.waitForURL("**/templates/*sdxl*");
  });
});
