import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "tsdown";
import { ROOT } from "../support/cli.ts";
import { scratchFolder } from "../support/scratch.ts";

const SOURCE = join(ROOT, "packages/graph-core/src");

/** graph-core, bundled as it ships. Loaded from source, tsx would name each closure as it is made, which is slow. */
export async function bundleCore(): Promise<
  typeof import("@gesso/graph-core") & typeof import("@gesso/graph-core/compare")
> {
  const folder = scratchFolder();
  try {
    await build({
      config: false,
      entry: { core: join(SOURCE, "index.ts"), compare: join(SOURCE, "compare.ts") },
      outDir: folder.path,
      target: "node20.19",
      dts: false,
      logLevel: "error",
      deps: { alwaysBundle: [/./], onlyBundle: false },
    });
    const load = (name) => import(pathToFileURL(join(folder.path, `${name}.mjs`)).href);
    return { ...(await load("core")), ...(await load("compare")) };
  } finally {
    folder.remove();
  }
}
