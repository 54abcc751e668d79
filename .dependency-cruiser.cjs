const TESTS = "\\.test\\.tsx?$|/testing/";

const rule = (name, comment, from, to) => ({ name, comment, severity: "error", from: { ...from, pathNot: TESTS }, to });

module.exports = {
  forbidden: [
    rule("no-cycles", "Imports point one way.", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
    rule("resolvable", "Every import is declared by its package.", {}, { couldNotResolve: true }),
    rule("packages-know-no-app", "Apps import packages.", { path: "^packages/" }, { path: "^apps/" }),
    rule(
      "core-stands-alone",
      "graph-core imports no other package.",
      { path: "^packages/graph-core/" },
      { path: "^packages/(?!graph-core/)" },
    ),
    rule(
      "packages-share-only-core",
      "The others import only graph-core.",
      { path: "^packages/(?!assets/)([^/]+)/" },
      { path: "^packages/(?!graph-core/)", pathNot: "^packages/$1/" },
    ),
    rule(
      "assets-take-only-types",
      "Pipelines and gates are declared in templates, and carried out in assets.",
      { path: "^packages/assets/" },
      { path: "^packages/(?!assets/)", dependencyTypesNot: ["type-only"] },
    ),
    rule(
      "pure",
      "The browser runs these too.",
      { path: "^(packages/(graph-core|templates)|apps/web)/src/" },
      { dependencyTypes: ["core"] },
    ),
    rule(
      "web-takes-pure-packages",
      "The browser cannot speak to ComfyUI, or run sharp.",
      { path: "^apps/web/" },
      { path: "^packages/(comfy|sandbox|assets)/", dependencyTypesNot: ["type-only"] },
    ),
    rule(
      "apps-share-only-types",
      "An app takes only types from another, but for the commands that work on the data folder.",
      { path: "^apps/(?!cli/src/server/(?:serve|recover)\\.ts)([^/]+)/" },
      { path: "^apps/", pathNot: "^apps/$1/", dependencyTypesNot: ["type-only"] },
    ),
    rule(
      "entry-points-only",
      "A package is used through its exports.",
      { path: "^((?:apps|packages)/[^/]+)/" },
      { path: "^(apps|packages)/", pathNot: "^$1/", dependencyTypes: ["local"] },
    ),
    rule("no-test-code", "Source never imports tests.", {}, { path: TESTS }),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules|/generated/" },
    exclude: { path: "^apps/[^/]+/dist/" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "types", "node", "default"] },
  },
};
