import { expect, test } from "vitest";
import { loadWorkflow } from "../import/load-workflow.ts";
import { catalog } from "../testing/catalog.ts";
import { findHalves } from "./find-halves.ts";
import { readDocument } from "./read-document.ts";

const prompt = { 1: { class_type: "Blank", inputs: { width: 8 } } };
const workflow = { version: 0.4, nodes: [] };
const extra_data = { client_id: "me", extra_pnginfo: { workflow } };
const item = [3, "a-prompt-id", prompt, extra_data, ["1"]];
const entry = { prompt: item, outputs: { 1: { images: [{ filename: "a.png" }] } }, status: { completed: true } };

test.each([
  ["a request to /prompt", { prompt, extra_data }],
  ["a request whose prompt is a string", { prompt: JSON.stringify(prompt), extra_data }],
  ["a history entry", entry],
  ["a reply from /history", { "a-prompt-id": entry }],
  ["a queue item", item],
  ["a reply from /queue", { queue_running: [], queue_pending: [item] }],
  ["a reply from /api/jobs", { id: "a", status: "completed", workflow: { prompt, extra_data } }],
  ["the frontend's graphToPrompt", { workflow, output: prompt }],
  ["a list of one", [{ workflow, prompt }]],
])("both halves are found in %s", (_, document) => expect(findHalves(document)).toEqual({ prompt, workflow }));

test.each([
  ["Comfy API v2's request", { workflow: prompt }],
  ["a serverless request", { input: { workflow: prompt } }],
  ["a prompt with Civitai's notes", { ...prompt, extra: { airs: [] }, extraMetadata: "{}" }],
])("the prompt is found in %s", (_, document) => expect(findHalves(document)).toEqual({ prompt }));

test("nodes may have the names of wrappers", () => {
  const named = { prompt: prompt[1], workflow: prompt[1], output: prompt[1], extra: prompt[1] };
  expect(findHalves(named)).toEqual({ prompt: named });
});

test.each([
  [{ a: entry, b: entry }, /holds 2 workflows/],
  [{ queue_running: [item], queue_pending: [item, item] }, /holds 3 workflows/],
  [[workflow, prompt], /holds 2 workflows/],
  [{}, /empty/],
  [[1], /JSON list/],
  [{ prompt_id: "a", number: 1, node_errors: {} }, /reply to \/prompt/],
  [{ jobs: [{ id: "a" }] }, /\/api\/jobs\/ID/],
  [{ prompt: '{"1": {"class_type"}}' }, /Inside "prompt".*column 20/],
])("%j is refused with its cause", (document, cause) => expect(() => findHalves(document)).toThrow(cause));

function copy(target_slot, inputs = [{ name: "source", type: "*", link: null }]) {
  const nodes = [
    { id: 1, type: "Blank", widgets_values: [8] },
    { id: 2, type: "Show", title: "狐", inputs },
  ];
  const links = [{ id: 9, origin_id: 1, origin_slot: 0, target_id: 2, target_slot, type: "IMAGE" }];
  const packed = Buffer.from(JSON.stringify({ nodes, groups: [], links, subgraphs: [] })).toString("base64");
  return readDocument(`<meta charset="utf-8"><div><span data-metadata="${packed}"></span></div>`);
}

test("nodes copied in ComfyUI keep their wires", () => {
  expect(loadWorkflow(copy(0), catalog).compiled.prompt[2]).toMatchObject({
    inputs: { source: ["1", 0] },
    _meta: { title: "狐" },
  });
});

test.each([
  ["is gone", [{ name: "source" }]],
  ["has another type", [{ name: "image" }, { name: "mask", type: "MASK" }]],
  ["follows one that grows", [{ name: "images.image0" }, { name: "background", type: "IMAGE" }]],
])("a copy is refused if a wire's input %s", (_, inputs) => {
  expect(() => findHalves(copy(1, inputs))).toThrow(/Show \(#2\) does not say which input/);
});

test.each([
  ["are gone", ["images.image0", "images.image1", "other"]],
  ["are at the end", ["images.image0", "images.image1", "other", "images.image2"]],
])("with its class, a copy's wires are placed when inputs that grew %s", (_, names) => {
  const blank = (id) => ({ id, type: "Blank", widgets_values: [64] });
  const inputs = names.map((name) => ({ name, type: "IMAGE", link: null }));
  const links = [0, 1, 2].map((at) => ({ id: at, origin_id: at + 1, origin_slot: 0, target_id: 4, target_slot: at }));
  const copied = { nodes: [blank(1), blank(2), blank(3), { id: 4, type: "Batch", inputs }], links, subgraphs: [] };
  expect(loadWorkflow(copied, catalog).compiled.prompt[4].inputs["images.image2"]).toEqual(["3", 0]);
});
