import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { browserTestsRun } from "../browser/support/chromium.ts";
import { comfyUrl } from "../support/bare-client.ts";
import { runCli } from "../support/cli.ts";
import { meaning } from "../support/meaning.ts";
import { textPrompt } from "../support/prompts.ts";
import { openRealFrontend } from "../support/real-frontend.ts";
import { scratchFolder } from "../support/scratch.ts";
import { startGesso } from "../support/start-gesso.ts";

const CORPUS = new URL("../../../shared/corpus/merge/", import.meta.url);

/** Runs in the frontend. Makes the named edits as an artist would, and saves. */
async function makeEdits(names) {
  const { app, LiteGraph } = window;
  const find = (type) => app.graph.findNodesByType(type)[0];
  const set = (type, name, value) =>
    Object.assign(
      find(type).widgets.find((widget) => widget.name === name),
      { value },
    );
  function insert(type, before, input) {
    const [reader, added] = [find(before), app.graph.add(LiteGraph.createNode(type))];
    const slot = reader.findInputSlot(input);
    reader.getInputNode(slot).connect(reader.getInputLink(slot).origin_slot, added, 0);
    added.connect(0, reader, slot);
  }
  const edits = {
    steps: () => set("KSampler", "steps", 28),
    cfg: () => set("KSampler", "cfg", 2.6),
    text: () => set("CLIPTextEncode", "text", "a fox at dusk"),
    invert: () => insert("ImageInvert", "SaveImage", "images"),
    rescale: () => insert("RescaleCFG", "KSampler", "model"),
    subgraph: () =>
      app.graph.convertToSubgraph(new Set([find("KSampler"), ...app.graph.findNodesByType("CLIPTextEncode")])),
    async paste() {
      app.canvas.selectItems(app.graph.nodes.toReversed());
      app.canvas.copyToClipboard();
      await app.loadGraphData({ nodes: [], links: [], groups: [], version: 0.4, last_node_id: 0, last_link_id: 0 });
      app.canvas.pasteFromClipboard();
    },
  };
  for (const name of names) await edits[name]();
  await new Promise((resolve) => setTimeout(resolve, 100));
  return JSON.stringify(app.graph.serialize());
}

describe.runIf(browserTestsRun)("a merged file, in ComfyUI's own frontend", () => {
  const folder = scratchFolder();
  const path = (name) => join(folder.path, `${name}.json`);
  let frontend;
  beforeAll(async () => {
    frontend = await openRealFrontend(comfyUrl());
    await runCli(["catalog", "--catalog", comfyUrl(), "--out", path("catalog")]);
  }, 180_000);
  afterAll(async () => {
    await frontend?.close();
    folder.remove();
  });

  /** The prompt that the frontend makes of what `gesso merge` makes of three files. */
  async function mergedPrompt(texts) {
    const files = Object.entries(texts).map(([name, text]) => {
      writeFileSync(path(name), text);
      return path(name);
    });
    const { status, stdout, stderr } = await runCli([
      "merge",
      ...files,
      "--out",
      path("merged"),
      "--catalog",
      path("catalog"),
    ]);
    expect(status, stdout + stderr).toBe(0);
    return (await frontend.load(readFileSync(path("merged"), "utf8"))).prompt;
  }

  it.each([
    [
      ["steps", "invert"],
      ["cfg", "rescale"],
    ],
    [
      ["steps", "text", "invert"],
      ["cfg", "paste"],
    ],
    [
      ["steps", "text", "invert"],
      ["cfg", "subgraph"],
    ],
  ])("of %j and %j gives the prompt that making all those edits gives", async (ours, theirs) => {
    writeFileSync(path("prompt"), JSON.stringify(textPrompt()));
    const { stdout } = await runCli(["convert", path("prompt"), "--to", "ui", "--catalog", path("catalog")]);
    const base = JSON.stringify((await frontend.load(stdout)).workflow);
    async function edited(names) {
      await frontend.load(base);
      return frontend.page.evaluate(makeEdits, names);
    }
    const { prompt } = await frontend.load(await edited([...ours, ...theirs]));
    expect(meaning(await mergedPrompt({ base, ours: await edited(ours), theirs: await edited(theirs) }))).toEqual(
      meaning(prompt),
    );
  });

  it("is what a push makes of a pulled file that was saved in ComfyUI under another name", async () => {
    const gesso = await startGesso();
    onTestFinished(() => gesso.stop());
    async function push(name, text) {
      writeFileSync(join(gesso.folder.path, name), text);
      await gesso.cli("push", name, "--id", "boat", "-m", name);
    }
    await push("first.json", JSON.stringify(textPrompt()));
    const { stdout: pulled } = await gesso.cli("pull", "boat@main", "--to", "ui");
    for (const names of [
      ["steps", "invert"],
      ["cfg", "text", "subgraph"],
    ]) {
      await frontend.load(pulled);
      await push(`${names[0]}.json`, await frontend.page.evaluate(makeEdits, names));
    }
    const { prompt, params } = await gesso.get("/v1/templates/boat?ref=main");
    await frontend.load(pulled);
    const both = await frontend.load(await frontend.page.evaluate(makeEdits, ["steps", "invert", "cfg", "text"]));
    expect(meaning(prompt)).toEqual(meaning(both.prompt));
    expect(params.find(({ name }) => name === "steps")).toMatchObject({
      default: 28,
      targets: [{ node: expect.stringContaining(":") }],
    });
  });

  it.runIf(existsSync(CORPUS))(
    "gives the recorded prompt, for real workflows whose nodes the server has",
    async ({ skip }) => {
      const { system } = await (await fetch(`${comfyUrl()}/system_stats`)).json();
      skip(system.comfyui_version !== "0.33.0", "The prompts were recorded with the nodes of 0.33.0.");
      const { classes } = JSON.parse(readFileSync(path("catalog"), "utf8"));
      let compared = 0;
      for (const name of readdirSync(CORPUS).filter((file) => file.includes("--") && !file.startsWith("conflict"))) {
        const { expected, ...files } = JSON.parse(readFileSync(new URL(name, CORPUS), "utf8"));
        const [base, ours, theirs] = [files.base, files.ours, files.theirs].map((workflow) => JSON.stringify(workflow));
        if (!Object.values(expected).every(({ class_type }) => class_type in classes)) continue;
        expect.soft(meaning(await mergedPrompt({ base, ours, theirs })), name).toEqual(meaning(expected));
        compared++;
      }
      expect(compared).toBeGreaterThan(10);
    },
    600_000,
  );
});
