// Screenshots of dist/, to look at: node tests/browser/screenshots.js FOLDER [LOOK [VIEW...]]
import { chromium } from "@playwright/test";
import { serve } from "../../scripts/lib/serve.js";
import { launchOptions } from "./browsers.js";
import { start } from "./page.js";
import { VIEWS } from "./views.js";

const LOOKS = {
  wide: { viewport: { width: 1280, height: 720 } },
  dark: { viewport: { width: 1440, height: 900 }, colorScheme: "dark" },
  narrow: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

const [folder, onlyLook, ...onlyViews] = process.argv.slice(2);
const server = await serve("dist", 0);
const browser = await chromium.launch(launchOptions);
for (const look of onlyLook ? [onlyLook] : Object.keys(LOOKS)) {
  for (const view of onlyViews.length ? onlyViews : Object.keys(VIEWS)) {
    const page = await browser.newPage({ ...LOOKS[look], serviceWorkers: "block" });
    await start(page, `http://127.0.0.1:${server.address().port}/`);
    await VIEWS[view](page);
    await page.locator(".stale, dialog:not([open])").first().waitFor({ state: "detached" });
    await page.screenshot({ path: `${folder}/${look}-${view}.png`, fullPage: look === "narrow", animations: "disabled" });
    await page.close();
  }
}
await browser.close();
server.close();
