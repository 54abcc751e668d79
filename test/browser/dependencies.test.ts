import { bundledCatalog } from "@gesso/graph-core/bundled";
import { startSandbox } from "@gesso/sandbox";
import { describe, expect, onTestFinished, test } from "vitest";
import { browserTestsRun } from "./support/chromium.ts";
import { dropFile, importWorkflow, jsonFile } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";

const node = (id, type, widgets_values, more = {}) => ({
  id,
  type,
  pos: [id * 300, 0],
  size: [240, 100],
  widgets_values,
  ...more,
});
const hinted = (name, url) => ({ properties: { models: [{ name, url, directory: "checkpoints" }] } });

describe.runIf(browserTestsRun)("dependencies in the browser", () => {
  const app = useApp();

  test("the panel lists what an unresolved revision needs, and then what a backend lacks, until it is down", async () => {
    const nodes = [
      node(1, "CheckpointLoaderSimple", ["a.ckpt"], hinted("a.ckpt", "https://models.example/a.ckpt")),
      node(2, "CheckpointLoaderSimple", ["<b>.ckpt"], { mode: 2, ...hinted("<b>.ckpt", "javascript:alert(1)") }),
      node(3, "FaceFix", [], { properties: { cnr_id: "faces", ver: "1.4.0" } }),
    ];
    const page = await app.open();
    await importWorkflow(page, jsonFile("faces.json", { version: 0.4, nodes, links: [] }), { id: "faces" });
    await page.getByRole("tab", { name: "Dependencies" }).click();
    const [packs, models] = ["Node packs", "Models"].map((name) => page.getByRole("region", { name }));
    expect(await packs.textContent()).toMatch(/faces.*1\.4\.0.*FaceFix \(#3\) · unresolved/);
    expect(await models.textContent()).toMatch(/<b>\.ckpt.*Not needed: muted/);
    expect(await models.locator("a[target]").evaluateAll((links) => links.map((link) => link.href))).toEqual([
      "https://models.example/a.ckpt",
    ]);

    const comfy = await startSandbox({ catalog: { ...bundledCatalog(), listsFiles: true } });
    onTestFinished(() => comfy.close());
    await page.getByRole("tabpanel").getByRole("link", { name: "Connect a ComfyUI" }).click();
    await page.getByLabel("ComfyUI address").fill(comfy.url);
    await page.keyboard.press("Enter");
    await page.getByText("Online").waitFor();
    await page.goto("/templates/faces?tab=dependencies");
    await packs.getByText("Missing").waitFor();

    await comfy.close();
    const down = async () => {
      await page.getByRole("button", { name: "Check again" }).click();
      return page.getByRole("radiogroup").textContent();
    };
    await expect.poll(down, { timeout: 30_000, interval: 500 }).toContain("Down");
    expect(await packs.textContent()).toContain("faces");
  });

  test("the import dialog offers an app's own inputs, with the author's label and help", async () => {
    const nodes = [
      node(1, "EmptyImage", [64, 64, 1, 0], {
        inputs: [{ name: "width", label: "Width (px)", widget: { name: "width" } }],
      }),
      node(2, "SaveImage", ["a"], { inputs: [{ name: "images", link: 1 }] }),
    ];
    const extra = {
      linearData: {
        inputs: [
          [1, "width", { description: "Of the tile." }],
          [9, "text"],
        ],
      },
    };
    const page = await app.open();
    await dropFile(
      page.locator("main"),
      jsonFile("app.json", { version: 0.4, nodes, links: [[1, 1, 0, 2, 0, "IMAGE"]], extra }),
    );
    const offered = page.getByRole("group", { name: "Parameters" }).getByRole("listitem");
    expect(await offered.textContent()).toMatch(/Width \(px\).*Of the tile\./);
    expect(await page.getByRole("dialog").textContent()).toContain("its node is no longer in the workflow");
  });
});
