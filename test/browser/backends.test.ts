import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { startSandbox } from "@gesso/sandbox";
import { describe, expect, onTestFinished, test } from "vitest";
import { grainy, startStudio } from "../../apps/api/src/testing/start-studio.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { noteOf } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { violationsOn } from "./support/violations.ts";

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
    await page.getByRole("link", { name: host }).click();
    await page.getByRole("button", { name: "More actions" }).click();
    await page.getByRole("menuitem", { name: "Remove" }).click();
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

  test("an admin connects a backend with a key, and mends a template that a change to it broke", async () => {
    const studio = await startStudio();
    const page = await app.open({ refusals: [422, 503] });
    const dialog = page.getByRole("dialog");
    await page.goto("/backends");
    await page.getByRole("button", { name: "Keys, Cloud and more" }).click();
    await dialog.getByLabel("Address").fill(studio.url);
    await dialog.getByLabel("Name").fill("hall/2 a");
    await dialog.getByLabel("Proxy headers").fill("X-Proxy: lilac-heron");
    await dialog.getByRole("button", { name: "Connect" }).click();
    await page.getByRole("link", { name: "hall/2 a" }).click();
    await page.getByText("It can run all of your own.").waitFor();

    await page.getByRole("button", { name: "More actions" }).click();
    await page.getByRole("menuitem", { name: "Edit" }).click();
    await dialog.getByText("x-proxy").waitFor();
    await dialog.getByLabel("Address").fill(studio.url.replace("127.0.0.1", "localhost"));
    await page.keyboard.press("Enter");
    await dialog.getByText("Enter or remove its headers").waitFor();
    await dialog.getByRole("button", { name: "Cancel" }).click();

    writeFileSync(join(app.gesso.folder.path, "grainy.json"), JSON.stringify(grainy()));
    await app.gesso.cli("push", "grainy.json", "--id", "grainy", "-m", "First");
    const { graph, ...template } = (await app.gesso.cli("pull", "grainy@main", "--no-stamp")).json();
    graph.nodes[4].carried = { properties: { cnr_id: "grain-nodes" } };
    writeFileSync(join(app.gesso.folder.path, "grainy.json"), JSON.stringify({ ...template, graph }));
    await app.gesso.cli("push", "grainy.json", "--id", "grainy", "-m", "Name its pack");
    await app.gesso.cli("approve", "grainy");
    const { pack } = studio.has;
    studio.has.pack = null;
    await studio.restart();
    await page.getByRole("button", { name: "Check again" }).click();
    await page.getByText("Broken by a change").waitFor();
    await page.getByText("comfy node install grain-nodes").waitFor();
    expect(await violationsOn(page)).toEqual([]);

    await page.getByRole("button", { name: "Install" }).click();
    await dialog.getByRole("button", { name: "Install" }).click();
    await page.getByText("Manager is installing").waitFor();
    expect(studio.asked[0].body).toMatchObject({ id: "grain-nodes" });
    Object.assign(studio.has, { pack, isInstalling: false });
    await page.getByRole("button", { name: "Restart ComfyUI" }).click();
    await dialog.getByRole("button", { name: "Restart" }).click();
    await dialog.waitFor({ state: "detached" });
    expect(studio.asked.at(-1).path).toBe("/manager/reboot");
    await studio.restart();
    await page.getByRole("button", { name: "Check again" }).click();
    await page.getByText("It can run all of your own.").waitFor();

    await page.getByRole("tab", { name: "Models" }).click();
    await page.getByRole("button", { name: "4x.safetensors" }).click();
    await page.getByText("Four times").waitFor();
    await page.getByRole("tab", { name: "Changes" }).click();
    await page.getByText("Mended").waitFor();
    await page.getByRole("link", { name: "grainy v1" }).first().click();
    await page.getByText("Node packs").waitFor();
    await page.getByRole("tab", { name: "Overview" }).click();
    await page.getByText("Never tried").waitFor();
  });
});
