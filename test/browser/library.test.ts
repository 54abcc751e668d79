import { startSandbox } from "@gesso/sandbox";
import sharp from "sharp";
import { describe, expect, onTestFinished, test } from "vitest";
import { testPicture } from "../support/pictures.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { dropFile, loadedPicture } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { violationsOn } from "./support/violations.ts";
import { push } from "./support/workflows.ts";

describe.runIf(browserTestsRun)("making and finding assets in the browser", () => {
  const app = useApp({ env: { GESSO_SANDBOX_STEP_MS: "0" } });
  const field = (page, label) => page.getByLabel(label, { exact: true });
  const button = (within, name) => within.getByRole("button", { name, exact: true });
  const runsOf = (page) =>
    Promise.all(
      new URL(page.url()).searchParams
        .get("set")
        .split(".")
        .map((id) => app.gesso.get(`/v1/runs/${id}`)),
    );

  /** Commits text-to-image under another id, small and with some of its parts changed. */
  async function pushVariant(id, { output = {}, ...parts }) {
    const template = await app.gesso.get("/v1/templates/text-to-image/file");
    const small = { width: 64, height: 64, steps: 1 };
    const params = template.params.map((param) => ({ ...param, default: small[param.name] ?? param.default }));
    await push(app.gesso, id, {
      ...template,
      id,
      title: id,
      params,
      samples: [],
      outputs: [{ ...template.outputs[0], ...output }],
      ...parts,
    });
  }

  test("a prompt is previewed, varied and compared, and its results are starred, found and used again", async () => {
    await pushVariant("props", {
      policy: {
        forbidden: ["sword"],
        tokens: { BRAND: "teal #008080" },
        assetTags: { coin: { width: 32, height: 32 } },
      },
      presets: ["ink", "clay"].map((name) => ({ name, values: {}, style: `made of ${name}` })),
    });
    const page = await app.open({ refusals: [422] });
    await page.getByRole("navigation").getByRole("link", { name: "Generate" }).click();
    await page.getByRole("link", { name: /^props/ }).click();
    await field(page, "Prompt").fill("a SWORD");
    await page.getByRole("alert").getByText(/sword/i).waitFor();
    await page.keyboard.press("Control+Enter");
    await expect
      .poll(async () => String(await app.gesso.bytes("/v1/audit?format=jsonl&action=policy")))
      .toContain("a SWORD");
    await field(page, "Prompt").fill("a key in");
    await button(page, "BRAND").click();
    await button(page, "coin").click();
    await page.getByRole("radio", { name: "ink" }).check();
    const final = "coin, a key in teal #008080, made of ink";
    await page.getByRole("region", { name: "What the model gets" }).getByText(final).waitFor();

    await page.getByRole("radio", { name: "2", exact: true }).check();
    const sent = page.waitForRequest(/runs\.create/);
    await page.keyboard.press("Control+Enter");
    expect((await sent).postData()).not.toContain("seed");
    const tiles = page.getByRole("list", { name: "variations" }).getByRole("listitem");
    await button(tiles.nth(1), "Star").click();
    await button(tiles.nth(1), "Tags").click();
    await field(page, "Add a tag").fill("Loot, gold");
    await page.keyboard.press("Enter");
    await page.getByRole("link", { name: "loot" }).waitFor();
    await page.keyboard.press("Escape");
    expect(await violationsOn(page)).toEqual([]);
    const [first, second] = await runsOf(page);
    expect(second).toMatchObject({ prompt: { final }, outputs: [{ width: 32 }] });
    expect(second.inputs.seed).not.toBe(first.inputs.seed);

    await page.getByRole("button", { name: "Open Variation 1" }).click();
    await button(page, "Lock seed").click();
    await button(page, "Compare…").click();
    await page.getByRole("radio", { name: "Presets" }).check();
    await page.getByRole("checkbox", { name: "clay" }).check();
    await button(page, "Compare 2 presets").click();
    await button(page, "Open clay, Succeeded").waitFor();
    const { seed } = first.inputs;
    expect(await runsOf(page)).toMatchObject(["ink", "clay"].map((preset) => ({ preset, inputs: { seed } })));

    await page.getByRole("link", { name: "Library" }).click();
    const assets = page.getByRole("list", { name: "Assets" }).getByRole("link");
    await expect.poll(() => assets.count()).toBe(4);
    await page.getByLabel("Search prompts and tags").fill("key loot");
    await button(page, "Starred").click();
    await expect.poll(() => assets.count()).toBe(1);
    await assets.click();
    await page.reload();
    expect(await loadedPicture(page)).toMatchObject({ run: second.id });
    expect(await violationsOn(page)).toEqual([]);
    await page.getByRole("link", { name: "Use these settings" }).click();
    expect(await field(page, "Seed").inputValue()).toBe(String(second.inputs.seed));
    expect(await page.getByRole("radio", { name: "ink" }).isChecked()).toBe(true);

    await button(page, "Use as input").click();
    await page.getByRole("button", { name: /^Resize/ }).click();
    await field(page, "Image").getByText("image.png").waitFor();
    await field(page, "Width").fill("16");
    await page.keyboard.press("Control+Enter");
    const { run } = await loadedPicture(page);
    const given = (await app.gesso.get(`/v1/runs/${run}`)).inputs.image;
    expect(await app.gesso.bytes(`/v1/files/${given}`)).toEqual(await app.gesso.bytes(second.outputs[0].url));
  });

  test("a painted mask reads alike by alpha and by channel, and keeps the colours of a picture that it is part of", async () => {
    const node = (class_type, inputs) => ({ class_type, inputs });
    await push(app.gesso, "masked", {
      1: node("LoadImage", { image: "a.png" }),
      2: node("LoadImageMask", { image: "b.png", channel: "red" }),
      3: node("JoinImageWithAlpha", { image: ["1", 0], alpha: ["1", 1] }),
      4: node("JoinImageWithAlpha", { image: ["3", 0], alpha: ["2", 0] }),
      5: node("SaveImage", { images: ["4", 0], filename_prefix: "masked" }),
    });
    const page = await app.open();
    const picture = await sharp(await testPicture())
      .resize(40, 40)
      .flatten()
      .png()
      .toBuffer();
    async function paint(label, steps) {
      await button(page, "Paint the mask").first().click();
      const canvas = page.locator("canvas");
      const at = async (x, y) => {
        const box = await canvas.boundingBox();
        return { position: { x: x * box.width, y: y * box.height } };
      };
      await steps({ tap: async (x, y) => canvas.click(await at(x, y)) });
      await button(page, "Use this mask").click();
      await page.getByRole("dialog").waitFor({ state: "detached" });
      const url = (await field(page, label).locator("img").getAttribute("src")).split("?")[0];
      const pixels = await sharp(await app.gesso.bytes(url))
        .raw()
        .toBuffer();
      return (x, y) => [...pixels.subarray((y * 40 + x) * 4, (y * 40 + x + 1) * 4)];
    }

    await page.goto("/generate/masked");
    await dropFile(field(page, "Image"), { name: "a.png", body: picture });
    const painted = await paint("Mask", async ({ tap }) => {
      await page.getByRole("slider").fill("20");
      for (const x of [0.25, 0.5, 0.75]) await tap(x, 0.25);
      await button(page, "Undo").click();
      await page.getByRole("radio", { name: "Erase" }).check();
      await page.getByRole("slider").fill("30");
      await tap(0.5, 0.25);
    });
    const [masked, clear] = [
      [255, 255, 255, 0],
      [0, 0, 0, 255],
    ];
    expect([10, 20, 30].map((x) => painted(x, 10))).toEqual([masked, clear, clear]);
    const inverted = await paint("Mask", () => button(page, "Invert").click());
    expect([10, 20].map((x) => inverted(x, 10))).toEqual([clear, masked]);

    const template = await app.gesso.get("/v1/templates/masked/file?ref=main");
    await push(app.gesso, "masked", {
      ...template,
      params: template.params.map((param) => ({ ...param, type: "mask" })),
    });
    await page.reload();
    const cut = await paint("Image", ({ tap }) => tap(0.5, 0.5));
    const colours = await sharp(picture).raw().toBuffer();
    const colourAt = (x, y) => [...colours.subarray((y * 40 + x) * 3, (y * 40 + x + 1) * 3)];
    expect([cut(20, 20), cut(2, 2)]).toEqual([
      [...colourAt(20, 20), 0],
      [...colourAt(2, 2), 255],
    ]);
  });

  test("a rejected sheet is one result that plays from its atlas, with its gates and exports", async () => {
    const comfy = await startSandbox({ stepMs: 0 });
    onTestFinished(() => comfy.close());
    const pipeline = { frames: { poses: ["stand"], align: false }, exports: [{ type: "unity" }] };
    await pushVariant("walk", { output: { pipeline, gates: [{ type: "colors", palette: ["#ff00ff"] }] } });
    const page = await app.open({ reducedMotion: "reduce" });
    await page.goto("/backends");
    await page.getByLabel("ComfyUI address").fill(comfy.url);
    await page.keyboard.press("Enter");
    await page.getByText("Online").waitFor();
    await page.goto("/generate/walk");
    await field(page, "Poses").fill("at night\n\nin the snow");
    await field(page, "Asset name").fill("Hero");
    await page.keyboard.press("Control+Enter");
    await page.getByText("Rejected by a quality gate").waitFor();
    const run = await app.gesso.get(`/v1/runs/${new URL(page.url()).searchParams.get("run")}`);
    expect(run.prompt.poses).toEqual(["at night", "in the snow"]);

    const { frames } = await app.gesso.get(run.outputs.find(({ filename }) => filename.endsWith(".json")).url);
    const { x: left, y: top, w: width, h: height } = Object.values(frames)[1].frame;
    const atlas = sharp(await app.gesso.bytes(run.outputs[0].url));
    const second = await atlas.extract({ left, top, width, height }).ensureAlpha().raw().toBuffer();
    await button(page, "Play").waitFor();
    await button(page, "Next frame").click();
    const drawn = () =>
      page
        .locator("canvas")
        .evaluate((canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, 8).data.join());
    await expect.poll(drawn).toBe(second.subarray(0, width * 8 * 4).join());
    await button(page, "Play").click();
    await page.getByText("1 / 2").waitFor();
    expect(await page.getByRole("button", { name: /^Show image/ }).count()).toBe(0);

    await page
      .getByRole("button", { name: /^Show where/ })
      .first()
      .click();
    await page.getByRole("img", { name: "What failed Brand colours" }).evaluate((image) => image.decode());
    await page.getByText("Unity", { exact: true }).click();
    await page
      .getByRole("link", { name: /^hero\.png/i })
      .first()
      .waitFor();
    const zip = page.waitForEvent("download");
    await page.getByRole("link", { name: "Download zip" }).click();
    expect(await (await zip).failure()).toBeNull();
    expect(await violationsOn(page)).toEqual([]);
  });
});
