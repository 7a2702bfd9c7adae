import { button, cell, entry, expect, explanation, openExample, settled, start, test, typeInto, unfold, viewTable } from "./page.js";

const headers = (page) => page.getByRole("columnheader").filter({ hasNotText: "Object" });

test.beforeEach(async ({ page }) => {
  await start(page);
  await unfold(page);
});

test("an edit changes the base, and undo and redo follow", async ({ page }) => {
  await expect(explanation(page)).toContainText("7 implications, total size 31");
  await cell(page, 0, 0).locator('[data-name="a"]').click();
  await expect(cell(page, 0, 0)).toHaveText("bd");
  await settled(page);
  await expect(page.locator(".stages")).toContainText("quasi-features 19");
  await button(page, "Undo").click();
  await expect(page.locator(".stages")).toContainText("quasi-features 21");
  await page.keyboard.press("Control+y");
  await expect(cell(page, 0, 0)).toHaveText("bd");
});

test("a cell takes typed names, and keeps a mistake until it is mended", async ({ page }) => {
  await typeInto(page, 2, 1, "abd");
  await expect(cell(page, 2, 1)).toHaveAccessibleName("accessories, books and digital cameras");
  await typeInto(page, 2, 2, "abx");
  await expect(page.locator("#grid-mistake")).toContainText("There is no attribute “x”");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("c");
  await page.keyboard.press("Enter");
  await expect(cell(page, 2, 2)).toHaveText("abc");
  await page.keyboard.type("d");
  await page.keyboard.press("Escape");
  await expect(cell(page, 2, 2)).toHaveText("abc");
});

test("the three views show the same triples, and the keyboard works them", async ({ page }) => {
  await viewTable(page, "One slice");
  const grid = page.getByRole("grid");
  await grid.focus();
  for (const key of ["ArrowDown", "ArrowRight", "Space"]) await page.keyboard.press(key);
  await expect(grid).toHaveAttribute("aria-activedescendant", "cell-1-1");
  await expect(cell(page, 1, 1)).toHaveAccessibleName("yes");
  await page.keyboard.press("Control+End");
  await expect(grid).toHaveAttribute("aria-activedescendant", "cell-4-3");
  await viewTable(page, "By attribute");
  await expect(cell(page, 1, 1)).toHaveText("PNR");
  await viewTable(page, "By condition");
  await expect(cell(page, 1, 0)).toHaveText("abd");
});

test("names are added, renamed, moved and deleted, and all of it is undone", async ({ page }) => {
  await button(page, "Add condition").click();
  const name = page.getByLabel("Name of condition");
  await expect(name).toBeFocused();
  for (const [text, message] of [[" ", "Every condition needs a name"], ["Peter", "“Peter” exists already"]]) {
    await name.fill(text);
    await name.press("Enter");
    await expect(page.locator("#grid-mistake")).toContainText(message);
  }
  await name.fill("Z");
  await name.press("Enter");
  await button(page, "Move earlier").click();
  await page.locator("#condition-0").click();
  await button(page, "Delete").click();
  await expect(headers(page)).toHaveText(["Nelson", "Rick", "Kevin", "Z", "Simon"]);

  await button(page, "Add object").click();
  await button(page, "Add attribute").click();
  await entry(page, "a accessories").click();
  await page.getByLabel("Symbol of attribute").fill("z");
  await page.locator("#object-0").click();
  await page.keyboard.press("Alt+ArrowDown");
  await expect(page.getByRole("rowheader")).toHaveText(["2", "1", "3", "4", "5", "6"]);
  await expect(cell(page, 1, 0)).toHaveText("zbd");

  for (let edit = 0; edit < 8; edit++) await button(page, "Undo").click();
  await expect(button(page, "Undo")).toBeDisabled();
  await expect(headers(page)).toHaveText(["Peter", "Nelson", "Rick", "Kevin", "Simon"]);
  await expect(cell(page, 0, 0)).toHaveText("abd");
});

test("blank and random tables", async ({ page }) => {
  await openExample(page, "New blank table");
  await expect(page.locator(".member.holds")).toHaveCount(0);
  await openExample(page, "Random table");
  await page.getByLabel("Attributes", { exact: true }).last().fill("2000");
  await button(page, "Create").click();
  await expect(page.getByRole("dialog")).toContainText("more than the limit of 1024");
  await page.getByLabel("Attributes", { exact: true }).last().fill("5");
  await button(page, "Create").click();
  await expect(page.locator(".shape")).toHaveText("6 objects × 5 attributes × 3 conditions");
  await expect(explanation(page)).toContainText("The set is complete");
});

test.describe("by touch at 390 px", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("a tap picks a cell, and large toggles edit it", async ({ page }) => {
    await cell(page, 0, 0).tap();
    await entry(page, "c computers").tap();
    await expect(cell(page, 0, 0)).toHaveText("abcd");
    await cell(page, 0, 0).locator('[data-name="d"]').tap();
    await expect(cell(page, 0, 0)).toHaveText("abc");
    await button(page, "Add condition").tap();
    await expect(page.getByLabel("Name of condition")).toBeFocused();
    await viewTable(page, "One slice");
    await cell(page, 0, 0).tap();
    await expect(cell(page, 0, 0)).toHaveAccessibleName("no");
    for (const tab of await page.getByRole("tab").all()) {
      await tab.tap();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });
});
