// Opens dist/ in Chromium for a benchmark.
import { chromium } from "@playwright/test";
import { serve } from "../../scripts/lib/serve.js";
import { launchOptions } from "../../tests/browser/browsers.js";
import { start } from "../../tests/browser/page.js";

/** @type {(measure: (page: import("@playwright/test").Page) => Promise<void>) => Promise<void>} */
export async function onPage(measure) {
  const server = await serve("dist", 0);
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(120_000);
    await start(page, `http://127.0.0.1:${server.address().port}/`);
    await measure(page);
  } finally {
    await browser.close();
    server.close();
  }
}
