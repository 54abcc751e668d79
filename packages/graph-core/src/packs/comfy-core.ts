import { asArray, type Json } from "../json/json.ts";
import type { Pack } from "./pack.ts";

const SAVERS =
  /^(Save(Image|ImageAdvanced|SVGNode|Video|Animated(WEBP|PNG)|WEBM|Audio(MP3|Opus|Advanced)?|GLB|3DAdvanced|GaussianSplat|PointCloud|Latent)|(CLIP|VAE|Model|Lora)Save)$/;

const DISPLAYS =
  /^((SaveGLB|Preview3D|Load3D)\.image|ImageCompare\.compare_view|Load3D\.(upload 3d model|upload extra resources|clear)|.*\.(choose file to upload|audioUI)|Load(Image|Audio|Video)\w*\.upload)$/;

/** What ComfyUI's own frontend adds to its nodes. */
export const comfyCore: Pack = {
  id: "comfy-core",
  owns: () => true,
  browserNodes: {
    Note: { kind: "note", value: "text" },
    MarkdownNote: { kind: "note", value: "text" },
    Reroute: { kind: "reroute" },
    PrimitiveNode: { kind: "primitive", value: "value" },
  },
  buttons: (className) => (className === "LoadImageOutput" ? { refresh: "refresh" } : undefined),
  showsOnly: (className, input) => DISPLAYS.test(`${className}.${input}`),
  replacesTokens: (className) => SAVERS.test(className),
  takesUndeclared: (className, input) => className === "CustomCombo" && /^(index|option\d+)$/.test(input),

  // A CustomCombo saves its choice, the choice's index, then its options up to a blank one.
  readValues(node, saved) {
    if (node.class !== "CustomCombo") return undefined;
    const [choice = "", , ...rest] = asArray(saved);
    const blank = rest.findIndex((option) => !option);
    const options = [...(blank < 0 ? rest : rest.slice(0, blank)), ""];
    const named = options.map((option, at): [string, Json] => [`option${at + 1}`, option]);
    return { choice, index: options.indexOf(choice), ...Object.fromEntries(named) };
  },

  writeValues(node, named) {
    if (node.class !== "CustomCombo") return undefined;
    const values = [named.choice ?? "", named.index ?? 0];
    for (let at = 1; Object.hasOwn(named, `option${at}`); at++) values.push(named[`option${at}`] ?? "");
    return values;
  },
};
