import { readFileSync } from "node:fs";
import { button, cell, chooseMethod, downloaded, expect, explanation, exported, fixture, kindSwitch,  openExample, openFile, randomContext, settled, sharedLink, start, stored, test, title, typeInto } from "./page.js";

const entries = (page) => page.locator(".tables li");

test("a reload keeps every edit, even one that is half typed", async ({ page }) => {
  await start(page);
  await typeInto(page, 0, 0, "c");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.type("bc");
  await page.reload();
  await expect(cell(page, 0, 0)).toHaveText("c");
  await expect(cell(page, 1, 0)).toHaveText("bc");
});

test("tables are renamed, duplicated, and deleted with undo", async ({ page }) => {
  await start(page);
  await typeInto(page, 0, 0, "c");
  await button(page, "Tables").click();
  await entries(page).getByLabel("Title").fill("Mine");
  await page.keyboard.press("Enter");
  await button(page, "Duplicate").click();
  await expect(entries(page)).toHaveCount(2);
  await button(entries(page).first(), "Delete").click();
  await expect(entries(page)).toHaveCount(1);
  await button(page, "Close").click();
  await button(page, "Tables").click();
  await button(page, "Undo delete").click();
  await expect(entries(page)).toHaveCount(2);
  await button(page, "New blank table").click();
  await expect(cell(page, 0, 0)).toHaveText("");
  await button(page, "Tables").click();
  await expect(entries(page)).toHaveCount(3);
  await button(entries(page).nth(1), "Open").click();
  await expect(title(page)).toHaveValue("Mine (copy)");
  await expect(cell(page, 0, 0)).toHaveText("c");
});

test("two tabs keep each other's work", async ({ page, context }) => {
  await start(page);
  await typeInto(page, 0, 0, "c");
  const other = await context.newPage();
  await start(other);
  await typeInto(other, 1, 0, "b");
  const theirs = await stored(other);
  await expect.poll(() => stored(page)).toEqual(theirs);
  await typeInto(page, 1, 0, "d");
  await expect(page.getByRole("log")).toContainText("saved as a separate copy");
  await openExample(page, "Scaled weather");
  await expect(page.getByRole("log")).not.toContainText("saved as a separate copy");
  await button(page, "Undo").click();
  for (const [tab, text] of [[page, "d"], [other, "b"]]) {
    await tab.reload();
    await expect(cell(tab, 1, 0)).toHaveText(text);
  }
  expect(Object.keys(await stored(page))).toHaveLength(2);
});

test("full storage gives a warning, and the page goes on working", async ({ page }) => {
  await start(page);
  await page.evaluate(() => {
    for (let size = 1 << 22, index = 0; size >= 1; index++) {
      try {
        localStorage.setItem(`f${index}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await typeInto(page, 0, 0, "c");
  await expect(page.getByText("storage is full")).toBeVisible();
  await settled(page);
  expect(JSON.parse(await downloaded(page, () => button(page, "Download the table").click())).incidence).toContainEqual(["1", "computers", "Peter"]);
  await page.evaluate(() => localStorage.clear());
  await typeInto(page, 0, 0, "d");
  await expect(page.getByText("storage is full")).toBeHidden();
});

test("forbidden storage gives a warning too", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, { get: () => { throw new DOMException("denied", "SecurityError"); } });
    }
  });
  await start(page);
  await typeInto(page, 0, 0, "c");
  await expect(page.getByText("forbids storage")).toBeVisible();
  await expect(explanation(page)).not.toContainText("size 31");
});

test("damaged and newer data is kept, and offered for download", async ({ page }) => {
  const unreadable = { "tribase.table.a": "1 5 1broken", "tribase.table.b": "2 from the future" };
  await start(page);
  await page.evaluate((values) => void Object.assign(localStorage, values, { "tribase.open": "a" }), unreadable);
  await page.reload();
  await typeInto(page, 0, 0, "c");
  await button(page.getByRole("log"), "Show").click();
  const newer = entries(page).filter({ hasText: "newer version" });
  expect(await downloaded(page, () => button(newer, "Download").click())).toBe("2 from the future");
  expect(await stored(page)).toMatchObject(unreadable);
});

test("a link opens one moment of a derivation, beside the visitor's own work", async ({ page, browser, baseURL }) => {
  await start(page);
  await openExample(page, "Short is not shortest");
  await chooseMethod(page, "Canonical");
  await settled(page);
  await page.getByRole("slider").press("End");
  await page.getByRole("slider").press("ArrowLeft");
  const moment = await page.locator(".sentence").textContent();
  const link = await sharedLink(page);

  const visitor = await browser.newPage();
  await start(visitor, baseURL);
  await typeInto(visitor, 0, 0, "c");
  const own = await stored(visitor);
  await visitor.goto(link);
  await expect(title(visitor)).toHaveValue("Short is not shortest");
  await visitor.reload();
  await expect(visitor.locator(".sentence")).toHaveText(moment);
  await expect(visitor.getByRole("button", { name: "canonical" })).toBeVisible();
  // The stage takes room from the table as it arrives, so the cell is reached by keyboard.
  await visitor.locator(".placed").waitFor();
  await visitor.getByRole("grid").press("Control+Home");
  await visitor.keyboard.type("mint");
  await visitor.keyboard.press("Enter");
  await expect(cell(visitor, 0, 0)).toHaveText("mint");
  expect(await stored(visitor)).toMatchObject(own);
  await visitor.reload();
  await expect(cell(visitor, 0, 0)).toHaveText("mint");
  await visitor.close();
});

test("a cut-off link says so, and a large table is offered as a file", async ({ page }) => {
  await start(page);
  const link = await sharedLink(page);
  for (const cut of [link.slice(0, -10), link.slice(0, link.indexOf("panel"))]) {
    await page.goto(cut);
    await expect(page.getByRole("log")).toContainText("This link cannot be opened: it is cut off");
    await button(page, "Dismiss").click();
  }
  await openFile(page, "large.json", randomContext([4000, 4, 4], 0.5));
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText("too large for a link");
  expect(JSON.parse(await downloaded(page, () => button(page, "Download the table").click())).objects).toHaveLength(4000);
});

// These fixtures were written by the first release. They must never change, and always open whole.
test.describe("version 1", () => {
  const text = (name) => readFileSync(fixture(`version-1/${name}`), "utf8");
  const opensWhole = async (page) => expect(JSON.parse(await exported(page, "The table", "Tribase JSON"))).toEqual(JSON.parse(text("dense.json")));

  test("file", async ({ page }) => {
    await start(page);
    await openFile(page, "dense.json", text("dense.json"));
    await opensWhole(page);
  });

  test("stored library", async ({ page }) => {
    await page.addInitScript((values) => Object.assign(localStorage, values), JSON.parse(text("library.json")));
    await start(page);
    await opensWhole(page);
  });

  test("link", async ({ page }) => {
    await start(page, `./${text("link.txt").trim()}`);
    await opensWhole(page);
    await expect(kindSwitch(page)).toHaveValue("1");
    await expect(page.getByRole("button", { name: "as published" })).toBeVisible();
    await expect(page.locator(".place")).toContainText("step 1 of");
  });
});
