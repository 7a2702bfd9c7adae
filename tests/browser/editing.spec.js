// Building a table, naming what is in it, and keeping it from stray edits.
import { readFileSync } from "node:fs";
import { drawnTriples } from "./clipping.js";
import { button, cell, entry, expect, exported, fixture, openClassroomTable, openTab, sharedLink, start, test, tiles, title } from "./page.js";

const place = (page, row, column, label) => cell(page, row, column).locator(`[data-name="${label}"]`);
const select = (page, row, column) => cell(page, row, column).click({ position: { x: 2, y: 2 } });
const description = (page) => page.getByLabel("Description of the table");
const draft = (page) => page.getByRole("combobox", { name: "Names in this cell" });

test.beforeEach(({ page }) => start(page));

test("the wildlife table takes three lists, and then one click for each cross", async ({ page }) => {
  const triples = readFileSync(fixture("inputs/classroom/wildlife-6x5x3.csv"), "utf8").trim().split(/\r?\n/).slice(1);
  const [objects, attributes, conditions] = [0, 1, 2].map((side) => [...new Set(triples.map((line) => line.split(",")[side]))]);
  await button(page, "New").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Objects").fill(objects.join("\n"));
  await dialog.getByLabel("Attributes").fill(attributes.join(", "));
  await button(page, "Create").click();
  await expect(dialog.getByRole("alert")).toHaveText("The table needs at least one condition.");
  await page.keyboard.press("Escape");
  await button(page, "New").click();
  await dialog.getByLabel("Conditions").fill(conditions.join("\t"));
  await button(page, "Create").click();
  await expect(page.getByRole("grid")).toBeFocused();
  await expect(page.locator(".caveat")).toContainText("no crosses yet");
  for (const [g, m, c] of triples.map((line) => line.split(","))) {
    await cell(page, objects.indexOf(g), conditions.indexOf(c)).locator(`[title="${m}"]`).click();
  }
  expect((await drawnTriples(page)).sort()).toEqual(triples.sort());
  await expect(page.locator(".caveat")).toHaveCount(0);
});

test("typing in a cell completes names, and takes symbols", async ({ page }) => {
  await openClassroomTable(page, "wildlife-6x5x3");
  await select(page, 1, 0);
  await page.keyboard.type("hun");
  await expect(page.getByRole("listbox", { name: "Names" }).getByRole("option")).toHaveText(["h hunts at night"]);
  await page.keyboard.type(",st");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(cell(page, 1, 0)).toHaveAccessibleName("“hunts at night” and “stays near water”");
  await page.keyboard.type("lr");
  await page.keyboard.press("Tab");
  await expect(cell(page, 1, 0)).toHaveText("lr");
  await page.keyboard.type("fat");
  await page.getByRole("option", { name: "s stores body fat" }).click();
  await expect(cell(page, 1, 1)).toHaveText("s");
});

test("a click and typing renames any name, and the symbol stays", async ({ page }) => {
  for (const [name, typed] of [[entry(page, "b books"), "novels"], [page.locator("#condition-1"), "Olga"], [page.locator("#object-0"), "Mill"]]) {
    await name.click();
    await expect(page.getByLabel(/^Name of/)).toBeVisible();
    await page.keyboard.type(typed, { delay: 30 });
    await page.keyboard.press("Enter");
  }
  for (const name of ["b novels", "N Olga"]) await expect(entry(page, name)).toBeVisible();
  await expect(page.locator("#object-0")).toHaveText("Mill");
});

test("symbols and the description are the user's, and are saved, shared and exported", async ({ page, context }) => {
  await entry(page, "d digital cameras").click();
  const symbol = page.getByLabel("Symbol of attribute");
  await symbol.fill("a");
  await symbol.press("Enter");
  await expect(page.locator("#grid-mistake")).toHaveText("“a” stands for another attribute already.");
  await symbol.fill("k");
  await description(page).fill("Who orders what.");
  await description(page).press("Enter");
  await page.reload();
  const visitor = await context.newPage();
  await visitor.goto(await sharedLink(page));
  for (const tab of [page, visitor]) {
    await expect(cell(tab, 0, 0)).toHaveText("abk");
    await expect(description(tab)).toHaveValue("Who orders what.");
  }
  const file = JSON.parse(await exported(page, "The table", "Tribase JSON"));
  expect(file).toMatchObject({ version: 2, description: "Who orders what.", attribute_symbols: ["a", "b", "c", "k"] });
});

test("the switch puts names or symbols into grid and formulas, and sentences keep the names", async ({ page }) => {
  await openTab(page, "Ask");
  await page.getByRole("textbox", { name: "Implication" }).fill("c -> books @ N");
  const formula = page.locator(".answer .implication").first();
  for (const [spelling, text, held] of [["Names", "computersNelsonbooks", "accessories"], ["Symbols", "cNb", "a"]]) {
    await page.getByLabel("Names or symbols").selectOption(spelling);
    await expect(formula).toHaveText(text);
    await expect(cell(page, 0, 0).locator(".holds").first()).toHaveText(held);
    await expect(page.locator(".answer")).toContainText("nder Nelson, whatever has computers also has books");
  }
});

test("the legend and the table light each other", async ({ page }) => {
  await entry(page, "c computers").hover();
  await expect(page.getByRole("grid").locator(".boxed")).toHaveText(["c", "c", "c"]);
  await tiles(page).filter({ has: page.locator('[data-text^="∅ -> a @"]') }).hover();
  await expect(page.locator(".entry.lit").first()).toHaveText("a accessories");
});

test("Escape and a click outside deselect", async ({ page }) => {
  const selected = page.locator(".context .active");
  for (const choose of [() => select(page, 1, 1), () => page.locator("#object-1").click(), () => entry(page, "b books").click()]) {
    for (const leave of [() => page.keyboard.press("Escape"), () => page.locator("h1").click()]) {
      await choose();
      await expect(selected).toHaveCount(1);
      await leave();
      await expect(selected).toHaveCount(0);
    }
  }
  await expect(button(page, "Undo")).toBeDisabled();
});

test("Enter that ends a composition commits nothing", async ({ page }) => {
  await select(page, 0, 0);
  await page.keyboard.type("c");
  for (const field of [draft(page), page.getByLabel("Name of object"), title(page)]) {
    if (!(await field.isVisible())) await page.locator("#object-0").click();
    await field.fill("c");
    for (const key of [{ isComposing: true }, { keyCode: 229 }]) await field.dispatchEvent("keydown", { key: "Enter", bubbles: true, ...key });
    await expect(field).toBeFocused();
    await expect(button(page, "Undo")).toBeDisabled();
    await field.press("Escape");
  }
});

test("undo and redo work on Cyrillic and Greek layouts", async ({ page }) => {
  await place(page, 0, 0, "c").click();
  for (const [key, code, text] of [["я", "KeyZ", "abd"], ["н", "KeyY", "abcd"], ["ζ", "KeyZ", "abd"]]) {
    await page.getByRole("grid").dispatchEvent("keydown", { key, code, ctrlKey: true, bubbles: true });
    await expect(cell(page, 0, 0)).toHaveText(text);
  }
});

for (const [name, enter] of [["Practice", (page) => openTab(page, "Practice")], ["Present", (page) => button(page, "Present").click()]]) {
  test(`the table is locked in ${name} until it is unlocked`, async ({ page }) => {
    await place(page, 0, 0, "a").click();
    await enter(page);
    await place(page, 0, 0, "c").click();
    await expect(page.locator("#grid-mistake")).toContainText("The table is locked");
    expect(await place(page, 0, 0, "c").evaluate((ghost) => getComputedStyle(ghost, "::before").visibility)).toBe("hidden");
    for (const key of ["Delete", "c", "Enter", "Control+z"]) await page.keyboard.press(key);
    await page.locator("#object-0").click();
    await page.keyboard.press("Delete");
    await expect(title(page)).not.toBeEditable();
    await expect(cell(page, 0, 0)).toHaveText("bd");
    await button(page, "Unlock").click();
    await place(page, 0, 0, "c").click();
    await expect(cell(page, 0, 0)).toHaveText("bcd");
    await button(page, "Lock").click();
    await place(page, 0, 0, "c").click();
    await expect(cell(page, 0, 0)).toHaveText("bcd");
  });
}

test("the lock closes again for each exercise and talk", async ({ page }) => {
  for (const enter of [() => openTab(page, "Practice"), () => button(page, "Present").click(), () => button(page, "End").click()]) {
    await enter();
    await button(page, "Unlock").click();
    await expect(button(page, "Lock")).toBeVisible();
  }
  for (const name of ["Base", "Practice"]) await openTab(page, name);
  await expect(button(page, "Unlock")).toBeVisible();
});

test("a table is built and filled by keyboard alone", async ({ page }) => {
  await button(page, "New").press("Enter");
  await expect(page.getByRole("dialog").getByLabel("Title")).toBeFocused();
  for (const text of ["Cafés", "mill, inn", "tea, rye bread", "noon, dusk"]) {
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
  await expect(page.getByRole("grid")).toBeFocused();
  await page.keyboard.type("rye");
  await page.keyboard.press("Enter");
  await expect(cell(page, 0, 0)).toHaveAccessibleName("rye bread");
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByLabel("Name of attribute")).toBeFocused();
  await page.keyboard.type("milk");
  await page.keyboard.press("Enter");
  await expect(entry(page, "milk")).toBeVisible();
});
