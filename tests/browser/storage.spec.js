// Nothing is lost: full storage, renaming, and all tables as one file.
import { readFileSync } from "node:fs";
import { button, cell, chooseFile, downloaded, expect, fixture, openExample, start, stored, test, title, typeInto } from "./page.js";

const entries = (page) => page.locator(".tables li");
const titles = (page) => entries(page).getByLabel("Title").evaluateAll((inputs) => inputs.map((input) => input.value).sort());
const openEntry = (page) => page.locator(".tables li[aria-current]");
const closedEntry = (page) => page.locator(".tables li:not([aria-current])");
const warning = (page) => page.locator(".callout[role=alert]");
const outcome = (page) => page.locator(".backup").getByRole("status");
const LONGER = "a much longer title, which needs more room than the storage has";

async function rename(entry, name) {
  await entry.getByLabel("Title").fill(name);
  await entry.getByLabel("Title").press("Enter");
}

async function retitle(page, name) {
  await title(page).fill(name);
  await title(page).press("Enter");
}

const fillStorage = (page) =>
  page.evaluate(() => {
    for (let size = 1 << 22, index = 0; size >= 1; index++) {
      try {
        localStorage.setItem(`filler${index}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
const freeStorage = (page) => page.evaluate(() => localStorage.removeItem("filler0"));

/** “First” is closed, and “Second” is open. */
async function twoTables(page) {
  await start(page);
  await retitle(page, "First table of the two");
  await openExample(page, "Short is not shortest");
  await retitle(page, "Second");
}

/** The open table has a cell and a title that are not saved. No timer retries. */
async function unsavedEdit(page) {
  await page.addInitScript(() => (window.setInterval = () => 0));
  await twoTables(page);
  await fillStorage(page);
  await retitle(page, LONGER);
  await typeInto(page, 0, 0, "mint");
  await expect(warning(page)).toContainText(`storage is full, so your changes to “${LONGER}” are not saved`);
}

async function restore(page, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Restore…").click()]);
  await chooser.setFiles({ name: "tables.json", mimeType: "application/json", buffer: Buffer.from(content) });
}

test("the warning stays while another table is saved, and goes only when the edit is", async ({ page }) => {
  await unsavedEdit(page);
  await button(page, "Tables").click();
  await rename(closedEntry(page), "1");
  await expect(openEntry(page)).toContainText("Not saved");
  await expect(closedEntry(page)).not.toContainText("Not saved");
  await expect(warning(page)).toHaveCount(1);
  await freeStorage(page);
  await rename(closedEntry(page), "One");
  await expect(warning(page)).toHaveCount(0);
  await page.reload();
  await expect(cell(page, 0, 0)).toHaveText("mint");
});

test("renaming the open table keeps its unsaved edits", async ({ page }) => {
  await unsavedEdit(page);
  await freeStorage(page);
  await button(page, "Tables").click();
  await rename(openEntry(page), "Mine");
  await page.reload();
  await expect(title(page)).toHaveValue("Mine");
  await expect(cell(page, 0, 0)).toHaveText("mint");
});

test("a table that is closed unsaved can be opened again, and is in the file of all tables", async ({ page }) => {
  await unsavedEdit(page);
  await openExample(page, "New blank table");
  expect(await downloaded(page, () => button(warning(page), "Download all tables").click())).toContain(LONGER);
  await button(page, "Tables").click();
  await button(closedEntry(page).filter({ hasText: "Not saved" }), "Open").click();
  await expect(cell(page, 0, 0)).toHaveText("mint");
});

test("saving is tried again unasked", async ({ page }) => {
  await start(page);
  await fillStorage(page);
  await typeInto(page, 0, 0, "c");
  await expect(warning(page)).toBeVisible();
  await freeStorage(page);
  await expect(warning(page)).toHaveCount(0);
  await page.reload();
  await expect(cell(page, 0, 0)).toHaveText("c");
});

test("the tab asks before it closes on unsaved edits, and only then", async ({ page }) => {
  await unsavedEdit(page);
  const asked = [];
  page.on("dialog", (dialog) => dialog.dismiss().then(() => asked.push(dialog.type())));
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => asked).toEqual(["beforeunload"]);
  await freeStorage(page);
  await page.reload();
  await expect(cell(page, 0, 0)).toHaveText("mint");
  expect(asked).toHaveLength(1);
});

test("undo returns to a table that was renamed while closed, under its new name", async ({ page }) => {
  await twoTables(page);
  await button(page, "Tables").click();
  await rename(closedEntry(page), "Renamed");
  await button(page, "Close").click();
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  await expect(title(page)).toHaveValue("Renamed");
  await typeInto(page, 0, 0, "c");
  await expect(page.getByRole("log")).not.toContainText("Another tab");
  await button(page, "Tables").click();
  // The other was an example, whose one edit is undone.
  await expect.poll(() => titles(page)).toEqual(["Renamed"]);
});

for (const [isGranted, text] of [[true, "has agreed to keep your tables"], [false, "Safari does after seven days"]]) {
  test(`persistent storage is asked for with the first save, and ${isGranted ? "granted" : "refused"}`, async ({ page }) => {
    await page.addInitScript((isGranted) => {
      window.asked = 0;
      navigator.storage.persist = async () => (window.asked++, isGranted);
    }, isGranted);
    await start(page);
    expect(await page.evaluate(() => window.asked)).toBe(0);
    await typeInto(page, 0, 0, "c");
    await typeInto(page, 1, 0, "c");
    expect(await page.evaluate(() => window.asked)).toBe(1);
    await button(page, "Tables").click();
    await expect(page.getByRole("dialog")).toContainText(text);
  });
}

test("a browser that cannot be asked for persistent storage still saves", async ({ page }) => {
  await page.addInitScript(() => delete Navigator.prototype.storage);
  await start(page);
  await typeInto(page, 0, 0, "c");
  expect(Object.keys(await stored(page))).toHaveLength(1);
});

test("all tables are downloaded as one file, and restored once", async ({ page }) => {
  await twoTables(page);
  const values = async () => Object.values(await stored(page)).sort();
  const before = await values();
  await button(page, "Tables").click();
  const file = await downloaded(page, () => button(page, "Download all tables").click());
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await button(page, "Tables").click();
  await restore(page, file.slice(0, -20));
  await expect(outcome(page)).toContainText("Nothing was restored. “tables.json”: the file is damaged or cut off");
  await restore(page, file);
  await expect(outcome(page)).toHaveText("Added 2 tables.");
  await restore(page, file);
  await expect(outcome(page)).toHaveText("Added 0 tables; you had 2 already.");
  expect(await values()).toEqual(before);
});

test("Open takes a file of all tables too", async ({ page }) => {
  await start(page);
  await chooseFile(page, "tables.json", readFileSync(fixture("version-1/tables.json")));
  await expect(outcome(page)).toHaveText("Added 1 table.");
  expect(await titles(page)).toEqual(["Café survey"]);
});
