import type { Param } from "../params/param.ts";

/** How a parameter sets one of ComfyDeploy's external-input nodes. */
export interface ExternalInput {
  /** The input that takes the parameter's value. */
  input: string;
  type: Param["type"];
  /** An input whose text the node prefers to `input`, unless it is empty. */
  overriddenBy?: string;
  /** The node reads its `input_id` as its value, if that is a number. */
  readsId?: boolean;
  /** An upload is set on `input_id`, where ComfyDeploy puts an address, and is handed over here when the run is sent. */
  upload?: { as: "picture" | "picture with alpha" | "name"; input: string };
}

const NUMBER = { input: "default_value", readsId: true };

/** By class, less the `ComfyUIDeployExternal` that each starts with. */
const EXTERNAL_INPUTS = new Map<string, ExternalInput>([
  ["Text", { input: "default_value", type: "text" }],
  ["TextAny", { input: "default_value", type: "text" }],
  ["Boolean", { input: "default_value", type: "bool" }],
  ["Enum", { input: "default_value", type: "choice" }],
  ["Seed", { input: "default_value", type: "seed" }],
  ["Number", { ...NUMBER, type: "float" }],
  ["NumberSlider", { ...NUMBER, type: "float" }],
  ["NumberInt", { ...NUMBER, type: "int" }],
  ["NumberSliderInt", { ...NUMBER, type: "int" }],
  ["Checkpoint", { input: "default_value", type: "model" }],
  ["Lora", { input: "default_lora_name", type: "model", overriddenBy: "lora_url" }],
  ["FaceModel", { input: "default_face_model_name", type: "text", overriddenBy: "face_model_url" }],
  ["File", { input: "file_url", type: "text" }],
  ["ImageBatch", { input: "images", type: "text" }],
  ["Audio", { input: "audio_file", type: "file" }],
  ["EXR", { input: "exr_file", type: "file" }],
  ["Image", { input: "input_id", type: "image", upload: { as: "picture", input: "default_value" } }],
  ["ImageAlpha", { input: "input_id", type: "image", upload: { as: "picture with alpha", input: "default_value" } }],
  ["Video", { input: "input_id", type: "file", upload: { as: "name", input: "default_video" } }],
  ["Vid", { input: "input_id", type: "file", upload: { as: "name", input: "default_value" } }],
]);

const PREFIX = "ComfyUIDeployExternal";

/** How to set a class, if it is one of ComfyDeploy's external inputs. */
export function externalInput(className: string | undefined): ExternalInput | undefined {
  return className?.startsWith(PREFIX) ? EXTERNAL_INPUTS.get(className.slice(PREFIX.length)) : undefined;
}

/** Whether a class is an input to ComfyDeploy, whether or not Gesso can set it. */
export function isExternalInput(className: string): boolean {
  return className.startsWith(PREFIX) || className === "ComfyDeployWebscoketImageInput";
}
