import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { browserTestsRun } from "../browser/support/chromium.ts";
import { canvasAtRest } from "../browser/support/editor.ts";
import { useApp } from "../browser/support/use-app.ts";
import { comfyUrl } from "../support/bare-client.ts";

const CORPUS = new URL("../../../shared/corpus/convert/", import.meta.url);
/** One file in this many is opened. */
const EVERY = Number(process.env.GESSO_CORPUS_EVERY ?? 20);

describe.runIf(browserTestsRun && existsSync(CORPUS))("real workflows in the editor", () => {
  const app = useApp({ comfy: [comfyUrl()] });

  it("open with a clean console, inside a subgraph too, and leave nothing to commit", {
    timeout: 3_600_000,
  }, async () => {
    const names = readdirSync(CORPUS).filter((name) => name.endsWith(".ui.json"));
    const page = await app.open();
    let opened = 0;
    for (const [at, name] of names.entries()) {
      if (at % EVERY !== 0) continue;
      const id = `file-${at}`;
      const file = await app.gesso.upload(readFileSync(new URL(name, CORPUS)), name);
      const body = JSON.stringify(JSON.stringify({ id, file: file.id, message: name, secrets: "allow" }));
      const pushed = await app.gesso.request("/trpc/registry.commit", {
        method: "POST",
        headers: { "content-type": "application/json" },
        body,
      });
      expect(pushed.status, `${name}: ${await pushed.text()}`).toBe(200);

      await page.evaluate((url) => history.pushState({}, "", url), `/templates/${id}/edit`);
      await page.getByRole("heading", { level: 1, name: `File ${at}`, exact: true }).waitFor();
      await page.getByRole("button", { name: "Run", exact: true, disabled: false }).waitFor();
      await canvasAtRest(page);
      const entrance = page.locator('[title="Open the subgraph"]').first();
      if (await entrance.count()) {
        await entrance.dispatchEvent("click");
        await page.getByRole("navigation", { name: "Subgraphs" }).waitFor();
        await canvasAtRest(page);
      }
      await page.keyboard.press("Control+s");
      await page.getByRole("dialog", { name: "Nothing to commit" }).waitFor();
      opened++;
    }
    expect(opened).toBe(Math.ceil(names.length / EVERY));
  });
});
