import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import sharp from "sharp";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { comfyUrl, connectBareClient } from "../support/bare-client.ts";
import { pixels, testPicture } from "../support/pictures.ts";
import { startGesso } from "../support/start-gesso.ts";

const SMALL = { model: "noise.safetensors", width: 64, height: 64, steps: 2 };
const sets = (inputs) => Object.entries(inputs).flatMap(([name, value]) => ["--set", `${name}=${value}`]);

let gesso;
const at = (name) => join(gesso.folder.path, name);

beforeAll(async () => {
  gesso = await startGesso({ comfy: [comfyUrl()] });
});
afterAll(() => gesso?.stop());

describe("on real ComfyUI", () => {
  it("app-icon turns a prompt into Android and iOS folders", async () => {
    const run = (
      await gesso.cli("run", "app-icon", ...sets(SMALL), "--preset", "flat", "--out", "icon", "--json")
    ).json();
    expect(run).toMatchObject({ status: "succeeded", placeholder: false, gates: [{ passed: true }, { passed: true }] });
    expect(await pixels(at("icon/android/drawable-hdpi/icon.png"))).toMatchObject({ width: 72, height: 72 });
    const store = await pixels(at("icon/ios/Assets.xcassets/AppIcon.appiconset/AppIcon-1024.png"));
    expect(store).toMatchObject({ width: 1024, height: 1024 });
  });

  it("sprite-sheet draws each pose as a run of that pose alone would", async () => {
    const inputs = { ...SMALL, seed: 5, prompt: "a fox" };
    const sheet = await gesso.run("sprite-sheet", { inputs, poses: ["sitting", "jumping", "asleep"] });
    expect(sheet.status, sheet.error?.message).toBe("succeeded");
    const frames = await Promise.all(sheet.sources.map(async ({ url }) => (await pixels(await gesso.bytes(url))).data));
    expect(new Set(frames).size).toBe(3);
    const alone = await gesso.run("sprite-sheet", { inputs, poses: ["jumping"] });
    expect((await pixels(await gesso.bytes(alone.sources[0].url))).data).toBe(frames[1]);
    expect(Object.keys((await gesso.get(sheet.outputs[1].url)).frames)).toHaveLength(3);
  });

  it("a banner is generated wide and fitted, and a gate brings new seeds and then rejects", async () => {
    const template = await gesso.get("/v1/templates/text-to-image/file");
    const outputs = [{ ...template.outputs[0], gates: [{ type: "colors", palette: ["#00ff00"] }], retries: 1 }];
    const text = await (await gesso.request("/v1/templates/text-to-image/file")).text();
    writeFileSync(
      at("gated.gesso.json"),
      text.replace(/"outputs": \[[^\]]*\](?=,\s*"params")/, `"outputs": ${JSON.stringify(outputs)}`),
    );
    await gesso.cli("push", "gated.gesso.json", "--id", "text-to-image", "-m", "Gate");
    const run = await gesso.run("text-to-image", { ref: "main", inputs: { ...SMALL, prompt: "[banner] hills" } });
    expect(run).toMatchObject({
      status: "rejected",
      sources: [{ width: 128, height: 64 }],
      outputs: [{ width: 728, height: 90 }],
      discarded: [{ width: 728 }],
    });
  });

  // The validator asks only that a model is listed, so an empty file stands in for each. Loading it then fails.
  it.for([
    ["remove-background", ["background_removal/birefnet.safetensors"]],
    ["upscale", ["upscale_models/RealESRGAN_x4plus.safetensors"]],
    [
      "game-asset",
      [
        "unet/flux1-dev-Q4_K_S.gguf",
        "clip/clip_l.safetensors",
        "clip/t5-v1_1-xxl-encoder-Q5_K_M.gguf",
        "vae/ae.safetensors",
      ],
    ],
    ["app-icon", ["checkpoints/sd_xl_base_1.0.safetensors"]],
    ["sprite-sheet", ["checkpoints/sd_xl_base_1.0.safetensors"]],
  ])("its validator accepts %s as it is", async ([id, models], { skip }) => {
    const { prompt } = await gesso.get(`/v1/templates/${id}`);
    const classes = await (await fetch(`${comfyUrl()}/object_info`)).json();
    const lacking = Object.values(prompt).find(({ class_type }) => !classes[class_type]);
    if (!process.env.COMFYUI_DIR || lacking) skip(lacking ? `it lacks ${lacking.class_type}` : "set COMFYUI_DIR");
    for (const model of models) standIn(join(process.env.COMFYUI_DIR, "models", model));
    const bare = await connectBareClient(comfyUrl());
    onTestFinished(() => bare.close());
    const image = await bare.upload(await testPicture(16, 16), `gesso-${randomUUID()}.png`);
    for (const node of Object.values(prompt)) if (node.class_type === "LoadImage") node.inputs.image = image;
    const reply = await fetch(`${comfyUrl()}/prompt`, { method: "POST", body: JSON.stringify({ prompt }) });
    const { node_errors, prompt_id } = await reply.json();
    expect([reply.status, node_errors]).toEqual([200, {}]);
    await fetch(`${comfyUrl()}/interrupt`, { method: "POST", body: JSON.stringify({ prompt_id }) });
  });

  it("the nodes that end upscale keep a picture's transparency", async () => {
    const { prompt } = await gesso.get("/v1/templates/upscale");
    delete prompt[2];
    prompt[3] = {
      class_type: "ImageScaleBy",
      inputs: { image: ["1", 0], upscale_method: "nearest-exact", scale_by: 4 },
    };
    writeFileSync(at("plain.json"), JSON.stringify(prompt));
    await gesso.cli("push", "plain.json", "--id", "plain", "-m", "No model");
    const clear = { r: 0, g: 0, b: 0, alpha: 0 };
    const half = await sharp(await testPicture(8, 8))
      .extend({ right: 8, background: clear })
      .png()
      .toBuffer();
    const run = await gesso.run("plain", { ref: "main", inputs: { image: (await gesso.upload(half)).id } });
    const alpha = await sharp(await gesso.bytes(run.outputs[0].url))
      .extractChannel("alpha")
      .raw()
      .toBuffer();
    expect([alpha.length, alpha[0], alpha[63]]).toEqual([64 * 32, 255, 0]);
  });
});

/** An empty file for as long as the test lasts, unless the real one is there. */
function standIn(path) {
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(path, "", { flag: "wx" });
    onTestFinished(() => rmSync(path));
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
  }
}
