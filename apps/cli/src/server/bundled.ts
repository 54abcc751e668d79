import { fileURLToPath } from "node:url";

/** The path of a folder or a script that is shipped beside the command. */
export function bundled(name: "migrations" | "web" | "pipeline-worker.mjs"): string {
  return fileURLToPath(new URL(name, import.meta.url));
}
