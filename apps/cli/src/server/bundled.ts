import { fileURLToPath } from "node:url";

/** The path of a folder that is shipped beside the command. */
export function bundled(name: "migrations" | "web"): string {
  return fileURLToPath(new URL(name, import.meta.url));
}
