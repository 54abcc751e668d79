import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "tsdown";
import { ROOT } from "../support/cli.ts";
import { scratchFolder } from "../support/scratch.ts";

const SOURCE = join(ROOT, "packages/graph-core/src");

/** The pure packages, bundled as they ship. Loaded from source, tsx would name each closure as it is made, which is slow. */
export async function bundleCore() {
  const folder = scratchFolder();
  try {
    await build({
      config: false,
      entry: {
        core: join(SOURCE, "index.ts"),
        compare: join(SOURCE, "compare.ts"),
        templates: join(ROOT, "packages/templates/src/index.ts"),
      },
      outDir: folder.path,
      target: "node20.19",
      dts: false,
      logLevel: "error",
      deps: { alwaysBundle: [/./], onlyBundle: false },
    });
    const load = (name) => import(pathToFileURL(join(folder.path, `${name}.mjs`)).href);
    return { ...(await load("core")), ...(await load("compare")), ...(await load("templates")) };
  } finally {
    folder.remove();
  }
}
