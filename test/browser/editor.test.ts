import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { testPicture } from "../support/pictures.ts";
import { buildTextToImage } from "./support/build-text-to-image.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { canvasAtRest, commitDraft, drag, middleOf, nodeOf, socket } from "./support/editor.ts";
import { dropFile } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { violationsOn } from "./support/violations.ts";

const node = (class_type, inputs) => ({ class_type, inputs });

describe.runIf(browserTestsRun)("the editor", () => {
  const app = useApp();
  const promptOf = async (id) => (await app.gesso.get(`/v1/templates/${id}?ref=main`)).prompt;
  async function edit(id, prompt) {
    writeFileSync(join(app.gesso.folder.path, "graph.json"), JSON.stringify(prompt));
    await app.gesso.cli("push", "graph.json", "--id", id, "-m", "Start", "--no-suggest");
    const page = await app.open();
    await page.goto(`/templates/${id}/edit`);
    await canvasAtRest(page);
    return page;
  }

  it("builds text-to-image from an empty canvas, exposes prompt and seed, runs it and commits it", async () => {
    const page = await app.open();
    const picture = await buildTextToImage(page, { id: "boat", model: "any.safetensors" });
    const { params, prompt } = await app.gesso.get("/v1/templates/boat?ref=main");
    expect(params.map(({ name, type }) => [name, type])).toEqual([
      ["prompt", "text"],
      ["seed", "seed"],
    ]);
    expect(prompt[4].inputs).toMatchObject({ model: ["1", 0], positive: ["2", 0], negative: ["3", 0], steps: 2 });
    expect(prompt[5].inputs).toMatchObject({ width: 64, height: 64 });
    const run = await app.gesso.get(`/v1/runs/${/\/runs\/([^/]+)\//.exec(picture)[1]}`);
    expect(run).toMatchObject({ status: "succeeded", draft: true, inputs: { prompt: "a paper boat" } });
    expect(await violationsOn(page)).toEqual([]);
  });

  it("has a working widget of each kind", async () => {
    const page = await edit("widgets", {
      1: node("LoadImage", { image: "absent.png" }),
      2: node("ResizeImageMaskNode", {
        input: ["1", 0],
        resize_type: "scale width",
        "resize_type.width": 512,
        scale_method: "area",
      }),
      3: node("BatchImagesNode", { "images.image0": ["2", 0] }),
      4: node("SaveImage", { images: ["3", 0], filename_prefix: "a" }),
      5: node("ColorToRGBInt", { color: "#10203080" }),
      6: node("PrimitiveBoolean", { value: false }),
      7: node("PrimitiveInt", { value: 1 }),
      8: node("PrimitiveFloat", { value: 1 }),
    });
    await nodeOf(page, 1).getByText("Not on sandbox").waitFor();
    await dropFile(nodeOf(page, 1), { name: "photo.png", body: await testPicture(96, 64), type: "image/png" });
    await expect
      .poll(() =>
        nodeOf(page, 1)
          .locator("img")
          .evaluate((image) => image.naturalWidth),
      )
      .toBe(96);

    await nodeOf(page, 2).getByRole("combobox", { name: "resize_type" }).click();
    await page.keyboard.type("multiplier\n");
    await drag(page, socket(page, 8, "Output FLOAT"), nodeOf(page, 2).getByRole("spinbutton", { name: "multiplier" }));
    await drag(page, socket(page, 1, "Output IMAGE"), socket(page, 3, "Input image1"));
    await socket(page, 3, "Input image2").waitFor();
    await nodeOf(page, 4).getByRole("textbox").fill("<b>out</b>");
    await nodeOf(page, 5).getByLabel("Pick color").fill("#ff0000");
    await nodeOf(page, 6).getByRole("switch").click();
    await nodeOf(page, 7).getByRole("spinbutton").click();
    await page.keyboard.type("9007199254740992");
    await page.keyboard.press("ArrowUp");
    const from = await middleOf(nodeOf(page, 8).getByRole("spinbutton"));
    await drag(page, from, { ...from, x: from.x + 21 });
    await commitDraft(page, "Touch everything");

    const prompt = await promptOf("widgets");
    expect(prompt[1].inputs.image).toMatch(/[\da-f]{16}.*\.png$/);
    expect(prompt[2].inputs).toEqual({
      input: ["1", 0],
      resize_type: "scale by multiplier",
      "resize_type.multiplier": ["8", 0],
      scale_method: "area",
    });
    expect(prompt[3].inputs).toEqual({ "images.image0": ["2", 0], "images.image1": ["1", 0] });
    expect([prompt[4].inputs.filename_prefix, prompt[5].inputs.color]).toEqual(["<b>out</b>", "#ff000080"]);
    expect([prompt[6].inputs.value, prompt[8].inputs.value]).toEqual([true, 1.5]);
    expect(await (await app.gesso.request("/v1/templates/widgets?ref=main")).text()).toContain(":9007199254740993");
  });

  it("paints a large graph from afar, where a node can still be picked, and makes elements only of what is near", async () => {
    const chain = Array.from({ length: 300 }, (_, at) => [
      at + 1,
      at % 20 === 0
        ? node("EmptyImage", { width: 64, height: 64, batch_size: 1, color: 0 })
        : node("ImageInvert", { image: [String(at), 0] }),
    ]);
    const page = await edit("large", Object.fromEntries(chain));
    const elements = page.locator("[data-node]");
    expect(await elements.count()).toBe(0);
    await page.goto("/templates/large/edit?node=150");
    const { x, y } = await middleOf(nodeOf(page, 150));
    await page.keyboard.press("Escape");
    await page.mouse.move(x, y);
    await page.mouse.wheel(0, 1500);
    await expect.poll(() => elements.count(), { timeout: 10_000 }).toBe(0);
    await page.mouse.click(x, y);
    await page.keyboard.press("Control+m");
    await page.mouse.dblclick(x, y);
    await page.getByRole("group", { name: "(#150), muted" }).waitFor();
    await canvasAtRest(page);
    expect(await elements.count()).toBeLessThan(100);
  });
});
