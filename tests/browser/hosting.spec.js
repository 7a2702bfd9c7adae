import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import puppeteer from "puppeteer-core";
import { serve } from "../../scripts/lib/serve.js";
import { onPath } from "./browsers.js";
import { button, expect, explanation, settled, start, test, typeInto } from "./page.js";

const build = readdirSync("dist").find((name) => !name.includes("."));

test("the release build is at most 1,000 KB gzipped", () => {
  expect(build).toMatch(/^release-/);
  const files = readdirSync("dist", { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(join(file.parentPath, file.name))).length, 0);
  expect(bytes).toBeLessThanOrEqual(1_000_000);
});

test("the example is on screen while the wasm loads", async ({ page }) => {
  await page.route("**/app_bg.wasm", () => {});
  await page.goto("./", { waitUntil: "commit" });
  await expect(page.getByRole("cell", { name: "bcd" })).toBeVisible();
});

test("the content security policy names no other origin", async ({ page }) => {
  await start(page);
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
  expect(policy).toContain("default-src 'self'");
  expect(new Set(policy.split(";").flatMap((rule) => rule.trim().split(" ").slice(1)))).toEqual(new Set(["'self'", "'none'", "'wasm-unsafe-eval'"]));
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  async function firstVisit(page, site) {
    cpSync("dist", site, { recursive: true });
    const server = await serve(site, 0, "/course/");
    await start(page, `http://127.0.0.1:${server.address().port}/course/`);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
    return server;
  }

  test("the page works offline after the first visit", async ({ page }, info) => {
    const server = await firstVisit(page, info.outputPath("site"));
    server.close();
    server.closeAllConnections();
    await page.reload();
    await settled(page);
    await typeInto(page, 0, 0, "c");
    await expect(explanation(page)).not.toContainText("size 31");
  });

  test("an update never mixes old and new files", async ({ page, context }, info) => {
    const site = info.outputPath("site");
    const server = await firstVisit(page, site);
    renameSync(join(site, build), join(site, "release-next"));
    for (const file of ["index.html", "offline.js"]) writeFileSync(join(site, file), readFileSync(join(site, file), "utf8").replaceAll(build, "release-next"));

    const fresh = await context.newPage();
    const requested = [];
    fresh.on("request", (request) => requested.push(request.url()));
    await start(fresh, page.url());
    expect(requested.filter((url) => url.includes("release-next")).length).toBeGreaterThan(5);
    expect(requested.filter((url) => url.includes(build))).toEqual([]);
    // The old tab still starts workers of its own build, which the server no longer has.
    for (const worker of page.workers()) await worker.evaluate(() => void (self.onmessage = () => postMessage("replaced")));
    await button(page, "ACI").click();
    await expect(explanation(page)).toContainText("9 implications of size 41");
    server.close();
    server.closeAllConnections();
  });
});

test("Firefox computes, edits and steps", async ({ baseURL }, info) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.TRIBASE_FIREFOX ?? onPath("firefox-esr") });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(baseURL);
    const shown = () => page.$eval(".panel", (panel) => panel.textContent).catch(() => "");
    await expect.poll(shown).toContain("7 implications of size 31");
    await page.click('#cell-0-0 [data-name="a"]');
    await expect.poll(shown).toContain("quasi-features 19");
    await expect.poll(shown).toContain("proved optimal");
    await page.click('[aria-label="Starting set"]');
    await page.click('[aria-label="Next step"]');
    await expect.poll(shown).toContain("Checked: see the proof");
    await page.screenshot({ path: info.outputPath("firefox.png") });
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
