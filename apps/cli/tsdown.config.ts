import { defineConfig } from "tsdown";
import { quickStart } from "./quick-start.ts";

// The installable package is this bundle. Only the native modules and the OCR engine stay outside it, as the root's own dependencies.
export default defineConfig({
  entry: { gesso: "src/main.ts", "pipeline-worker": "../api/src/assets/worker.ts" },
  platform: "node",
  target: "node20.19",
  shims: true,
  dts: false,
  hash: false,
  plugins: quickStart,
  // Each file and each byte adds to the start of `gesso validate`, which runs as a commit hook.
  outputOptions: {
    comments: { jsdoc: false },
    codeSplitting: {
      groups: [
        {
          name: "graph-core",
          test: /graph-core[\\/]src[\\/](?!catalog[\\/]bundled|(compare|edit)\.ts|(match|diff|merge|edit)[\\/])/,
        },
      ],
    },
  },
  deps: {
    neverBundle: ["better-sqlite3", "sharp", "tesseract.js"],
    alwaysBundle: [/^(?!better-sqlite3$|sharp$|tesseract\.js$)/],
    onlyBundle: false,
  },
  copy: [
    { from: "../../prisma/migrations", to: "dist" },
    { from: "../web/dist", to: "dist", rename: "web" },
  ],
});
