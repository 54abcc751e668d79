import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { comfyUrl, connectBareClient } from "../support/bare-client.ts";
import { pixels, testPicture } from "../support/pictures.ts";
import { modelFreePrompt, textPrompt } from "../support/prompts.ts";
import { hasSavedWorkflows, importAndRun, SAVED_WORKFLOWS } from "../support/saved-workflows.ts";
import { startGesso } from "../support/start-gesso.ts";

const MODEL = "noise.safetensors";

let gesso;
let bare;
const at = (name) => join(gesso.folder.path, name);
const artifactOf = async (run) => unzipSync(await gesso.bytes(`/v1/runs/${run.id}/artifact`));
const textOf = (bytes) => Buffer.from(bytes).toString();

/** Posts a prompt straight to ComfyUI. A run of another graph first keeps its cache from answering with Gesso's result. */
async function directly(prompt) {
  await bare.run(
    modelFreePrompt({
      image: await bare.upload(await testPicture(8, 8), "gesso-flush.png"),
      prefix: `flush_${Date.now()}`,
    }),
  );
  return pixels(await bare.run(prompt));
}

beforeAll(async () => {
  gesso = await startGesso({ comfy: [comfyUrl()] });
  bare = await connectBareClient(comfyUrl());
});
afterAll(async () => {
  bare?.close();
  await gesso?.stop();
});

describe("on real ComfyUI", () => {
  it("pushes, approves, fetches and runs a workflow, with the pixels that ComfyUI gives directly", async () => {
    writeFileSync(at("boat.json"), JSON.stringify(textPrompt()));
    const { revision } = (await gesso.cli("push", "boat.json", "--id", "boat", "-m", "First", "--json")).json();
    await gesso.cli("approve", "boat");
    expect(await gesso.get("/v1/templates/boat")).toMatchObject({ revision, version: "v1", prompt: textPrompt() });

    const run = (await gesso.cli("run", "boat", "--set", "prompt=a tin robot", "--set", "seed=42", "--json")).json();
    expect(run).toMatchObject({ status: "succeeded", placeholder: false });
    const ours = await pixels(readFileSync(at(run.outputs[0].path)));
    expect(ours).toEqual(await directly(textPrompt({ text: "a tin robot", seed: 42 })));
    expect(ours).not.toEqual(await directly(textPrompt({ text: "a tin robot", seed: 43 })));
  });

  it("runs text-to-image, changed and approved anew, with the largest seed exact", async () => {
    const template = JSON.parse(textOf(await gesso.bytes("/v1/templates/text-to-image/file?format=api")));
    template[1].inputs.ckpt_name = MODEL;
    writeFileSync(at("changed.json"), JSON.stringify(template));
    await gesso.cli("push", "changed.json", "--id", "text-to-image", "-m", "Use our checkpoint");
    await gesso.cli("approve", "text-to-image");
    const { prompt, version } = await gesso.get("/v1/templates/text-to-image");

    const seed = "18446744073709551615";
    const run = await gesso.run("text-to-image", {
      inputs: { prompt: "a lantern", seed, width: 64, height: 64, steps: 3 },
    });
    expect([version, run.status, run.inputs.seed, run.inputs.model]).toEqual(["v2", "succeeded", seed, MODEL]);
    Object.assign(prompt[2].inputs, { text: "a lantern" });
    Object.assign(prompt[4].inputs, { width: 64, height: 64 });
    Object.assign(prompt[5].inputs, { seed: "SEED", steps: 3 });
    expect(await pixels(await gesso.bytes(run.outputs[0].url))).toEqual(
      await directly(JSON.stringify(prompt).replace('"SEED"', seed)),
    );

    const files = await artifactOf(run);
    const manifest = JSON.parse(textOf(files["manifest.json"]));
    const { system } = await (await fetch(`${comfyUrl()}/system_stats`)).json();
    expect(manifest).toMatchObject({ environment: { comfyui: system.comfyui_version }, models: [{ name: MODEL }] });
    expect(manifest.nodes.find(({ node }) => node === "5").ms).toBeGreaterThan(0);
    expect(textOf(files["events.jsonl"])).toContain('"type":"progress"');
  });

  it("runs resize-image on an uploaded file, with the pixels that ComfyUI gives directly", async () => {
    const picture = await testPicture();
    const inputs = { image: (await gesso.upload(picture)).id, width: 40, height: 56 };
    const { prompt } = await gesso.get("/v1/templates/resize-image");
    prompt[1].inputs.image = await bare.upload(picture, "gesso-direct.png");
    Object.assign(prompt[2].inputs, { width: 40, height: 56 });
    const expected = await directly(prompt);

    // The second time, ComfyUI has every node but the saver in its cache.
    for (const cached of [[], ["1", "2"]]) {
      const run = await gesso.run("resize-image", { inputs, cache: false });
      expect(await pixels(await gesso.bytes(run.outputs[0].url))).toEqual(expected);
      expect(JSON.parse(textOf((await artifactOf(run))["manifest.json"])).cachedNodes.sort()).toEqual(cached);
    }
  });

  it("refuses a missing model and a missing pack before anything is queued", async () => {
    expect((await gesso.run("text-to-image", { inputs: { model: "nois.safetensors" } })).error).toMatchObject({
      details: [{ param: "model" }],
      message: expect.stringContaining(MODEL),
    });
    writeFileSync(
      at("pack.json"),
      JSON.stringify({ ...textPrompt(), 15: { class_type: "DecodeFromSomePack", inputs: { samples: ["14", 0] } } }),
    );
    await gesso.cli("push", "pack.json", "--id", "pack", "-m", "First");
    expect((await gesso.run("pack", { ref: "main" })).error).toMatchObject({
      code: "invalid_on_backend",
      details: [{ node: "15" }],
    });
  });

  it("names the node that fails", async () => {
    const { id } = await gesso.upload(Buffer.from("BM".padEnd(200, "\0")), "broken.bmp");
    const run = await gesso.run("resize-image", { inputs: { image: id } });
    expect(run).toMatchObject({ status: "failed", error: { code: "node_failed", node: "1" } });
  });

  it("cancels a run in the sampler, and the next one succeeds", async () => {
    const inputs = { width: 64, height: 64, model: MODEL };
    const long = await gesso.run("text-to-image", { inputs: { ...inputs, steps: 5000 } }, 0);
    const next = gesso.run("text-to-image", { inputs: { ...inputs, steps: 1 } });
    for await (const chunk of (await gesso.request(`/v1/runs/${long.id}/events`)).body)
      if (textOf(chunk).includes("event: progress")) break;
    await gesso.request(`/v1/runs/${long.id}/cancel`, { method: "POST" });
    expect([(await next).status, (await gesso.get(`/v1/runs/${long.id}`)).status]).toEqual(["succeeded", "canceled"]);
  });

  it("finds a job again after it is killed, and runs what was queued", async () => {
    const inputs = { width: 64, height: 64, model: MODEL };
    const runs = [
      await gesso.run("text-to-image", { inputs: { ...inputs, steps: 40 } }, 0),
      await gesso.run("text-to-image", { inputs: { ...inputs, steps: 1 } }, 0),
    ];
    for await (const chunk of (await gesso.request(`/v1/runs/${runs[0].id}/events`)).body)
      if (textOf(chunk).includes("event: progress")) break;
    await gesso.kill("SIGKILL");
    gesso = await startGesso({ folder: gesso.folder });
    for (const run of runs) {
      await gesso.request(`/v1/runs/${run.id}`, { headers: { prefer: "wait=200" } });
      expect(JSON.parse(textOf((await artifactOf(run))["manifest.json"]))).toMatchObject({
        status: "succeeded",
        attempts: [{}],
      });
    }
  });
});

describe.runIf(hasSavedWorkflows)("a file that ComfyUI saved", () => {
  it.each(SAVED_WORKFLOWS)("%s imports, and runs on real ComfyUI", async (file) => {
    const { run } = await importAndRun(gesso, file);
    expect(run).toMatchObject({ status: "succeeded", placeholder: false });
    expect((await pixels(at(run.outputs[0].path))).width).toBeGreaterThan(0);
  });
});
