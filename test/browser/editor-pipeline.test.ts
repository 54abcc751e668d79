import { describe, expect, test } from "vitest";
import { pixels } from "../support/pictures.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { commitDraft } from "./support/editor.ts";
import { noteOf } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { violationsOn } from "./support/violations.ts";

describe.runIf(browserTestsRun)("pipelines and the policy in the editor", () => {
  const app = useApp({ env: { GESSO_SANDBOX_STEP_MS: "0" } });

  test("are built beside a live preview, committed, and used by the command line", async () => {
    const { gesso } = app;
    await gesso.run("text-to-image", { inputs: { width: 128, height: 64, seed: 1 } });
    const page = await app.open({ viewport: { width: 1500, height: 900 } });
    await page.goto("/templates/text-to-image/edit");
    const panel = page.getByRole("complementary", { name: "Template" });
    await panel.getByRole("tab", { name: "Policy" }).click();
    await panel.getByLabel("Forbidden terms").fill("blood");
    await panel.getByLabel("Try a prompt").fill("BLOOD moon");
    expect(await noteOf(panel.getByLabel("Try a prompt"))).toContain('"blood"');

    await panel.getByRole("tab", { name: "Outputs" }).click();
    await panel.getByRole("button", { name: /^image/ }).click();
    await panel.getByRole("button", { name: "Add a pipeline or gates" }).click();
    const dialog = page.getByRole("dialog", { name: "Pipeline of image" });
    const add = async (what, kind) => {
      await dialog.getByRole("button", { name: `Add ${what}` }).click();
      await page.getByRole("menuitem", { name: kind }).click();
    };
    await add("a step", /^Resize/);
    await dialog.getByLabel("Width").fill("99999");
    expect(await noteOf(dialog.getByLabel("Width"))).toBe("Give 16384 at most.");
    await dialog.getByLabel("Width").fill("48");
    await dialog.getByText("image.png · 48 × 24").waitFor();
    await add("a gate", /^Transparency/);
    await dialog.getByRole("img", { name: "Failed" }).waitFor();
    await add("an export", /^Android/);
    expect(await violationsOn(page)).toEqual([]);
    await page.keyboard.press("Escape");
    await commitDraft(page, "Shrink it");

    const sets = ["width=128", "height=64", "seed=1"].flatMap((value) => ["--set", value]);
    const run = (await gesso.cli("run", "text-to-image@main", ...sets, "--name", "Hill", "--json")).json();
    expect(run).toMatchObject({ status: "succeeded", cached: true });
    const mdpi = await pixels(`${gesso.folder.path}/android/drawable-mdpi/hill.png`);
    expect(mdpi).toMatchObject({ width: 12, height: 6 });
  });
});
