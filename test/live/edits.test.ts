import { existsSync, readdirSync, readFileSync } from "node:fs";
import {
  compile,
  exportWorkflow,
  loadWorkflow,
  parseJson,
  readCatalog,
  readDocument,
  stringifyJson,
} from "@gesso/graph-core";
import { applyEdit, copySelection, everythingOn, writeCopied } from "@gesso/graph-core/edit";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { dice } from "../../packages/graph-core/src/testing/dice.ts";
import { attempt, someEdit, somePath } from "../../packages/graph-core/src/testing/editor-edits.ts";
import { browserTestsRun } from "../browser/support/chromium.ts";
import { openPage } from "../browser/support/open-page.ts";
import { drawnWorkflow } from "../browser/support/workflows.ts";
import { comfyUrl } from "../support/bare-client.ts";
import { meaning } from "../support/meaning.ts";
import { textPrompt } from "../support/prompts.ts";
import { openRealFrontend } from "../support/real-frontend.ts";
import { startGesso } from "../support/start-gesso.ts";

const CORPUS = new URL("../../../shared/corpus/convert/", import.meta.url);
const EMPTY = { nodes: {}, layout: { nodes: {}, groups: [] }, subgraphs: {} };
const CLASSES = `KSampler CLIPTextEncode EmptyImage ImageScale ImageInvert BatchImagesNode ResizeImageMaskNode
  ComfySwitchNode PrimitiveInt PreviewImage Reroute PrimitiveNode Note`.split(/\s+/);
const at = { x: 0, y: 0 };

describe.runIf(browserTestsRun)("edits, in ComfyUI's own frontend", () => {
  let frontend;
  let catalog;
  beforeAll(async () => {
    catalog = readCatalog(parseJson(await (await fetch(`${comfyUrl()}/object_info`)).text()));
    frontend = await openRealFrontend(comfyUrl());
  }, 180_000);
  afterAll(() => frontend?.close());

  const reopen = (graph) => frontend.load(stringifyJson(exportWorkflow(graph, catalog)));
  const sent = () =>
    frontend.page.evaluate(async () => JSON.stringify((await window.app.graphToPrompt()).output)).then(JSON.parse);
  const plain = (prompt) => meaning(JSON.parse(stringifyJson(prompt)));

  it("a new node has the values that the frontend gives one", async () => {
    // The frontend works out a CustomCombo's index only once it has a choice.
    const names = Object.keys(catalog.classes).filter((name) => name !== "CustomCombo");
    const made = await frontend.page.evaluate(
      (classes) =>
        classes.map((name) =>
          (window.LiteGraph.createNode(name).widgets ?? []).map((widget) => [widget.name, widget.value]),
        ),
      names,
    );
    const differences = names.flatMap((name, index) => {
      const theirs = new Map(made[index]);
      const { inputs } = applyEdit(EMPTY, { type: "add", class: name, at }, { catalog, path: [] }).graph.nodes[1];
      return Object.entries(inputs).flatMap(([input, { value, control }]) => {
        const isSame = typeof value === "object" || !theirs.has(input) || theirs.get(input) === value;
        const next = made[index][made[index].findIndex(([own]) => own === input) + 1];
        return isSame && (!control || next?.[1] === control)
          ? []
          : [[name, input, value, control, theirs.get(input), next]];
      });
    });
    expect(differences).toEqual([]);
  });

  it("an edited graph opens to the prompt that Gesso compiles", async () => {
    let compared = 0;
    for (let seed = 1; seed <= 30; seed++) {
      const chance = dice(seed);
      let { graph } = loadWorkflow(seed % 2 ? textPrompt() : drawnWorkflow(), catalog);
      for (let count = 0; count < 40; count++) {
        const context = { catalog, path: somePath(graph, chance) };
        ({ graph } = attempt(graph, someEdit(graph, { context, classes: CLASSES, dice: chance }), context));
      }
      const { prompt } = compile(graph, catalog);
      if (!prompt) continue;
      expect.soft(meaning((await reopen(graph)).prompt), `seed ${seed}`).toEqual(plain(prompt));
      compared++;
    }
    expect(compared).toBeGreaterThan(20);
  });

  it("nodes cross the system's clipboard in both directions", async () => {
    const gesso = await startGesso({ comfy: [comfyUrl()] });
    const { page, problems, close } = await openPage(frontend.page.context().browser(), gesso);
    onTestFinished(async () => {
      await close();
      await gesso.stop();
    });
    const { prompt } = await reopen(loadWorkflow(drawnWorkflow({ note: "Carré, 正方形" }), catalog).graph);
    const inComfy = async (...keys) => {
      await frontend.page.bringToFront();
      await frontend.page.keyboard.press("Escape");
      await frontend.page.locator("#graph-canvas").focus();
      for (const key of keys) await frontend.page.keyboard.press(key);
    };
    await page.goto("/templates/pasted/edit");
    await page.locator("button:enabled", { hasText: /^Run$/ }).waitFor();
    await inComfy("Control+a", "Control+c", "Delete");
    await expect.poll(sent).toEqual({});

    await page.bringToFront();
    await page.keyboard.press("Control+v");
    await page.getByRole("group", { name: "Ground" }).waitFor();
    await page.keyboard.press("Control+x");
    await page.getByText("A blank canvas").waitFor();
    // Its own last copy, which it falls back on, must not be what passes this test.
    await frontend.page.evaluate(() => localStorage.removeItem("litegrapheditor_clipboard"));
    await inComfy("Control+v");
    await expect.poll(async () => meaning(await sent())).toEqual(meaning(prompt));
    const pasted = await frontend.page.evaluate(() => [
      window.app.graph.groups.length,
      window.app.graph.findNodesByType("Note")[0].widgets[0].value,
    ]);
    expect(pasted).toEqual([1, "Carré, 正方形"]);
    expect(problems).toEqual([]);
  });

  it.runIf(existsSync(CORPUS))(
    "a sample of real workflows keeps its prompt when it is copied either way",
    async () => {
      const names = readdirSync(CORPUS).filter((name) => name.endsWith(".ui.json"));
      let compared = 0;
      for (const name of names.filter((_, index) => index % 17 === 0)) {
        const text = readFileSync(new URL(name, CORPUS), "utf8");
        const { graph, compiled } = loadWorkflow(parseJson(text), catalog);
        const varies = compiled.variables.some(({ kind }) => kind === "wildcard" || kind === "tokens");
        if (!compiled.prompt || varies || compiled.findings.some(({ code }) => code === "needs_browser")) continue;
        if (/"type":\s*"([SG]etNode|[^"]*\(rgthree\))"/.test(text)) continue;
        const original = meaning((await frontend.load(text)).prompt);
        const theirs = await frontend.page.evaluate(() => {
          const clipboardData = new DataTransfer();
          window.app.canvas.selectItems();
          window.app.canvas.canvas.dispatchEvent(new ClipboardEvent("copy", { clipboardData, bubbles: true }));
          return clipboardData.getData("text/html");
        });
        const fragment = loadWorkflow(readDocument(theirs), catalog).graph;
        const inserted = applyEdit(EMPTY, { type: "insert", fragment, at }, { catalog, path: [] }).graph;
        expect.soft(plain(compile(inserted, catalog).prompt), `from ${name}`).toEqual(plain(compiled.prompt));

        await reopen(EMPTY);
        const { html } = writeCopied(copySelection(graph, graph, everythingOn(graph)), catalog);
        await frontend.page.evaluate(async (copied) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/html", copied);
          window.app.canvas.canvas.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
          await new Promise((resolve) => setTimeout(resolve, 300));
        }, html);
        expect.soft(meaning(await sent()), `to ${name}`).toEqual(original);
        compared++;
      }
      // An older server has the classes of fewer than half of these files.
      expect(compared).toBeGreaterThan(10);
    },
    600_000,
  );
});
