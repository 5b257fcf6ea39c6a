import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const shared = {
  // The tests run the built package, as Node loads it.
  server: { deps: { external: [/\/dist\//] } },
  testTimeout: 120_000,
  hookTimeout: 300_000,
};
const installed = ["tests/package/*.test.js", "tests/browser/*.test.js"];

export default defineConfig({
  test: {
    // Many tests only wait for other processes.
    maxWorkers: availableParallelism(),
    projects: [
      { test: { ...shared, name: "checkout", include: ["tests/**/*.test.js"], exclude: installed } },
      { test: { ...shared, name: "installed", include: installed, globalSetup: "tests/support/install.js" } },
    ],
  },
});
