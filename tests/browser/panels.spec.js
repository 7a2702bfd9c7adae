import { button, cell, chip, chooseKind, downloaded, expect, explanation, openExample, openFile, openTab, randomContext, start, test, tiles } from "./page.js";

const litRows = (page) => page.locator(".header.object.lit");
const ask = (page, text) => page.getByRole("textbox", { name: "Implication" }).fill(text);

test.beforeEach(({ page }) => start(page));

test("concepts are searched and sorted, and light their box", async ({ page }) => {
  await openTab(page, "Concepts");
  await expect(page.getByRole("tabpanel")).toContainText("33 concepts");
  await page.getByLabel("Search concepts").fill("abd P");
  await expect(tiles(page)).toHaveCount(3);
  await page.getByLabel("Largest first by").selectOption("objects");
  await expect(tiles(page).first()).toHaveAccessibleName("objects 1, 3 and 4; attributes accessories, books and digital cameras; conditions Peter");
  await page.getByRole("listbox").press("ArrowDown");
  await expect(litRows(page)).toHaveText(["1", "3", "4"]);
  await expect(page.getByRole("grid").locator(".boxed")).toHaveCount(9);
});

test("the derivation operators by hand", async ({ page }) => {
  await openTab(page, "Concepts");
  await button(page, "Derive by hand").click();
  await chip(page, "Attributes A", "b").click();
  await chip(page, "Conditions C", "P").click();
  await expect(page.locator(".equation")).toHaveText([/= 1, 3, 4$/, /= abd$/]);
  await button(page, "conditions").click();
  await chip(page, "Objects O", "4").click();
  await expect(page.locator(".equation")).toHaveText([/= PNRK$/]);
});

test("a trial row gets its verdict, and joins the table only if it is kept", async ({ page }) => {
  await openTab(page, "Augment");
  await chip(page, "Attributes A", "d").click();
  await chip(page, "Conditions C", "P").click();
  await expect(explanation(page)).toContainText("A relevant quasi-feature");
  await expect(explanation(page)).toContainText("33 concepts before, 34 after");
  await expect(tiles(page)).toHaveText(["d × P"]);
  await cell(page, 5, 0).locator('[data-name="a"]').click();
  await expect(explanation(page)).toContainText("Already a feature");
  await cell(page, 5, 1).locator('[data-name="c"]').click();
  await expect(explanation(page)).toContainText("these cells are not one");
  await expect(button(page, "Undo")).toBeDisabled();
  await button(page, "Keep this row").click();
  await expect(page.locator(".shape")).toContainText("6 objects");
  await expect(cell(page, 5, 0)).toHaveText("ad");
});

test("a valid implication gets a short proof", async ({ page }) => {
  await openTab(page, "Ask");
  await chooseKind(page, "ACI");
  await ask(page, "P → K @ a, b, c");
  await expect(explanation(page)).toContainText("Valid");
  await expect(page.locator(".derivation")).toContainText("Conditional composition");
  expect(await page.locator(".derivation li").count()).toBeLessThanOrEqual(6);
  await expect(explanation(page)).toContainText("the largest set under which it holds: abc");
  await ask(page, "NK -> P @ b");
  await expect(explanation(page)).toContainText("It is valid, but it does not follow from the published ACI base.");
  await expect(explanation(page)).toContainText("Support: 1, 4");
});

test("an invalid one, clicked together, gets its counterexample lit", async ({ page }) => {
  await openTab(page, "Ask");
  await chip(page, "If", "a").click();
  await chip(page, "then", "b").click();
  for (const condition of "NRKS") await chip(page, "under", condition).click();
  await expect(page.getByRole("textbox", { name: "Implication" })).toHaveValue("a -> b @ P");
  await expect(explanation(page)).toContainText("Confidence: 60%, in 3 of 5 cases");
  await expect(page.locator(".header.refutes")).toHaveText(["2", "5"]);
  await expect(cell(page, 1, 0).locator(".lacking")).toHaveAttribute("data-name", "b");
});

test("a mistake is pointed at, and the nearest name offered", async ({ page }) => {
  await openExample(page, "Weekend market");
  await openTab(page, "Ask");
  await ask(page, "apples -> paers");
  await expect(page.locator(".mistake mark")).toHaveText("paers");
  await button(page, "Use pears").click();
  await expect(explanation(page).locator(".badge")).toHaveText("Valid");
});

test("the lattice of a slice is linked to the grid, dragged, and saved", async ({ page }) => {
  await openTab(page, "Diagrams");
  await button(page, "Lattices").click();
  const nodes = page.locator(".node");
  await expect(nodes).toHaveCount(3);
  await chip(page, "all of", "N").click();
  await chip(page, "all of", "P").click();
  await expect(nodes).toHaveCount(6);
  const node = button(page, "Objects 1, 2 and 4 have books and digital cameras under Nelson.");
  await node.locator(".dot").hover();
  await expect(litRows(page)).toHaveText(["1", "2", "4"]);
  const before = await node.locator(".dot").boundingBox();
  await page.mouse.down();
  await page.mouse.move(before.x + 60, before.y, { steps: 3 });
  await page.mouse.up();
  expect((await node.locator(".dot").boundingBox()).x).toBeGreaterThan(before.x + 30);
  const svg = await downloaded(page, () => button(page, "Save as SVG").click());
  expect(svg).toContain('xmlns="http://www.w3.org/2000/svg"');
  const [x, y] = (await node.locator(".draggable").getAttribute("transform")).match(/-?[\d.]+/g);
  expect(svg).toContain(`cx="${x}" cy="${y}"`);
  await page.getByLabel("Lock", { exact: true }).selectOption("attributes");
  await expect(page.locator(".node .label.condition").filter({ hasText: "PRK" })).toHaveCount(1);
});

test("the overview shows where each implication holds", async ({ page }) => {
  await openTab(page, "Diagrams");
  await button(page, "Base by condition").click();
  await expect(tiles(page)).toHaveCount(7);
  const everyoneHasA = tiles(page).filter({ has: page.locator('[data-text^="∅ -> a @"]') });
  await expect(everyoneHasA.locator(".fails")).toHaveText(["N", "S"]);
});

test("a search finds an apostrophe however it is typed, and another order begins at the top", async ({ page }) => {
  await openFile(page, "random.json", randomContext([12, 8, 4], 0.5));
  await openTab(page, "Concepts");
  const list = page.getByRole("listbox");
  await list.press("End");
  await expect.poll(() => list.evaluate((list) => list.scrollTop)).toBeGreaterThan(0);
  await page.getByLabel("Largest first by").selectOption("objects");
  await expect.poll(() => list.evaluate((list) => list.scrollTop)).toBe(0);

  const incidence = [["baker’s shop", "bread", "Monday"], ["kiosk", "tea", "Monday"]];
  await openFile(page, "shops.json", JSON.stringify({ objects: ["baker’s shop", "kiosk"], attributes: ["bread", "tea"], conditions: ["Monday"], incidence }));
  await page.getByLabel("Search concepts").fill("baker's bread");
  await expect(tiles(page).filter({ hasText: "kiosk" }).filter({ hasNotText: "baker" })).toHaveCount(0);
  await expect(tiles(page).first()).toHaveAccessibleName(/baker’s shop.*bread/);
});
