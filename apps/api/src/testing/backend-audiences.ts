import { each } from "./each-audience.ts";

/** The rows of `audiences` for backends. */
export function backendAudiences({ backend, run }) {
  return [
    ...each("viewer", "backends", "names list catalog authoringCatalog", { name: backend }),
    ...each("author", "backends", "blueprints blueprint saved gallery", { name: backend }),
    ["backends.workflow", "author", { name: backend, workflow: { path: "a.json" } }],
    ...each("author", "backends", "sendFile keepFile", { name: backend, upload: run.inputs.image, value: "a.png" }),
    ...each("admin", "backends", "add remove", { name: "absent", url: `http://${backend}` }),
  ];
}
