import { fileURLToPath } from "node:url";
import { finishOrder } from "@gesso/assets";
import sharp from "sharp";
import { expect, test } from "vitest";
import { browserTestsRun, launchChromium } from "./support/chromium.ts";

const SIDE = 24;
const PIXI = fileURLToPath(new URL("../node_modules/pixi.js/dist/pixi.min.js", import.meta.url));

/** A patterned subject of its own size, standing on 12, 20. */
function drawFrame(index: number): Buffer {
  const data = Buffer.alloc(SIDE * SIDE * 4);
  for (let y = 14 - 3 * index; y < 20; y++)
    for (let x = 10 - 2 * index; x < 14 + 2 * index; x++)
      data.set([x * 10, y * 10, index * 60, 255], (y * SIDE + x) * 4);
  return data;
}

// A string, since the page has globals that this file has not.
const PLAY = `(async () => {
  const app = new PIXI.Application();
  await app.init({ width: ${SIDE}, height: ${SIDE}, backgroundAlpha: 0, preserveDrawingBuffer: true, autoStart: false });
  const copy = new OffscreenCanvas(${SIDE}, ${SIDE}).getContext("2d", { willReadFrequently: true });
  const shown = {};
  for (const pack of ["grid", "tight"]) {
    const sheet = await PIXI.Assets.load("/" + pack + ".json");
    const sprite = new PIXI.AnimatedSprite({ textures: sheet.animations[pack], autoUpdate: false, updateAnchor: true });
    sprite.animationSpeed = sheet.data.meta.fps / 60;
    sprite.position.set(12, 20);
    sprite.play();
    app.stage.removeChildren();
    app.stage.addChild(sprite);
    shown[pack] = Array.from({ length: 5 }, () => {
      app.render();
      copy.reset();
      copy.drawImage(app.canvas, 0, 0);
      sprite.update({ deltaTime: 4 });
      return [...copy.getImageData(0, 0, ${SIDE}, ${SIDE}).data];
    });
  }
  return shown;
})()`;

test.runIf(browserTestsRun)("PixiJS plays both packings on their pivot, pixel for pixel, and loops", async () => {
  const frames = [0, 1, 2, 3].map(drawFrame);
  const sources = await Promise.all(
    frames.map((data) =>
      sharp(data, { raw: { width: SIDE, height: SIDE, channels: 4 } })
        .png()
        .toBuffer(),
    ),
  );
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.route("**/*", (route) => route.fulfill({ contentType: "text/html", body: "<title>Atlas</title>" }));
    for (const pack of ["grid", "tight"] as const) {
      const about = { run: "run_1", template: "sprites", revision: "abc", output: pack };
      const pipeline = { frames: { pack, fps: 15, animations: [] } };
      const { files } = await finishOrder({
        sources,
        pipeline,
        gates: [],
        references: {},
        name: pack,
        about,
        maxPixels: 1e6,
      });
      for (const { path, bytes, contentType } of files)
        await page.route(`**/${path}`, (route) => route.fulfill({ contentType, body: Buffer.from(bytes) }));
    }
    // Every request is answered by a route, so none leaves the browser.
    await page.goto("http://atlas.test/");
    await page.addScriptTag({ path: PIXI });
    const played = [...frames, frames[0]].map((data) => [...data]);
    expect(await page.evaluate(PLAY)).toEqual({ grid: played, tight: played });
  } finally {
    await browser.close();
  }
});
