import { button, cell, chooseMethod, expect, explanation, openFile, settled, start, test, tiles, typeInto } from "./page.js";

// Each object lacks one attribute, so all 2^40 sets are closed and the search finds nothing for long.
const names = Array.from({ length: 40 }, (_, index) => `n${index}`);
const incidence = names.flatMap((g) => names.filter((m) => m !== g).map((m) => [g, m, "c"]));
const LONG_JOB = JSON.stringify({ objects: names, attributes: names, conditions: ["c"], incidence });

test("long work shows progress, leaves the old result stale, and can be cancelled", async ({ page }) => {
  await start(page);
  await chooseMethod(page, "Canonical");
  await openFile(page, "long.json", LONG_JOB);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(page.locator(".result.stale")).toContainText("7 implications");
  await button(page.getByRole("tabpanel"), "Cancel").click();
  await expect(page.getByRole("tabpanel")).toContainText("Cancelled");
  await expect(page.locator(".result.stale")).toHaveCount(1);
  await button(page, "Compute again").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Undo").click();
  await settled(page);
  await expect(tiles(page)).toHaveCount(7);
});

for (const [what, files, answer] of [
  ["wasm does not arrive", "**/base_bg.wasm", (route) => route.abort()],
  ["wasm is missing", "**/base_bg.wasm", (route) => route.fulfill({ status: 404 })],
  ["wasm is damaged", "**/base_bg.wasm", (route) => route.fulfill({ body: "not wasm", contentType: "application/wasm" })],
  ["script does not arrive", "**/base.js", (route) => route.abort()],
]) {
  test(`a worker whose ${what} gives a plain cause, and is restarted`, async ({ page, context, problems }) => {
    await context.route(files, answer);
    await page.goto("./");
    const alert = page.getByRole("tabpanel").getByRole("alert");
    await expect(alert).toContainText("could not be loaded");
    await expect(page.locator("body")).not.toContainText(/Error|fetch/);
    await context.unroute(files);
    await button(page, "Restart the engine").click();
    await settled(page);
    await expect(tiles(page)).toHaveCount(7);
    await expect(cell(page, 0, 0)).toHaveText("abd");
    problems.length = 0;
  });
}

test("a worker that dies in mid-job is restarted with the table intact", async ({ page }) => {
  await start(page);
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      self.onmessage = () => {
        throw new WebAssembly.RuntimeError("unreachable");
      };
    });
  }
  await typeInto(page, 0, 0, "c");
  await expect(page.getByRole("log")).toContainText("restarted");
  await expect(page.locator(".stale")).toHaveCount(0);
  await expect(cell(page, 0, 0)).toHaveText("c");
  await expect(explanation(page)).not.toContainText("size 31");
});
