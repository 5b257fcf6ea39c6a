// Before version 8, Vite builds with Rollup and bundles dependencies with esbuild.
import { test } from "vitest";
import { hasChromium } from "../support/browser.js";
import { expectWholeAppToRun } from "../support/vite-app.js";

test.skipIf(!hasChromium).each(["dev", "preview"])(
  "queries, workers and a dependency, under vite %s",
  expectWholeAppToRun,
);
