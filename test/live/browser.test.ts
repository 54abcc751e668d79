import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { buildTextToImage } from "../browser/support/build-text-to-image.ts";
import { browserTestsRun } from "../browser/support/chromium.ts";
import { canvasAtRest, commitDraft, nodeOf } from "../browser/support/editor.ts";
import { dropFile, dropToPicture, jsonFile, loadedPicture } from "../browser/support/steps.ts";
import { useApp } from "../browser/support/use-app.ts";
import { comfyUrl, connectBareClient } from "../support/bare-client.ts";
import { pixels, testPicture } from "../support/pictures.ts";
import { modelFreePrompt, textPrompt } from "../support/prompts.ts";

describe.runIf(browserTestsRun)("in the browser, on real ComfyUI", () => {
  const app = useApp({ comfy: [comfyUrl()] });

  it("a dropped workflow gives the picture that ComfyUI gives directly", async () => {
    const page = await app.open();
    const shown = await dropToPicture(page, jsonFile("boat.json", textPrompt()), {
      id: "boat",
      fields: { Prompt: "a red kite" },
    });
    const bare = await connectBareClient(comfyUrl());
    const direct = await bare.run(textPrompt({ text: "a red kite" })).finally(bare.close);
    expect(await pixels(await app.gesso.bytes(shown.url))).toEqual(await pixels(direct));
  });

  it("text-to-image built in the editor gives, as a draft, the picture that its commit gives directly", async () => {
    const shown = await buildTextToImage(await app.open(), { id: "built", model: "noise" });
    const run = await app.gesso.get(`/v1/runs/${/\/runs\/([^/]+)\//.exec(shown)[1]}`);
    const { prompt } = await app.gesso.get("/v1/templates/built?ref=main");
    prompt[4].inputs.seed = run.inputs.seed;
    const bare = await connectBareClient(comfyUrl());
    const direct = await bare.run(prompt).finally(bare.close);
    expect(run.placeholder).toBe(false);
    expect(await pixels(await app.gesso.bytes(run.outputs[0].url))).toEqual(await pixels(direct));
  });

  it("a picture dropped on a loader in the editor is the one that its commit runs with", async () => {
    const body = await testPicture(64, 64, 17);
    writeFileSync(join(app.gesso.folder.path, "load.json"), JSON.stringify(modelFreePrompt()));
    await app.gesso.cli("push", "load.json", "--id", "load", "-m", "Start", "--no-suggest");
    const page = await app.open();
    await page.goto("/templates/load/edit");
    await page.getByRole("button", { name: "Run", exact: true, disabled: false }).waitFor();
    await canvasAtRest(page);
    await dropFile(nodeOf(page, 1), { name: "my photo..png", body, type: "image/png" });
    await nodeOf(page, 1)
      .getByRole("img", { name: /gesso-/ })
      .waitFor();
    await commitDraft(page, "Use my photo");
    const run = await app.gesso.run("load", { ref: "main" });
    const bare = await connectBareClient(comfyUrl());
    const direct = await bare
      .run(modelFreePrompt({ image: await bare.upload(body, "direct.png") }))
      .finally(bare.close);
    expect(await pixels(await app.gesso.bytes(run.outputs[0].url))).toEqual(await pixels(direct));
  });

  it("a picture dropped on the form is the one that ComfyUI works on", async () => {
    const page = await app.open();
    const body = await testPicture(96, 64, 40);
    await page.goto("/generate/resize-image");
    await dropFile(page.getByLabel("Image", { exact: true }), { name: "photo.png", body });
    await page.getByText("photo.png").waitFor();
    await page.getByLabel("Width", { exact: true }).fill("96");
    await page.getByLabel("Height", { exact: true }).fill("64");
    await page.getByRole("button", { name: "Generate" }).click();
    expect(await pixels(await app.gesso.bytes((await loadedPicture(page)).url))).toEqual(await pixels(body));
  });
});
