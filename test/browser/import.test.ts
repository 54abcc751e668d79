import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { testPicture } from "../support/pictures.ts";
import { textPrompt } from "../support/prompts.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { approve, dropFile, dropToPicture, importWorkflow, jsonFile, noteOf } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";

describe.runIf(browserTestsRun)("importing in the browser", () => {
  const app = useApp();
  const boat = (changes) => jsonFile("boat.json", textPrompt(changes));

  test("a dropped workflow becomes an approved template that gives a picture", async () => {
    const page = await app.open();
    const picture = await dropToPicture(page, boat(), {
      id: "boat",
      rename: { prompt: "subject" },
      untick: ["negative"],
      fields: { Subject: "a red kite", Width: "96" },
    });

    expect(picture).toMatchObject({ width: 96, height: 64 });
    const run = await app.gesso.get(`/v1/runs/${picture.run}`);
    expect(run).toMatchObject({
      status: "succeeded",
      version: "v1",
      placeholder: true,
      inputs: { subject: "a red kite" },
    });
    expect(run.inputs).not.toHaveProperty("negative");

    await page.getByRole("link", { name: "Templates" }).first().click();
    const cover = page.getByRole("article", { name: "Boat" }).locator("img");
    expect(await cover.getAttribute("src")).toContain(picture.run);
  });

  test("a file dropped on a branch's page goes to that branch", async () => {
    const page = await app.open();
    await importWorkflow(page, boat(), { id: "branched" });
    await app.gesso.cli("pull", "branched@main", "--out", "branched.json");
    await app.gesso.cli("push", "branched.json", "--id", "branched", "--branch", "warm", "-m", "Branch");
    await page.goto("/templates/branched?ref=warm");
    await page.getByRole("button", { name: "Approve" }).waitFor();
    await dropFile(page.locator("main"), boat({ steps: 8 }));
    await page.getByText("on warm").waitFor();
    await page.getByRole("button", { name: "Commit revision" }).click();
    await page.getByRole("dialog").waitFor({ state: "detached" });
    const stepsOn = async (ref) => (await app.gesso.get(`/v1/templates/branched?ref=${ref}`)).prompt[14].inputs.steps;
    expect([await stepsOn("main"), await stepsOn("warm")]).toEqual([3, 8]);
  });

  test("a photo dropped beside the field that waits for one is its input, and no import", async () => {
    const page = await app.open();
    await page.goto("/generate/resize-image");
    await page.getByText("Drop a picture here").waitFor();
    await dropFile(page.locator("main"), { name: "photo.png", type: "image/png", body: await testPicture() });
    await page.getByText("drop another to replace it").waitFor();
    expect(await page.getByRole("dialog").count()).toBe(0);
  });

  test("a file dropped on a template's page is its next revision, and apps keep the approved one", async () => {
    const page = await app.open();
    await importWorkflow(page, boat(), { id: "revised", rename: { prompt: "subject" } });
    await approve(page);
    await dropFile(page.locator("main"), boat({ steps: 8 }));
    await page.getByLabel("Name of subject").waitFor();
    await page.getByLabel("Message").fill("More steps");
    await page.getByRole("button", { name: "Commit revision" }).click();
    await page.getByText("Not approved · apps get v1").waitFor();

    await page.getByRole("tab", { name: "History" }).click();
    const revisions = page.getByRole("list", { name: "Revisions" }).getByRole("listitem");
    await revisions.first().waitFor();
    expect(await revisions.allTextContents()).toEqual([
      expect.stringMatching(/^More steps.*main$/),
      expect.stringMatching(/^Import boat\.json.*v1approved$/),
    ]);
    expect((await app.gesso.get("/v1/templates/revised")).prompt[14].inputs.steps).toBe(3);
    expect((await app.gesso.get("/v1/templates/revised?ref=main")).prompt[14].inputs.steps).toBe(8);
  });

  test("the same file again makes no revision, and the original can be downloaded", async () => {
    const page = await app.open();
    await importWorkflow(page, boat(), { id: "same" });
    await dropFile(page.locator("main"), boat());
    await page.getByRole("button", { name: "Commit revision" }).click();
    await page.getByText("so none was made").waitFor();
    await page.keyboard.press("Escape");

    await page.getByRole("button", { name: "Download" }).click();
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Original file").click()]);
    expect(download.suggestedFilename()).toBe("boat.json");
    expect(readFileSync(await download.path(), "utf8")).toBe(boat().body);
  });

  test("a download that the server refuses shows its reason", async () => {
    const page = await app.open({ refusals: [422] });
    await page.goto("/templates/game-asset");
    const error = { code: "invalid_template", message: "The widget order is unknown." };
    await page.route("**/file?*", (route) => route.fulfill({ status: 422, json: { error } }));
    await page.getByRole("button", { name: "Download" }).click();
    await page.getByRole("menuitem", { name: "ComfyUI workflow" }).click();
    expect(await page.getByRole("dialog").textContent()).toContain(error.message);
  });

  test("a taken ID and a repeated parameter name are refused beside their fields", async () => {
    const page = await app.open({ refusals: [409] });
    const before = await app.gesso.get("/v1/templates/game-asset?ref=main");
    await dropFile(page.locator("main"), boat());
    await page.getByLabel("Name of width").fill("height");
    expect(await noteOf(page.getByLabel("Name of width"))).toBe("Another parameter has this name.");
    await page.getByLabel("Name of width").fill("width");

    const id = page.getByLabel("ID", { exact: true });
    await id.fill("game-asset");
    await page.getByRole("button", { name: "Create template" }).click();
    await expect.poll(() => noteOf(id), { timeout: 20_000 }).toContain("This ID is taken");
    expect((await app.gesso.get("/v1/templates/game-asset?ref=main")).revision).toBe(before.revision);
  });

  test.each([
    ["text", async () => ({ name: "notes.txt", body: "milk, eggs" }), /notes\.txt/],
    ["a truncated workflow", async () => ({ name: "cut.json", body: boat().body.slice(0, 200) }), /cut\.json/],
    ["a picture with no workflow", async () => ({ name: "photo.png", body: await testPicture() }), /photo\.png/],
    ["an empty file", async () => ({ name: "empty.json", body: "" }), /empty/],
  ])("%s gets the server's message and makes no template", async (_, file, message) => {
    const page = await app.open({ refusals: [422] });
    const before = await app.gesso.get("/v1/templates");
    await dropFile(page.locator("main"), await file());
    expect(await page.getByRole("alert").textContent()).toMatch(message);
    expect(await page.getByRole("button", { name: "Create template" }).count()).toBe(0);
    expect(await app.gesso.get("/v1/templates")).toEqual(before);
  });

  test("markup in a title, a prompt, a node's name and a file's name stays text", async () => {
    const markup = `<img src=x onerror="alert(1)"><b>bold</b>`;
    const prompt = textPrompt({ text: markup });
    prompt[14]._meta.title = markup;
    const page = await app.open();
    const { run } = await dropToPicture(page, jsonFile("<b>bold.json", prompt), { id: "markup", title: markup });

    for (const path of ["/", "/templates/markup", "/templates/markup?tab=history", "/runs", `/runs/${run}`]) {
      await page.goto(path);
      await page.getByText(markup).first().waitFor();
      expect(await page.locator("b, img[src=x]").count()).toBe(0);
    }
  });
});
