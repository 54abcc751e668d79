import { openRealFrontend } from "../../support/real-frontend.ts";
import { SETTLE_MS } from "./frame-rates.ts";

/** ComfyUI's own frontend, with its default settings. */
export async function openFrontendSide(browser, url, { text }) {
  const { page, close } = await openRealFrontend(url, browser);
  await page.keyboard.press("Escape");
  return {
    name: "ComfyUI",
    page,
    close,
    /** From the text of the file, in an app that is already running, to the first frame that shows it. */
    async load() {
      await page.evaluate(() => app.loadGraphData({ version: 0.4, nodes: [], links: [] }, true, true, "bench.json"));
      await page.waitForTimeout(SETTLE_MS);
      return page.evaluate(async (saved) => {
        const start = performance.now();
        await app.loadGraphData(JSON.parse(saved), true, false, "bench.json", { skipAssetScans: true });
        await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
        return performance.now() - start;
      }, text);
    },
    async look(at, zoom) {
      await page.keyboard.press("Escape");
      await page.evaluate(
        ([{ x, y }, scale]) => {
          const { ds, canvas } = app.canvas;
          app.canvas.deselectAll();
          ds.scale = scale;
          ds.offset[0] = canvas.clientWidth / 2 / scale - x;
          ds.offset[1] = canvas.clientHeight / 2 / scale - y;
          app.canvas.setDirty(true, true);
        },
        [at, zoom],
      );
      await page.waitForTimeout(SETTLE_MS);
    },
    camera: () =>
      page.evaluate(() => {
        const { ds, canvas } = app.canvas;
        const { left, top } = canvas.getBoundingClientRect();
        return { x: left + ds.offset[0] * ds.scale, y: top + ds.offset[1] * ds.scale, zoom: ds.scale };
      }),
    /** Undoes a drag, and says whether there was one. */
    putBack: ({ id, pos }) =>
      page.evaluate(
        ([id, [x, y]]) => {
          const node = app.graph.getNodeById(id);
          const hasMoved = Math.abs(node.pos[0] - x) > 5;
          node.pos = [x, y];
          return hasMoved;
        },
        [id, pos],
      ),
  };
}
