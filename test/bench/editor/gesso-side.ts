import { openPage } from "../../browser/support/open-page.ts";
import { SETTLE_MS } from "./frame-rates.ts";

const RESTING = '[aria-label="Canvas"][aria-busy="false"]';

/** The editor, with the workflow committed as a template, and its side panel closed to give it as large a canvas. */
export async function openGessoSide(browser, gesso, { path, nodes }) {
  const id = `bench-${nodes.length}`;
  await gesso.cli("push", path, "--id", id, "-m", "Benchmark");
  const { page, close } = await openPage(browser, gesso, { viewport: { width: 1600, height: 1000 } });
  const rest = async () => {
    await page.waitForTimeout(300);
    await page.locator(RESTING).waitFor();
  };
  const camera = () =>
    page.evaluate(() => {
      const { a, e, f } = new DOMMatrix(document.querySelector(".react-flow__viewport").style.transform);
      const { left, top, width, height } = document.querySelector(".react-flow").getBoundingClientRect();
      return { x: left + e, y: top + f, zoom: a, middle: { x: left + width / 2, y: top + height / 2 } };
    });
  return {
    name: "Gesso",
    page,
    close,
    camera,
    /** From asking the server, in an app that is already running, to the first frame that shows it. */
    async load() {
      await page.getByRole("link", { name: "Runs", exact: true }).click();
      await page.waitForTimeout(SETTLE_MS);
      const time = await page.evaluate(
        async ([url, resting]) => {
          const start = performance.now();
          history.pushState({}, "", url);
          while (!document.querySelector(resting)) await new Promise(requestAnimationFrame);
          await new Promise(requestAnimationFrame);
          return performance.now() - start;
        },
        [`/templates/${id}/edit`, RESTING],
      );
      await page.getByRole("button", { name: "Run", exact: true, disabled: false }).waitFor();
      return time;
    },
    async look(at, zoom) {
      const hide = page.getByRole("button", { name: "Hide the side panel" });
      if (await hide.isVisible()) await hide.click();
      await page.keyboard.press("Escape");
      const { middle, zoom: from } = await camera();
      await page
        .locator(".react-flow__pane")
        .dispatchEvent("wheel", { deltaY: -Math.log2(zoom / from) * 500, clientX: middle.x, clientY: middle.y });
      await rest();
      const { x, y } = await camera();
      await page.mouse.move(middle.x, middle.y);
      await page.mouse.down({ button: "middle" });
      await page.mouse.move(2 * middle.x - x - at.x * zoom, 2 * middle.y - y - at.y * zoom);
      await page.mouse.up({ button: "middle" });
      await rest();
      await page.waitForTimeout(SETTLE_MS);
    },
    /** Undoes a drag, and says whether there was one. */
    async putBack() {
      const undo = page.getByRole("button", { name: /^Undo.*move/i });
      const hasMoved = await undo.isVisible();
      if (hasMoved) await undo.click();
      return hasMoved;
    },
  };
}
