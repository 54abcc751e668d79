import { describe, expect, test } from "vitest";

import { browserTestsRun } from "./support/chromium.ts";
import { importWorkflow, jsonFile } from "./support/steps.ts";
import { useApp } from "./support/use-app.ts";
import { drawnWorkflow, push } from "./support/workflows.ts";

describe.runIf(browserTestsRun)("the graph in the browser", () => {
  const app = useApp();
  const node = (page, name) => page.getByRole("group", { name });

  test("a saved workflow is drawn with its wires, group, note and modes, and its subgraph opens", async () => {
    const page = await app.open();
    await importWorkflow(page, jsonFile("drawn.json", drawnWorkflow()), { id: "drawn" });
    for (const text of ["Underpainting", "Keep it square."]) await page.getByText(text).waitFor();
    expect(await node(page, "(#2), bypassed").textContent()).toContain("Bypassed");
    expect(await node(page, "(#5), muted").textContent()).toContain("Muted");
    expect(await page.locator(".react-flow__edge").count()).toBe(4);

    await page.getByRole("button", { name: "Open Enlarge" }).press("Enter");
    await node(page, "Twice (#9)").waitFor();
    await page.reload();
    await node(page, "Twice (#9)").waitFor();
    await page.getByRole("navigation", { name: "Subgraphs" }).getByRole("button", { name: "Workflow" }).click();
    await node(page, "Ground (#1)").waitFor();

    await page.goto("/templates/drawn?node=3:9");
    expect(await page.locator(".react-flow__node.selected").getAttribute("aria-label")).toBe("Twice (#9)");
  });

  test("a parameter is marked on the widget that it sets", async () => {
    const page = await app.open();
    await page.goto("/templates/text-to-image");
    const tags = node(page, "KSampler (#5)").getByTitle("Set by the parameter");
    await tags.first().waitFor();
    expect(await tags.allTextContents()).toEqual(["seed", "steps"]);
  });

  test("a finding links to its node, and an unresolved revision offers neither Approve nor Generate", async () => {
    const workflow = drawnWorkflow();
    workflow.nodes[0].type = "HomeMadeGround";
    const page = await app.open();
    await importWorkflow(page, jsonFile("unknown.json", workflow), { id: "unknown" });
    await page.getByRole("link", { name: "Show node" }).first().click();
    expect(await page.locator(".react-flow__node.selected").getAttribute("aria-label")).toContain("(#1), unresolved");
    expect(await page.getByRole("button", { name: "Approve" }).count()).toBe(0);
    expect(await page.getByRole("main").getByRole("link", { name: "Generate" }).count()).toBe(0);
  });

  test("a Markdown note is formatted, but loads nothing and runs nothing", async () => {
    const workflow = drawnWorkflow({ note: "**Models** <b>raw</b> ![pixel](/pixel.png) [run](javascript:alert(1))" });
    workflow.nodes[5].type = "MarkdownNote";
    await push(app.gesso, "noted", workflow);
    const page = await app.open();
    await page.goto("/templates/noted");
    const note = node(page, "(#6)");
    expect(await note.locator("strong").textContent()).toBe("Models");
    expect(await note.textContent()).toContain("<b>raw</b> pixel run");
    expect(await note.locator("b, img, a").count()).toBe(0);
  });

  test("a large graph is sketched from afar, and drawn around a node that a link names", async () => {
    const workflow = drawnWorkflow();
    const [note] = workflow.nodes.slice(-1);
    for (let at = 0; at < 400; at++)
      workflow.nodes.push({ ...note, id: 100 + at, pos: [(at % 20) * 400, 600 + at * 12] });
    await push(app.gesso, "large", workflow);
    const page = await app.open();
    await page.goto("/templates/large");
    await page.getByRole("img", { name: "The whole graph" }).waitFor({ state: "attached" });
    expect(await page.locator(".react-flow__node").count()).toBe(0);

    await page.goto("/templates/large?node=499");
    await node(page, "(#499)").waitFor();
    expect(await page.locator(".react-flow__node").count()).toBeLessThan(50);
  });

  test("the canvas's code is loaded only by a page that draws a graph", async () => {
    const page = await app.open();
    const hasCanvasCode = () =>
      page.evaluate(async () => {
        const scripts = performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".js"));
        const texts = await Promise.all(scripts.map(async ({ name }) => (await fetch(name)).text()));
        return texts.some((text) => text.includes("react-flow__"));
      });
    await page.goto("/generate/text-to-image");
    await page.getByRole("button", { name: "Generate" }).waitFor();
    expect(await hasCanvasCode()).toBe(false);
    await page.getByRole("link", { name: "View graph" }).click();
    await node(page, "KSampler (#5)").waitFor();
    expect(await hasCanvasCode()).toBe(true);
  });
});
