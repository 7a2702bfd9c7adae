// Screenshots of dist/, to look at: node tests/browser/screenshots.js FOLDER [LOOK [VIEW...]]
// A VIEW may also be a classroom table, which is shown in every panel and then presented.
import { chromium } from "@playwright/test";
import { serve } from "../../scripts/lib/serve.js";
import { launchOptions } from "./browsers.js";
import { CLASSROOM_TABLES, TOUR, visit } from "./classroom-views.js";
import { button, openClassroomTable, openStage, start } from "./page.js";
import { VIEWS } from "./views.js";

const SCREENS = {
  wide: { viewport: { width: 1280, height: 720 } },
  large: { viewport: { width: 1920, height: 1080 } },
  narrow: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};
const LOOKS = Object.fromEntries(Object.entries(SCREENS).flatMap(([name, screen]) => [[name, screen], [`${name}-dark`, { ...screen, colorScheme: "dark" }]]));

const [folder, onlyLook, ...onlyViews] = process.argv.slice(2);
const server = await serve("dist", 0);
const browser = await chromium.launch(launchOptions);
for (const look of onlyLook ? [onlyLook] : Object.keys(LOOKS)) {
  for (const view of onlyViews.length ? onlyViews : [...Object.keys(VIEWS), ...CLASSROOM_TABLES]) {
    const page = await browser.newPage({ ...LOOKS[look], serviceWorkers: "block" });
    const shoot = async (name) => {
      await page.locator(".stale, dialog:not([open])").first().waitFor({ state: "detached" });
      await page.screenshot({ path: `${folder}/${look}-${name}.png`, fullPage: look.startsWith("narrow"), animations: "disabled" });
    };
    await start(page, `http://127.0.0.1:${server.address().port}/`);
    if (CLASSROOM_TABLES.includes(view)) {
      await openClassroomTable(page, view);
      for (const stop of Object.keys(TOUR)) {
        await visit(page, stop);
        await shoot(`${view}-${stop}`);
      }
      await button(page, "Present").click();
      await visit(page, "base");
      await openStage(page, /size/);
      await visit(page, "step");
      await shoot(`${view}-presenting`);
    } else {
      await VIEWS[view](page);
      await shoot(view);
    }
    await page.close();
  }
}
await browser.close();
server.close();
