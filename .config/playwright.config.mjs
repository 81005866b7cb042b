import { launchOptions } from "../scripts/chromium.mjs";

export default {
  testDir: "../tests/browser",
  outputDir: "../test-results",
  reporter: "list",
  fullyParallel: true,
  workers: 2,
  // Generous, so that a busy machine fails no test. Speed is the benchmark's business.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    launchOptions,
    viewport: { width: 1360, height: 820 },
    contextOptions: { reducedMotion: "reduce" },
    actionTimeout: 30_000,
  },
};
