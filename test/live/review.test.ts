import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { comfyUrl, connectBareClient } from "../support/bare-client.ts";
import { pixels } from "../support/pictures.ts";
import { textPrompt } from "../support/prompts.ts";
import { startGesso } from "../support/start-gesso.ts";

let gesso;
let bare;
beforeAll(async () => {
  gesso = await startGesso({ comfy: [comfyUrl()] });
  bare = await connectBareClient(comfyUrl());
  writeFileSync(join(gesso.folder.path, "boat.json"), JSON.stringify(textPrompt()));
  await gesso.cli("push", "boat.json", "--id", "boat", "-m", "First");
  await gesso.cli("approve", "boat");
});
afterAll(async () => {
  bare?.close();
  await gesso?.stop();
});

/** Reviews an edit of the approved workflow, made to the file that ComfyUI would save. */
async function review(branch, editSampler) {
  const file = join(gesso.folder.path, `${branch}.json`);
  await gesso.cli("pull", "boat", "--to", "ui", "--out", file);
  const workflow = JSON.parse(readFileSync(file, "utf8"));
  editSampler(workflow.nodes.find(({ type }) => type === "KSampler"));
  writeFileSync(file, JSON.stringify(workflow));
  await gesso.cli("push", file, "--id", "boat", "-m", branch, "--branch", branch);
  const { number } = (await gesso.cli("review", "open", `boat@${branch}`, "--json")).json();
  const { evidence, standing, diff } = (await gesso.cli("review", "show", `${number}`, "--wait", "--json")).json();
  const [{ outputs, before, after }] = evidence.samples;
  const pixelsOf = async ({ url }) => pixels(await gesso.bytes(url));
  return {
    diff,
    checks: standing.checks.map(({ status }) => status),
    likeness: outputs[0].likeness,
    before: { ...before, pixels: await pixelsOf(outputs[0].before) },
    after: { ...after, pixels: await pixelsOf(outputs[0].after) },
  };
}

async function directly(cfg) {
  // Another seed first, so that ComfyUI's cache cannot answer with what it made for Gesso.
  await bare.run(textPrompt({ seed: Date.now() }));
  const prompt = textPrompt();
  prompt[14].inputs.cfg = cfg;
  return pixels(await bare.run(prompt));
}

it("shows different pictures when CFG changes, each the one that ComfyUI gives directly", async () => {
  const { diff, checks, likeness, before, after } = await review("cfg", ({ widgets_values: values }) => {
    values[values.indexOf(7)] = 12;
  });
  expect(diff.changes).toMatchObject([{ node: "14", input: "cfg", from: 7, to: 12 }]);
  expect(checks).toEqual(["passed", "passed", "passed", "passed"]);
  expect(likeness.identical).toBe(false);
  expect(likeness.similarity).toBeLessThan(1);
  expect(Math.min(before.ms, after.ms)).toBeGreaterThan(0);
  expect([before.pixels, after.pixels]).toEqual([await directly(7), await directly(12)]);
});

it("shows identical pictures when a node only moved, and runs nothing to know it", async () => {
  const { diff, likeness, before, after } = await review("moved", ({ pos }) => {
    pos[0] += 300;
  });
  expect([diff.changes.length, diff.layout.length]).toEqual([0, 1]);
  expect(likeness).toMatchObject({ identical: true, similarity: 1, changed: 0 });
  expect(after).toMatchObject({ reused: true, run: { id: before.run.id, placeholder: false } });

  const own = await gesso.run("boat", { ref: "moved", inputs: after.run.inputs });
  expect([await pixels(await gesso.bytes(own.outputs[0].url)), await directly(7)]).toEqual([
    after.pixels,
    after.pixels,
  ]);
});
