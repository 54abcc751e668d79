import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { browserTestsRun } from "./support/chromium.ts";
import { useApp } from "./support/use-app.ts";

const EDIT = "/templates/text-to-image/edit?node=5";

const widget = (page, name) => page.getByRole("group", { name: "KSampler (#5)" }).getByRole("spinbutton", { name });
const shows = (page, name, value) =>
  expect.poll(() => widget(page, name).inputValue(), { timeout: 15_000 }).toBe(value);

async function set(page, name, value) {
  await widget(page, name).click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type(value);
  await page.keyboard.press("Enter");
}

describe.runIf(browserTestsRun)("a draft in the editor", () => {
  const app = useApp();

  it("outlasts a closed tab, a lapsed sign-in and a second tab, and is committed onto a branch that has moved", async () => {
    const page = await app.open({ refusals: [401] });
    const context = page.context();
    const other = await context.newPage();
    await other.goto(EDIT);
    await other.route("**/trpc/drafts.save", (route) => route.abort());
    await set(other, "cfg", "3.5");
    await other.close();
    await page.goto(EDIT);
    await shows(page, "cfg", "3.5");
    await page.getByText("Draft saved").waitFor();

    const second = await context.newPage();
    await second.goto(EDIT);
    await shows(second, "cfg", "3.5");
    await second.route("**/trpc/drafts.*", (route) => route.abort());
    await set(second, "cfg", "5");
    await second.getByText("No connection to Gesso.").waitFor();
    await set(page, "cfg", "4");
    await page.getByText("Draft saved").waitFor();
    await second.unrouteAll();
    await second.getByRole("button", { name: "Choose what stays" }).click();
    await second.getByRole("button", { name: /^Use this.*this tab/ }).click();
    await second.getByRole("button", { name: "Merge into my draft" }).click();
    await shows(page, "cfg", "5");
    await second.close();

    const cookies = await context.cookies();
    await context.clearCookies();
    await set(page, "cfg", "6");
    await page.getByText("You have been signed out.").waitFor();
    await context.addCookies(cookies);

    const file = join(app.gesso.folder.path, "pulled.json");
    await app.gesso.cli("pull", "text-to-image@main", "--out", file);
    writeFileSync(file, readFileSync(file, "utf8").replace(/("(?:cfg|denoise)": \{\s+"value": )\d+/g, "$10.5"));
    await app.gesso.cli("push", file, "--id", "text-to-image", "-m", "Halve it");
    await page.getByRole("button", { name: "Commit", exact: true }).click();
    const dialog = page.getByRole("dialog", { name: "Commit" });
    await dialog.getByText("Halve it").waitFor();
    await dialog.getByRole("button", { name: /^Use this.*your draft/ }).click();
    await dialog.getByText("Changes results").waitFor();
    await dialog.getByLabel("Message").fill("Firmer");
    await page.keyboard.press("Enter");
    await page.getByText("No changes").waitFor();
    await shows(page, "denoise", "0.5");
    const { prompt } = await app.gesso.get("/v1/templates/text-to-image?ref=main");
    expect(prompt[5].inputs).toMatchObject({ cfg: 6, denoise: 0.5 });

    await set(page, "cfg", "8");
    await page.getByRole("button", { name: "Commit", exact: true }).click();
    await dialog.getByLabel("Message").fill("Firmer still");
    await dialog.getByRole("radio", { name: "New branch" }).check();
    await dialog.getByLabel("Branch name").fill("firm");
    await dialog.getByRole("button", { name: "Commit to firm" }).click();
    await page.waitForURL(/ref=firm/);
    expect((await app.gesso.get("/v1/templates/text-to-image?ref=firm")).prompt[5].inputs.cfg).toBe(8);
  });

  it("of a new template is listed in the registry until it is discarded", async () => {
    const page = await app.open();
    await page.getByRole("button", { name: "New template" }).click();
    await page.getByLabel("Title").fill("Héro portrait");
    await page.keyboard.press("Enter");
    await page.waitForURL("**/templates/hero-portrait/edit");
    await page.getByText("Draft saved").waitFor();
    await page.goBack();
    await page.getByRole("link", { name: /Héro portrait/ }).click();
    await page.getByRole("button", { name: "More actions" }).click();
    await page.getByRole("menuitem", { name: "Discard draft" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Discard draft" }).click();
    await page.getByRole("heading", { name: "Templates" }).waitFor();
    await page.goto("/templates/hero-portrait/edit");
    await page.getByText("No changes").waitFor();
  });
});
