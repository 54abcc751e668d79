import { defineConfig } from "tsdown";

// The installable package is this bundle. Only the native modules stay outside it, as the root's own dependencies.
export default defineConfig({
  entry: { gesso: "src/main.ts" },
  platform: "node",
  target: "node20.19",
  shims: true,
  dts: false,
  hash: false,
  deps: { neverBundle: ["better-sqlite3", "sharp"], alwaysBundle: [/^(?!better-sqlite3$|sharp$)/], onlyBundle: false },
  copy: [
    { from: "../../prisma/migrations", to: "dist" },
    { from: "../web/dist", to: "dist", rename: "web" },
  ],
});
