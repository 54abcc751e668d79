import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { exportWorkflow, loadWorkflow } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { onTestFinished } from "vitest";
import { runCli } from "./cli.ts";
import { textPrompt } from "./prompts.ts";
import { scratchFolder } from "./scratch.ts";

/** A made-up API key, in pieces so that no scanner takes this file for a leak. */
export const KEY = `hf_${"aB3dE6gH9jK2mN5pQ8sT1vW4yZ7".repeat(2).slice(0, 34)}`;

/** The graph of `textPrompt`. */
export const textGraph = (options = {}) => loadWorkflow(textPrompt(options), bundledCatalog()).graph;

/**
 * `textPrompt` as the editor saves it: its nodes in no order, with fields that an export would not write, and a node of
 * an unknown pack, #20, whose values are `custom`.
 */
export function editorFile({ custom = ["soft", 1], ...options } = {}) {
  const workflow = exportWorkflow(textGraph(options), bundledCatalog());
  const grain = {
    id: 20,
    type: "FilmGrain",
    pos: [0, 0],
    size: [200, 80],
    mode: 0,
    inputs: [],
    outputs: [],
    widgets_values: custom,
    widgets_values_named: { look: custom[0], amount: custom[1] },
  };
  const nodes = [...workflow.nodes, grain].reverse();
  for (const node of nodes) for (const socket of node.inputs) socket.localized_name = socket.name;
  return { ...workflow, nodes, last_node_id: 20 };
}

/** An editor file with one more node, under the next free id, which takes the decoded picture. */
export function withReader(workflow, type, widgets_values = []) {
  const edited = structuredClone(workflow);
  const [id, link] = [++edited.last_node_id, ++edited.last_link_id];
  const inputs = [{ name: "images", type: "IMAGE", link }];
  edited.nodes.push({ id, type, pos: [id, 0], size: [200, 80], mode: 0, inputs, outputs: [], widgets_values });
  edited.nodes.find((node) => node.id === 15).outputs[0].links.push(link);
  edited.links.push([link, 15, 0, id, 0, "IMAGE"]);
  return edited;
}

/** A template file of `textPrompt`, with the parameter `steps`. */
export function templateFile(steps = {}, parts = {}) {
  const params = [{ name: "steps", type: "int", default: 3, targets: [{ node: "14", input: "steps" }], ...steps }];
  return {
    format: 1,
    id: "boat",
    title: "Boat",
    graph: textGraph(),
    params,
    outputs: [{ name: "image", node: "16" }],
    ...parts,
  };
}

/** A folder that lasts for one test. Whatever is not text or bytes is written as JSON. */
export function folderWith(files = {}) {
  const { path, remove } = scratchFolder();
  onTestFinished(remove);
  function write(more) {
    for (const [name, content] of Object.entries(more)) {
      const isRaw = typeof content === "string" || content instanceof Uint8Array;
      mkdirSync(dirname(join(path, name)), { recursive: true });
      writeFileSync(join(path, name), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
    }
  }
  write(files);
  const bytes = (name) => readFileSync(join(path, name));
  return {
    path,
    write,
    bytes,
    read: (name) => bytes(name).toString(),
    gesso: (...args) => runCli(args, { cwd: path }),
  };
}
