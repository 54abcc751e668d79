import { each } from "./each-audience.ts";

/** The rows of `audiences` for backends. */
export function backendAudiences({ backend, run }) {
  return [
    ...each("viewer", "backends", "names list catalog authoringCatalog", { name: backend }),
    ...each("author", "backends", "blueprints blueprint saved gallery", { name: backend }),
    ["backends.workflow", "author", { name: backend, workflow: { path: "a.json" } }],
    ...each("author", "backends", "sendFile keepFile", { name: backend, upload: run.inputs.image, value: "a.png" }),
    ...each("viewer", "backends", "get inventory drift queue doctor", { name: backend }),
    ["backends.metadata", "viewer", { name: backend, folder: "loras", model: "a.safetensors" }],
    ...each("admin", "backends", "setup change log free manager restart", { name: backend }),
    ["backends.drain", "admin", { name: backend, isDraining: false }],
    ["backends.install", "admin", { name: backend, item: { type: "pack", id: "a" } }],
    ...each("admin", "backends", "add remove", { name: "absent", url: `http://${backend}` }),
  ];
}
