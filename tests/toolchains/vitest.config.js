import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/toolchains/*.trial.js"],
    globalSetup: "tests/toolchains/install.js",
    fileParallelism: false,
    testTimeout: 600_000,
  },
});
