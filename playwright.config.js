import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tests/browser/browsers.js";

// The configuration is read by every worker process, so the port is chosen once and inherited.
process.env.TRIBASE_TEST_PORT ??= String(20000 + (process.pid % 10000));
const port = process.env.TRIBASE_TEST_PORT;
const baseURL = `http://127.0.0.1:${port}/some/sub-path/`;

export default defineConfig({
  testDir: "tests/browser",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: "list",
  use: { baseURL, launchOptions, viewport: { width: 1280, height: 720 }, serviceWorkers: "block", actionTimeout: 20_000 },
  webServer: { command: `node scripts/lib/serve.js dist ${port} /some/sub-path/`, url: baseURL },
});
