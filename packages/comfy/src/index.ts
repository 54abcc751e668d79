export * from "./backend.ts";
export { createBackend } from "./create-backend.ts";
export { createComfyBackend } from "./create-comfy-backend.ts";
export type * from "./inspection/inspection.ts";
export type * from "./library/library.ts";
export { normalizeBackendUrl } from "./normalize-backend-url.ts";
export type { ComfyOptions, Keys } from "./options.ts";
