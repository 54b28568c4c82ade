import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser";

// The limits only end a test that hangs; speed is measured by scripts/speed.ts.
export default defineConfig({
  testDir: "tests",
  timeout: 300_000,
  expect: { timeout: 60_000 },
  workers: 1,
  reporter: "list",
  use: { locale: "en-GB", viewport: { width: 1360, height: 860 }, actionTimeout: 60_000, launchOptions },
});
