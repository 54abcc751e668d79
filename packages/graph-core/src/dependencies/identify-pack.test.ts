import { expect, test } from "vitest";
import { catalog } from "../testing/catalog.ts";
import { identifyPack, packKey } from "./identify-pack.ts";

const identify = (className, properties = {}) => identifyPack({ class: className, carried: { properties } }, catalog);

test.each([
  ["Glow", {}, { name: "glow", folder: "glow" }],
  ["Glow", { cnr_id: "comfyui-glow", ver: "1.2" }, { name: "comfyui-glow", folder: "glow", version: "1.2" }],
  ["Other", { aux_id: "someone/Other-Nodes" }, { name: "someone/Other-Nodes", repository: "someone/Other-Nodes" }],
  ["ImageResizeKJv2", {}, { name: "comfyui-kjnodes" }],
  ["VHS_LoadVideo", {}, { name: "comfyui-videohelpersuite" }],
  ["ComfyUIDeployExternalText", {}, { name: "comfyui-deploy" }],
  ["Newer", { cnr_id: "comfy-core", ver: "0.40.0" }, { isCore: true, version: "0.40.0" }],
  ["Sampler", { cnr_id: "a-pack-it-was-once-in" }, { isCore: true }],
])("%s with %j is identified", (className, properties, wanted) => {
  expect(identify(className, properties)).toMatchObject(wanted);
});

test.each(["Mystery", "constructor", "__proto__"])("no pack is guessed for %s", (className) => {
  expect(identify(className, { cnr_id: 7, aux_id: " " })).toBeUndefined();
});

test("a pack's spellings have one key", () => {
  const spellings = [
    "ComfyUI-GGUF",
    "city96/ComfyUI-GGUF",
    "https://github.com/city96/ComfyUI-GGUF.git",
    "ComfyUI-GGUF-main",
    "comfyui-gguf@1_1_0",
  ];
  expect(new Set(spellings.map(packKey))).toEqual(new Set(["comfyui-gguf"]));
});
