import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "tsdown";
import { ROOT } from "../support/cli.ts";
import { scratchFolder } from "../support/scratch.ts";

/** graph-core, bundled as it ships. Loaded from source, tsx would name each closure as it is made, which is slow. */
export async function bundleCore(): Promise<typeof import("@gesso/graph-core")> {
  const folder = scratchFolder();
  try {
    await build({
      config: false,
      entry: { core: join(ROOT, "packages/graph-core/src/index.ts") },
      outDir: folder.path,
      target: "node20.19",
      dts: false,
      logLevel: "error",
      deps: { alwaysBundle: [/./], onlyBundle: false },
    });
    return await import(pathToFileURL(join(folder.path, "core.mjs")).href);
  } finally {
    folder.remove();
  }
}
