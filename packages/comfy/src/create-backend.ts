import { type Backend, BackendError } from "./backend.ts";
import { createComfyBackend } from "./create-comfy-backend.ts";
import type { ComfyOptions } from "./options.ts";

/** A client for a backend of any kind. It contacts nothing until it is first used. */
export function createBackend(options: ComfyOptions): Backend {
  const { kind = "comfyui" } = options;
  if (kind === "comfyui") return createComfyBackend(options);
  throw new BackendError("unsupported", `Gesso does not speak to backends of the kind "${kind}". Choose another kind.`);
}
