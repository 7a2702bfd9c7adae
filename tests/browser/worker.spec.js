import { button, cell, expect, explanation, openFile, settled, start, test, typeInto } from "./page.js";

// Each object lacks one attribute, so all 2^40 sets are closed and the search finds nothing for long.
const names = Array.from({ length: 40 }, (_, index) => `n${index}`);
const incidence = names.flatMap((g) => names.filter((m) => m !== g).map((m) => [g, m, "c"]));
const LONG_JOB = JSON.stringify({ objects: names, attributes: names, conditions: ["c"], incidence });

test("long work shows progress, leaves the old result stale, and can be cancelled", async ({ page }) => {
  await start(page);
  await button(page, "Canonical").click();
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
  await expect(explanation(page)).toContainText("7 implications, total size 31");
});

test("a worker that fails to load gives a message, and is restarted", async ({ page, context, problems }) => {
  await context.route("**/base_bg.wasm", (route) => route.fulfill({ body: "not wasm", contentType: "application/wasm" }));
  await page.goto("./");
  await expect(page.getByRole("tabpanel").getByRole("alert")).toContainText("The engine stopped");
  await expect(button(page, "Restart the engine")).toBeVisible();
  await context.unroute("**/base_bg.wasm");
  await button(page, "Restart the engine").click();
  await expect(explanation(page)).toContainText("The set is complete");
  await expect(cell(page, 0, 0)).toHaveText("abd");
  problems.length = 0;
});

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
  await expect(page.getByRole("log")).toContainText("was restarted. Your table is intact");
  await expect(page.locator(".stale")).toHaveCount(0);
  await expect(cell(page, 0, 0)).toHaveText("c");
  await expect(explanation(page)).not.toContainText("size 31");
});
