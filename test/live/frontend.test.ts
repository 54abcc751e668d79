import { existsSync, readdirSync, readFileSync } from "node:fs";
import { exportWorkflow, loadWorkflow, parseJson, readCatalog, stringifyJson } from "@gesso/graph-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { browserTestsRun } from "../browser/support/chromium.ts";
import { comfyUrl } from "../support/bare-client.ts";
import { meaning } from "../support/meaning.ts";
import { textPrompt } from "../support/prompts.ts";
import { openRealFrontend } from "../support/real-frontend.ts";

const CORPUS = new URL("../../../shared/corpus/convert/", import.meta.url);

describe.runIf(browserTestsRun)("in ComfyUI's own frontend", () => {
  let frontend;
  let catalog;
  beforeAll(async () => {
    catalog = readCatalog(parseJson(await (await fetch(`${comfyUrl()}/object_info`)).text()));
    frontend = await openRealFrontend(comfyUrl());
  }, 180_000);
  afterAll(() => frontend?.close());

  const reopen = (graph) => frontend.load(stringifyJson(exportWorkflow(graph, catalog)));

  it("an API workflow opens with its text as it was and no node on another", async () => {
    const prompt = textPrompt({ text: "a {red|blue} kite // on a string" });
    const { prompt: sent, workflow } = await reopen(loadWorkflow(prompt, catalog).graph);
    expect(meaning(sent)).toEqual(meaning(prompt));
    const overlaps = (a, b) =>
      [0, 1].every((axis) => a.pos[axis] < b.pos[axis] + b.size[axis] && b.pos[axis] < a.pos[axis] + a.size[axis]);
    expect(workflow.nodes.filter((a) => workflow.nodes.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
  });

  it("a subgraph that it made around a loader compiles and exports to its own prompt", async () => {
    await reopen(loadWorkflow(textPrompt(), catalog).graph);
    const made = await frontend.page.evaluate(async () => {
      const { app, LiteGraph } = window;
      const loader = app.graph.add(LiteGraph.createNode("LoadImage"));
      loader.widgets[0].value = "cat.png";
      const { subgraph, node } = app.graph.convertToSubgraph(
        new Set([loader, ...app.graph.findNodesByType("KSampler")]),
      );
      await new Promise((resolve) => setTimeout(resolve, 100));
      const [sampler] = subgraph.findNodesByType("KSampler");
      subgraph.addInput("passes", "INT").connect(
        sampler.inputs.find(({ name }) => name === "steps"),
        sampler,
      );
      node.widgets.find(({ name }) => name === "passes").value = 33;
      return JSON.stringify(app.graph.serialize());
    });
    const { prompt } = await frontend.load(made);
    const { graph, compiled } = loadWorkflow(parseJson(made), catalog);
    expect(Object.values(prompt).map(({ inputs }) => inputs.steps)).toContain(33);
    expect(meaning(compiled.prompt)).toEqual(meaning(prompt));
    expect(meaning((await reopen(graph)).prompt)).toEqual(meaning(prompt));
  });

  it.runIf(existsSync(CORPUS))(
    "exports of a sample of real workflows give the prompts that the originals give",
    async () => {
      const names = readdirSync(CORPUS).filter(
        (name, at) => name.endsWith(".ui.json") && (name.startsWith("hard_") || at % 11 === 0),
      );
      let compared = 0;
      for (const name of names) {
        const text = readFileSync(new URL(name, CORPUS), "utf8");
        const { graph, compiled } = loadWorkflow(parseJson(text), catalog);
        // The server may lack a node, and what the browser draws or captures is new each time.
        const varies = compiled.variables.some(({ kind }) => kind === "wildcard" || kind === "tokens");
        if (!compiled.prompt || varies || compiled.findings.some(({ code }) => code === "needs_browser")) continue;
        if (/"type":\s*"([SG]etNode|[^"]*\(rgthree\))"/.test(text)) continue;
        const original = await frontend.load(text);
        expect.soft(meaning((await reopen(graph)).prompt), name).toEqual(meaning(original.prompt));
        compared++;
      }
      expect(compared).toBeGreaterThan(30);
    },
    600_000,
  );
});
