import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { pixels } from "../support/pictures.ts";
import { swatchPrompt, textPrompt } from "../support/prompts.ts";
import { startComfy } from "../support/start-comfy.ts";
import { startGesso } from "../support/start-gesso.ts";

const node = (type, inputs) => ({ class_type: type, inputs });

describe.runIf(process.env.COMFYUI_DIR)("on a real ComfyUI that is killed", () => {
  let comfy;
  let gesso;
  let survivor;

  async function publish(id, prompt, ...options) {
    writeFileSync(join(gesso.folder.path, "graph.json"), JSON.stringify(prompt));
    expect(await gesso.cli("push", "graph.json", "--id", id, "-m", "First", ...options)).toMatchObject({ status: 0 });
    await gesso.cli("approve", id);
  }
  const ended = async ({ id }) => (await gesso.request(`/v1/runs/${id}`, { headers: { prefer: "wait=200" } })).json();
  const artifactOf = async ({ id }) => unzipSync(await gesso.bytes(`/v1/runs/${id}/artifact`));
  const manifestOf = async (run) => JSON.parse(Buffer.from((await artifactOf(run))["manifest.json"]));
  const restart = () => comfy.kill().then(comfy.start);

  beforeAll(async () => {
    comfy = await startComfy();
    gesso = await startGesso({ comfy: [comfy.url] });
    await publish("boat", textPrompt());
  });
  afterAll(async () => {
    await gesso?.stop();
    await comfy?.stop();
  });

  it("gets the picture of a run that was in the sampler, and of the one that waited", async () => {
    const first = await gesso.run("boat", { inputs: { steps: 8, seed: 11 } }, 0);
    const second = await gesso.run("boat", { inputs: { steps: 1, seed: 12 } }, 0);
    for await (const chunk of (await gesso.request(`/v1/runs/${first.id}/events`)).body)
      if (Buffer.from(chunk).includes("event: progress")) break;
    await restart();
    survivor = await ended(first);
    expect([survivor, await ended(second)]).toMatchObject([{ status: "succeeded" }, { status: "succeeded" }]);
    expect((await manifestOf(survivor)).attempts.map(({ setback }) => setback?.code)).toEqual(["lost", undefined]);
    expect(await pixels(await gesso.bytes(survivor.outputs[0].url))).toMatchObject({ width: 64, height: 64 });
  });

  it("reproduces that run pixel for pixel after another restart, with no node taken from a cache", async () => {
    await restart();
    for (const _ of ["fresh from the start", "with the first still in ComfyUI's cache"]) {
      const result = await gesso.cli("reproduce", survivor.id, "--exact", "--json");
      const { verdict, after, environment, nodes } = result.json();
      expect([result.status, verdict, environment]).toEqual([0, "identical", []]);
      expect(nodes.filter((each) => each.after === "cached")).toEqual([]);
      const [was, now] = [await gesso.bytes(survivor.outputs[0].url), await gesso.bytes(after.outputs[0].url)];
      expect(await pixels(now)).toEqual(await pixels(was));
    }
  });

  it("still answers that request from its cache, and with `cache: false` says what ComfyUI skipped", async () => {
    const inputs = { steps: 8, seed: 11 };
    expect(await gesso.run("boat", { inputs })).toMatchObject({ cached: true, cachedFrom: survivor.id });
    expect((await manifestOf(await gesso.run("boat", { inputs, cache: false }))).cachedNodes).toContain("14");
  });

  it("stops a job that overruns, and keeps the log of one that fails", async () => {
    expect((await gesso.run("boat", { inputs: { steps: 500 }, timeout: 1 })).error.code).toBe("timeout");
    await publish("outside", {
      ...swatchPrompt(),
      2: node("SaveImage", { filename_prefix: "../x", images: ["1", 0] }),
    });
    const failed = await gesso.run("outside");
    expect(failed.error).toMatchObject({
      code: "node_failed",
      node: "2",
      traceback: expect.arrayContaining([expect.any(String)]),
    });
    const log = Buffer.from((await artifactOf(failed))["backend.log"]).toString();
    expect([log.includes("outside the output folder"), log.includes("Processing interrupted")]).toEqual([true, false]);
  });

  it("stores, reproduces and takes back in a video and a sound", async () => {
    await publish("media", {
      1: node("EmptyImage", { width: 64, height: 64, batch_size: 8, color: 255 }),
      2: node("CreateVideo", { images: ["1", 0], fps: 8 }),
      3: node("SaveVideo", { video: ["2", 0], filename_prefix: "clip", format: "auto", codec: "auto" }),
      4: node("EmptyAudio", { duration: 1, sample_rate: 8000, channels: 1 }),
      5: node("SaveAudio", { audio: ["4", 0], filename_prefix: "sound" }),
    });
    const made = await gesso.run("media");
    expect(made.outputs.map(({ contentType }) => contentType)).toEqual(["video/mp4", "audio/flac"]);
    expect((await gesso.cli("reproduce", made.id, "--json")).json().outputs.map(({ verdict }) => verdict)).toEqual([
      "identical",
      "identical",
    ]);

    const back = {
      1: node("LoadVideo", { file: "clip.mp4" }),
      2: node("GetVideoComponents", { video: ["1", 0] }),
      3: node("SaveImage", { images: ["2", 0], filename_prefix: "frame" }),
      4: node("LoadAudio", { audio: "sound.flac" }),
      5: node("SaveAudio", { audio: ["4", 0], filename_prefix: "sound" }),
    };
    await publish("back", back, "--param", "clip=1.file", "--param", "sound=4.audio");
    const [clip, sound] = await Promise.all(
      made.outputs.map(async ({ url, filename }) => (await gesso.upload(await gesso.bytes(url), filename)).id),
    );
    const taken = await gesso.run("back", { inputs: { clip, sound } });
    expect(taken.outputs.map(({ contentType }) => contentType)).toEqual([...Array(8).fill("image/png"), "audio/flac"]);
  });
});
