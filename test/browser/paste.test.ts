import { AxeBuilder } from "@axe-core/playwright";
import { describe, expect, test } from "vitest";
import { textPrompt } from "../support/prompts.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { noteOf } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";

describe.runIf(browserTestsRun)("pasting a workflow", () => {
  const app = useApp();
  const json = JSON.stringify(textPrompt({ steps: 7 }), null, 2);
  const open = () => app.open({ permissions: ["clipboard-read", "clipboard-write"] });

  async function paste(page, content, type = "text/plain") {
    await page.evaluate(
      ([content, type]) => navigator.clipboard.write([new ClipboardItem({ [type]: new Blob([content], { type }) })]),
      [content, type],
    );
    await page.keyboard.press("ControlOrMeta+V");
  }

  test("a chat message pasted on the registry becomes a template", async () => {
    const page = await open();
    await paste(page, `Try this:\n\n\`\`\`json\n${json}\n\`\`\`\n\nGood luck!`);
    await page.getByRole("button", { name: "Create template" }).click();
    await page.waitForURL("**/templates/pasted-workflow");
    expect((await app.gesso.get("/v1/templates/pasted-workflow?ref=main")).prompt[14].inputs.steps).toBe(7);
  });

  test("nodes copied in ComfyUI start an import", async () => {
    const page = await open();
    const nodes = [
      { id: 1, type: "EmptyImage", widgets_values: [64, 64, 1, 0] },
      { id: 2, type: "SaveImage", widgets_values: ["out"], inputs: [{ name: "images", type: "IMAGE", link: null }] },
    ];
    const links = [{ id: 5, origin_id: 1, origin_slot: 0, target_id: 2, target_slot: 0 }];
    const packed = btoa(JSON.stringify({ nodes, groups: [], reroutes: [], links, subgraphs: [] }));
    await paste(page, `<meta charset="utf-8"><div><span data-metadata="${packed}"></span></div>`, "text/html");
    await page.getByLabel("ID", { exact: true }).fill("copied");
    await page.getByRole("button", { name: "Create template" }).click();
    await page.waitForURL("**/templates/copied");
    expect((await app.gesso.get("/v1/templates/copied?ref=main")).prompt[2].inputs.images).toEqual(["1", 0]);
  });

  test("broken text is shown with its fault, is not uploaded, and can be mended", async () => {
    const page = await open();
    const uploads = [];
    page.on("request", (request) => request.url().includes("/v1/files") && uploads.push(request));
    await paste(page, json.replace("{\n", "{,\n"));
    const box = page.getByLabel("Or paste it");
    expect(await noteOf(box)).toContain("line 1, column 2");
    expect(uploads).toEqual([]);
    expect((await new AxeBuilder({ page }).include("[role=dialog]").analyze()).violations).toEqual([]);
    await box.fill(json);
    await page.getByRole("button", { name: "Continue" }).click();
    await page.getByLabel("ID", { exact: true }).waitFor();
  });

  test("a paste into the search box is only a search", async () => {
    const page = await open();
    await page.getByLabel("Search templates").focus();
    await paste(page, "boat");
    await page.getByText("Nothing matches").waitFor();
    expect(await page.getByRole("dialog").count()).toBe(0);
  });

  test("the Import button takes a paste, or a file of any name", async () => {
    const page = await open();
    await page.getByRole("button", { name: "Import", exact: true }).click();
    await paste(page, json);
    await page.getByText("pasted-workflow.json").waitFor();
    await page.getByRole("button", { name: "Cancel" }).click();

    await page.getByRole("button", { name: "Import", exact: true }).click();
    const choosing = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Choose a file" }).click();
    const chooser = await choosing;
    expect(await chooser.element().getAttribute("accept")).toBeNull();
    await chooser.setFiles({ name: "notes.md", mimeType: "text/markdown", buffer: Buffer.from(`~~~\n${json}\n~~~`) });
    expect(await page.getByLabel("ID", { exact: true }).inputValue()).toBe("notes");
  });
});
