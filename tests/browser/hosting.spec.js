import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import puppeteer from "puppeteer-core";
import { serve } from "../../scripts/lib/serve.js";
import { gzippedKilobytes } from "../../scripts/lib/site.js";
import { browserPath } from "./browsers.js";
import { button, chooseKind, expect, explanation, exported, openTab, settled, start, test, tiles, typeInto } from "./page.js";

const build = readdirSync("dist").find((name) => !name.includes("."));

/** The workers and the panels that the first base does without. */
const LATER = /\/((worker|files)(\.js|_bg\.wasm)|split_panels\.wasm)$/;
const kilobytes = (paths) => gzippedKilobytes([...paths].map((path) => readFileSync(join("dist", path))));

test.describe("the release, gzipped,", () => {
  test.skip(!build.startsWith("release"), "dist/ is a debug build");

  test("fetches at most 1,000 KB before the first base is on screen", async ({ page, context, baseURL }) => {
    const fetched = new Set(readdirSync(join("dist", build)).filter((name) => name.endsWith(".svg")).map((icon) => join(build, icon)));
    await context.route("**", (route) => {
      const path = route.request().url().slice(baseURL.length) || "index.html";
      // These never arrive, so the base cannot have needed them.
      if (!LATER.test(path)) return fetched.add(path), route.continue();
    });
    await page.goto("./");
    await expect(tiles(page).first()).toBeVisible();
    await page.evaluate(() => document.fonts.ready);
    expect([...fetched]).toContain(`${build}/base_bg.wasm`);
    console.log(`The first load is ${kilobytes(fetched)} KB gzipped.`);
    expect(kilobytes(fetched)).toBeLessThanOrEqual(1000);
  });

  test("says when the other panels do not arrive, and fetches them again", async ({ page, problems }) => {
    await page.route("**/split_panels.wasm", (route) => route.abort());
    await start(page);
    await openTab(page, "Concepts");
    await expect(page.getByRole("tabpanel").getByRole("alert")).toContainText("could not be loaded");
    await page.unroute("**/split_panels.wasm");
    await button(page, "Try again").click();
    await expect(tiles(page).first()).toBeVisible();
    expect(problems.splice(0).filter((problem) => !/Failed to (fetch|load)/.test(problem))).toEqual([]);
  });

  test("is at most 3,500 KB", () => {
    expect(kilobytes(readdirSync("dist", { recursive: true }).filter((path) => path !== build))).toBeLessThanOrEqual(3500);
  });
});

test("the worker for files is fetched when it is first needed", async ({ page, context }) => {
  const fetched = [];
  context.on("request", (request) => fetched.push(basename(request.url())));
  await start(page);
  await typeInto(page, 0, 0, "c");
  await settled(page);
  expect(fetched.filter((name) => name.startsWith("files"))).toEqual([]);
  expect(await exported(page, "The table", "Tribase JSON")).toContain("incidence");
  expect(fetched).toContain("files_bg.wasm");
});

test("the content security policy names no other origin", async ({ page }) => {
  await start(page);
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
  expect(policy).toContain("default-src 'self'");
  const sources = new Set(policy.split(";").flatMap((rule) => rule.trim().split(" ").slice(1)));
  expect([...sources].sort()).toEqual(["'none'", "'self'", expect.stringMatching(/^'sha256-/), "'wasm-unsafe-eval'"]);
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  const isKept = (page, file) => page.evaluate(async (file) => Boolean(await caches.match(file)), file);
  const redirect = (response, location) => response.writeHead(302, { location }).end();

  async function firstVisit(page, { site = "dist", quirk, path = "" } = {}) {
    const server = await serve(site, 0, "/course/", quirk);
    await start(page, `http://127.0.0.1:${server.address().port}/course/${path}`);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
    return server;
  }

  async function worksOffline(page, server) {
    server.close();
    server.closeAllConnections();
    await page.reload();
    await settled(page);
    await typeInto(page, 0, 0, "c");
    await expect(explanation(page)).not.toContainText("size 31");
    expect(await exported(page, "The table", "Tribase JSON")).toContain("incidence");
  }

  for (const [host, quirk, path] of [
    ["is plain"],
    ["sends Vary: Origin", (_, response) => response.setHeader("Vary", "Origin")],
    ["does not know wasm", ({ url }, response) => url.endsWith(".wasm") && response.setHeader("content-type", "application/octet-stream")],
    ["has no directory index", ({ url }, response) => url.endsWith("/") && response.writeHead(403).end(), "index.html"],
    ["redirects a folder to its index", ({ url }, response) => url.endsWith("/") && redirect(response, "index.html")],
    ["redirects an index to its folder", ({ url }, response) => url.endsWith("index.html") && redirect(response, "./")],
    ["redirects every file", ({ url }, response) => !url.includes("?") && !url.endsWith("offline.js") && redirect(response, `${url}?signed`)],
  ]) {
    test(`every part works, and then offline, on a host that ${host}`, async ({ page }) => {
      const server = await firstVisit(page, { quirk, path });
      await openTab(page, "Concepts");
      await expect(button(page, "Derive by hand")).toBeVisible();
      await openTab(page, "Base");
      await worksOffline(page, server);
    });
  }

  test("a sign-in form is not kept in place of a file", async ({ page }) => {
    const file = `${build}/files_bg.wasm`;
    let [isSignedOut, refusals] = [false, 0];
    const quirk = ({ url }, response) => isSignedOut && url.endsWith(file) && (refusals++, redirect(response, "../index.html"));
    const server = await firstVisit(page, { quirk });
    isSignedOut = true;
    await page.evaluate(async (file) => (await caches.open((await caches.keys())[0])).delete(file), file);
    const refill = () => page.evaluate(() => navigator.serviceWorker.controller.postMessage("refill"));
    await expect.poll(() => refill().then(() => refusals)).toBeGreaterThan(2);
    expect(await isKept(page, file)).toBe(false);
    isSignedOut = false;
    await expect.poll(() => refill().then(() => isKept(page, file))).toBe(true);
    await worksOffline(page, server);
  });

  for (const [what, clear] of [
    ["is cleared", async () => caches.delete((await caches.keys())[0])],
    ["loses a file", async (file) => (await caches.open((await caches.keys())[0])).delete(file)],
  ]) {
    test(`the offline copy refills after it ${what}`, async ({ page }) => {
      const server = await firstVisit(page);
      const file = `${build}/files_bg.wasm`;
      expect(await page.evaluate(clear, file)).toBe(true);
      await page.reload();
      for (const kept of [file, "index.html"]) await expect.poll(() => isKept(page, kept)).toBe(true);
      await worksOffline(page, server);
    });
  }

  test("the other workers and the offline copy wait for the first base", async ({ page, context }) => {
    await page.clock.install();
    const requested = [];
    context.on("request", (request) => requested.push(request.url()));
    await context.route("**/base_bg.wasm", () => {});
    await page.addInitScript(() => (navigator.serviceWorker.register = async () => (window.isRegistered = true)));
    await page.goto("./");
    await expect(page.getByRole("grid")).toBeVisible();
    await expect.poll(() => requested.join()).toContain("base_bg.wasm");
    await page.clock.runFor(60_000);
    expect(requested.filter((url) => LATER.test(url))).toEqual([]);
    expect(await page.evaluate(() => window.isRegistered)).toBeUndefined();
  });

  test("an update never mixes old and new files", async ({ page, context }, info) => {
    const site = info.outputPath("site");
    cpSync("dist", site, { recursive: true });
    const server = await firstVisit(page, { site });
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
    await chooseKind(page, "ACI");
    await expect(explanation(page)).toContainText("9 implications, total size 41");
    server.close();
    server.closeAllConnections();
  });
});

test("Firefox computes, edits and steps", async ({ baseURL }, info) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: browserPath("Firefox") });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(baseURL);
    const shown = () => page.$eval(".panel", (panel) => panel.textContent).catch(() => "");
    await expect.poll(shown).toContain("size 31");
    await page.click('#cell-0-0 [data-name="a"]');
    await expect.poll(shown).toContain("With the edit");
    await expect.poll(shown).toContain("proved optimal");
    await page.click('[aria-label="Play"]');
    await page.waitForSelector('[aria-label="Next step"]', { visible: true });
    await page.click('[aria-label="Next step"]');
    await expect.poll(shown).toContain("Checked: see the proof");
    await page.screenshot({ path: info.outputPath("firefox.png") });
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
