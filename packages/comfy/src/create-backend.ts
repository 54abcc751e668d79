import { createV2Backend } from "./api-v2/create-v2-backend.ts";
import type { Backend } from "./backend.ts";
import { createCloudBackend } from "./cloud/create-cloud-backend.ts";
import { createComfyBackend } from "./create-comfy-backend.ts";
import type { ComfyOptions } from "./options.ts";

const CREATORS = { comfyui: createComfyBackend, cloud: createCloudBackend, "api-v2": createV2Backend };

/** A client for a backend of any kind. It contacts nothing until it is first used. */
export function createBackend(options: ComfyOptions): Backend {
  return CREATORS[options.kind ?? "comfyui"](options);
}
