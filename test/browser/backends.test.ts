import { startSandbox } from "@gesso/sandbox";
import { describe, expect, onTestFinished, test } from "vitest";
import { browserTestsRun } from "./support/chromium.ts";
import { noteOf } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";

describe.runIf(browserTestsRun)("backends in the browser", () => {
  const app = useApp();

  test("a backend is added by its address, is named when it is down, and can be removed", async () => {
    const comfy = await startSandbox();
    onTestFinished(() => comfy.close());
    const { host } = new URL(comfy.url);
    const page = await app.open({ refusals: [503] });
    await page.getByRole("link", { name: "Connect a ComfyUI" }).click();
    await page.getByLabel("ComfyUI address").fill(comfy.url);
    await page.keyboard.press("Enter");
    await page.getByRole("article", { name: host }).getByText("Online").waitFor();
    await page.getByText("On request").waitFor();

    await comfy.close();
    await page.goto("/generate/text-to-image");
    await page.getByRole("button", { name: "Generate" }).click();
    expect(await page.getByRole("dialog", { name: "The run did not start" }).textContent()).toContain(host);
    expect((await app.gesso.get("/v1/runs")).items).toEqual([]);

    await page.goto("/backends");
    await page.getByText("Offline").waitFor();
    await page.getByRole("button", { name: `Remove ${host}` }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
    await page.getByText("In use").waitFor();
  });

  test("what is not an address is refused beside the field", async () => {
    const page = await app.open({ refusals: [422] });
    await page.goto("/backends");
    await page.getByLabel("ComfyUI address").fill("not an address");
    await page.keyboard.press("Enter");
    await page.getByRole("alert").waitFor();
    expect(await noteOf(page.getByLabel("ComfyUI address"))).toContain('"not an address"');
  });
});
