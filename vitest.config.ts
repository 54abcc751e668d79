import { defineConfig } from "vitest/config";

const project = (name: string, include: string[], seconds: number) => ({
  // No test mocks a module or keeps state in one, so files share a process and load the code once.
  test: { name, include, isolate: false, testTimeout: seconds * 1000, hookTimeout: seconds * 1000 },
});

const report = process.env.GESSO_TEST_REPORT;

export default defineConfig({
  test: {
    reporters: report ? ["default", ["json", { outputFile: report }]] : ["default"],
    projects: [
      project("unit", ["{apps,packages}/*/src/**/*.test.{ts,tsx}"], 60),
      project("system", ["test/system/**/*.test.ts"], 90),
      project("browser", ["test/browser/**/*.test.ts"], 120),
      project("pack", ["test/pack/**/*.test.ts"], 600),
      { test: { ...project("live", ["test/live/**/*.test.ts"], 240).test, fileParallelism: false } },
    ],
  },
});
