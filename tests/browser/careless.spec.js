// Double clicks, swipes, stray pastes, and a browser that translates the page.
import { button, cell, chooseKind, entry, expect, explore, goToStep, openClassroomTable, openTab, settled, start, stored, test, title } from "./page.js";

const paste = (page, text) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

/** With a pause, in which the page answers the first click. */
async function doubleClick(page, control) {
  await control.hover();
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
}

test.beforeEach(({ page }) => start(page));

test("a double click deletes one table, and the deletion names it", async ({ page }) => {
  await title(page).fill("Orders");
  await button(page, "Tables").click();
  for (const copies of [2, 3]) {
    await button(page, "Duplicate").last().click();
    await expect(button(page, "Delete")).toHaveCount(copies);
  }
  await expect(page.locator(".tables small").first()).toContainText(/\d:\d\d:\d\d/);
  await button(page, "Delete").first().dblclick();
  await expect(page.getByRole("dialog")).toContainText("Deleted “Orders (copy)”");
  expect(Object.keys(await stored(page))).toHaveLength(2);
});

test("a double click answers one question and turns one page, but takes two steps", async ({ page }) => {
  await goToStep(page, 0);
  await doubleClick(page, button(page, "Next step"));
  await expect(page.getByRole("slider", { name: "Step" })).toHaveValue("2");
  await button(page, "Start in three minutes").click();
  await button(page, "Skip").dblclick();
  await expect(page.locator(".coach h2")).toContainText(/2 of|^2\. [^\d]*(1 of \d)?$/);
  await button(page, "Leave the lesson").click();
  await explore(page, "From this table");
  await button(page, "Yes").dblclick();
  await expect(page.locator("#explore-heading")).toHaveText("Question 2");
  await expect(page.getByRole("listbox", { name: "Answers" }).getByRole("option")).toHaveCount(1);
});

test("a deleted name is named, and its Undo goes with the next edit", async ({ page }) => {
  await page.locator("#condition-1").click();
  await button(page, "Delete").click();
  await expect(page.locator(".notice")).toContainText("Nelson");
  await cell(page, 0, 0).locator(".member").first().click();
  await expect(page.locator(".notice")).toHaveCount(0);
});

test("one pasted word fills the cell, and a pasted table opens from a real field", async ({ page }) => {
  await cell(page, 0, 0).click({ position: { x: 2, y: 2 } });
  await paste(page, "computers\n");
  await expect(cell(page, 0, 0)).toHaveText("c");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await button(page, "New").click();
  await page.getByLabel("Or a whole table").focus();
  await paste(page, "fox\thunts\twinter\nowl\thunts\tspring\nfox\tdigs\tspring\n");
  await expect(page.getByRole("dialog", { name: "Open a table" })).toBeVisible();
});

test("a translated page stays true, and its names and formulas stay as they are", async ({ page, context }) => {
  /** As Chromium does it, with capitals for the other language. */
  const translate = (own) =>
    own.evaluate(() => {
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      const nodes = [];
      while (walker.nextNode()) nodes.push(walker.currentNode);
      for (const node of nodes.filter((node) => node.data.trim() && !node.parentElement.closest("[translate=no], font, option"))) {
        const font = document.createElement("font");
        font.textContent = node.data.toUpperCase();
        node.replaceWith(font);
      }
    });
  const plain = await context.newPage();
  await start(plain);
  const text = async (own) => (await own.locator("main").textContent()).toUpperCase();
  const actions = [
    (own) => chooseKind(own, "ACI"),
    (own) => own.getByRole("slider", { name: "Step" }).fill("3"),
    (own) => button(own, "Next step").click(),
    (own) => button(own, "Result").click(),
    (own) => own.getByRole("button", { name: /how it is found/i }).click(),
    (own) => own.getByRole("button", { name: /^as published$/i }).click(),
    (own) => cell(own, 1, 1).locator(".member").first().click(),
    (own) => own.getByRole("tab", { name: "Practice" }).click(),
    (own) => chooseKind(own, "BCAI"),
  ];
  for (const act of actions) {
    await translate(page);
    for (const own of [page, plain]) await act(own);
    await expect.poll(async () => (await text(page)) === (await text(plain))).toBe(true);
  }
  await openTab(plain, "Base");
  await openClassroomTable(plain, "wildlife-6x5x3");
  await settled(plain);
  await translate(plain);
  await expect(plain.locator("font").first()).toBeAttached();
  expect(await plain.locator("main").textContent()).not.toMatch(/RED FOX|AT NIGHT|DEEP WINTER|BODY FAT|IN GROUPS|RAISES YOUNG/);
});

test.describe("with a finger", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("a swipe leaves the selection, the ticks name their cell, and a first tap toggles nothing", async ({ page, context }) => {
    await openClassroomTable(page, "wildlife-6x5x3");
    const before = await page.getByRole("gridcell").allTextContents();
    await cell(page, 1, 0).locator(".member").first().tap();
    await expect(page.locator(".ticked-cell")).toContainText(/Brown bear.*Deep winter/);
    const { x, y } = await cell(page, 3, 1).boundingBox();
    const device = await context.newCDPSession(page);
    for (const [type, rise] of [["touchStart", 0], ["touchMove", 30], ["touchMove", 60], ["touchEnd", null]]) {
      await device.send("Input.dispatchTouchEvent", { type, touchPoints: rise === null ? [] : [{ x: x + 9, y: y + 9 - rise }] });
    }
    await expect(cell(page, 1, 0)).toHaveClass(/active/);
    expect(await page.getByRole("gridcell").allTextContents()).toEqual(before);
    await button(page, "Type").tap();
    await expect(page.getByRole("combobox", { name: "Names in this cell" })).toBeFocused();
    await page.keyboard.press("Escape");
    await entry(page, /lives in groups/).tap();
    await expect(cell(page, 1, 0)).toHaveText("sw");
  });

  test("Take back keeps its place across the screen, whatever the score says", async ({ page }) => {
    await openTab(page, "Practice");
    await page.getByLabel("Ladder of exercises").selectOption({ index: 0 });
    await expect(page.locator(".score")).toContainText("is 9");
    const across = async () => (await button(page, "Take back").boundingBox()).x;
    const first = await across();
    for (let moves = 1; moves <= 2; moves++) {
      for (let grade = 1; grade <= 3; grade++) {
        await button(page, "Hint").click();
        await expect(page.locator(".feedback")).toContainText(`Hint ${grade}`);
      }
      await button(page, "Make this move").click();
      await expect(page.getByRole("tabpanel")).toContainText(`${moves} move`);
      expect(await across()).toBe(first);
    }
  });
});
