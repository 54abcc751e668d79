import { describe, expect, test } from "vitest";
import { textPrompt } from "../support/prompts.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { dropFile, jsonFile } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { violationsOn } from "./support/violations.ts";
import { drawnWorkflow, push } from "./support/workflows.ts";

const KEY = `sk-proj-${"aB3dE6gH9jK2mN5pQ8sT1vW4yZ7".repeat(2)}`;

/** The drawn workflow with a wider ground, its inverter switched on, a new scale inside the subgraph, and no note. */
function editedWorkflow() {
  const workflow = drawnWorkflow();
  workflow.nodes[0].widgets_values[0] = 96;
  workflow.nodes[1].mode = 0;
  workflow.nodes[4].pos = [1020, 320];
  workflow.nodes.pop();
  workflow.definitions.subgraphs[0].nodes[0].widgets_values[1] = 4;
  return workflow;
}

describe.runIf(browserTestsRun)("the visual diff", () => {
  const app = useApp();
  const node = (page, name) => page.getByRole("group", { name });
  const oldAndNew = (within) => within.locator("del, ins").allTextContents();

  test("two revisions are marked on the canvas, stepped through by key, and shown side by side", async () => {
    await push(app.gesso, "drawn", drawnWorkflow());
    await push(app.gesso, "drawn", editedWorkflow(), "--branch", "wider");
    const page = await app.open({ reducedMotion: "reduce" });
    await page.goto("/templates/drawn/compare?before=main&after=wider");
    const list = page.getByRole("complementary", { name: "Changes" });
    await node(page, "Note (#6), removed").waitFor();
    await node(page, "(#2), switched on").waitFor();
    expect(await oldAndNew(node(page, "Ground (#1), changed"))).toEqual(["64", "96"]);
    expect(await node(page, "Enlarge (#3)").textContent()).toContain("1 change inside");
    expect(await list.textContent()).toMatch(/Changes results.*Reaches Save Image #4.*Layout/);
    expect(await list.textContent()).not.toContain("(#5) moved");
    expect(await violationsOn(page)).toEqual([]);

    await page.keyboard.press("k");
    await page.waitForURL(/change=/);
    await page.reload();
    await node(page, "Twice (#9), changed").waitFor();
    expect(await oldAndNew(list.locator("[aria-current=true]"))).toEqual(["2", "4"]);

    await page.getByLabel("Side by side").check();
    const canvases = ["Before", "After"].map((name) => page.getByRole("application", { name }));
    const lefts = () =>
      Promise.all(canvases.map(async (canvas) => Math.round((await node(canvas, "Twice").boundingBox()).x)));
    const start = await lefts();
    expect(await Promise.all(canvases.map(oldAndNew))).toEqual([["2"], ["4"]]);
    await page.mouse.move(250, 250);
    await page.mouse.down();
    await page.mouse.move(290, 250, { steps: 2 });
    await page.mouse.up();
    await expect.poll(lefts).toEqual(start.map((left) => left + 40));

    await page.getByRole("button", { name: "Swap before and after" }).click();
    await list.getByRole("button", { name: /Note.*Added/ }).waitFor();
    await page.setViewportSize({ width: 360, height: 740 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.getByRole("button", { name: "After: main" }).click();
    await page.getByRole("menuitemradio", { name: "wider" }).click();
    await page.getByRole("heading", { name: "No differences" }).waitFor();
  });

  test("two dropped files are compared in the browser, with a bad one named and a key hidden", async () => {
    const page = await app.open();
    const sent = [];
    page.on("request", (request) => request.method() === "POST" && sent.push(request.url()));
    await page.getByRole("link", { name: "Compare" }).click();
    await page.getByRole("heading", { name: "Compare two files" }).waitFor();
    await dropFile(page.locator("main"), jsonFile("old.json", textPrompt({ text: "a paper boat on a calm grey sea" })));
    await dropFile(page.locator("main"), { name: "cut.json", body: '{"1": {"class_type"' });
    expect(await page.getByRole("alert").textContent()).toMatch(/JSON/);

    const changed = textPrompt({ text: "a <b>tin</b> boat on a calm grey sea", prefix: KEY });
    await dropFile(page.getByRole("button", { name: /After/ }), jsonFile("new.json", changed));
    await node(page, "(#12), changed").waitFor();
    expect(await oldAndNew(node(page, "(#12), changed"))).toEqual(["paper", "<b>tin</b>"]);
    await page.getByText("What looks like a key is hidden").waitFor();
    expect(await page.content()).not.toContain(KEY.slice(8, 24));
    expect([await page.getByRole("dialog").count(), sent]).toEqual([0, []]);
  });
});
