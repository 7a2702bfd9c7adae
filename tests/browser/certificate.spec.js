// Why no base is shorter: a hole, the prices and the challenge.
import { clipped } from "./clipping.js";
import { button, chooseKind, downloaded, expect, openClassroomTable, practise, settled, sharedLink, start, test, tiles } from "./page.js";

const why = (page) => button(page, "Why can it not be shorter?").click();
const payments = async (page) => (await page.locator(".paid").allTextContents()).map((text) => text.split(" of ").map(Number));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

test.beforeEach(({ page }) => start(page));

test("a hole is a row that no object has, and cannot be edited", async ({ page }) => {
  await why(page);
  await expect(tiles(page).first()).toBeVisible();
  for (const index of [1, 5]) {
    await tiles(page).nth(index).click();
    await expect(tiles(page).nth(index)).toHaveAttribute("aria-selected", "true");
    const lacking = page.locator(".hole .cell").filter({ has: page.locator(".lacking") });
    const column = await lacking.getAttribute("aria-colindex");
    const ghost = await lacking.textContent();
    expect(await page.locator(`.row:not(.hole) .cell[aria-colindex="${column}"]`).allTextContents()).not.toContain(ghost);
    await lacking.locator(".lacking").first().click();
    await expect(lacking).toHaveText(ghost);
  }
});

test("each card is paid exactly its size, coin by coin, and a link shows the same card", async ({ page, context }) => {
  await why(page);
  await button(page, "2. The prices").click();
  await expect(tiles(page)).toHaveCount(7);
  const paid = await payments(page);
  expect(paid.filter(([worth, cost]) => worth !== cost)).toEqual([]);
  expect(sum(paid.map(([worth]) => worth))).toBe(31);
  await tiles(page).nth(2).click();
  const visitor = await context.newPage();
  await visitor.goto(await sharedLink(page));
  await expect(visitor.locator(".coin")).toHaveCount(paid[2][0]);
});

test("the challenge refutes what is not valid, and pays what is valid no more than it costs", async ({ page }) => {
  await why(page);
  await button(page, "3. The challenge").click();
  const field = page.getByRole("textbox", { name: "Implication" });
  await field.fill("a -> b @ P");
  await expect(page.locator(".refutation").first()).toBeVisible();
  await expect(page.locator(".row:not(.hole) .lacking")).toHaveCount(2);
  await expect(page.locator(".hole .lacking")).toHaveCount(0);
  for (const [text, cost] of [["c -> abd @ P", 5], ["∅ -> a @ PRK", 4], ["c -> b @ PNKS", 6]]) {
    await field.fill(text);
    await expect(page.locator(".collection .cost")).toHaveText(String(cost));
    expect(Number(await page.locator(".collection .worth").textContent())).toBeLessThanOrEqual(cost);
  }
  await page.goBack();
  await button(page, "Back to the base").click();
  await expect(button(page, "Play")).toBeVisible();
});

test("a class's table shows one card's holes at a time, presented by clicker", async ({ page }) => {
  await openClassroomTable(page, "universities-15x10x4");
  await chooseKind(page, "ACI");
  await settled(page);
  await why(page);
  await expect(page.locator(".row.hole .lacking")).toBeInViewport();
  await button(page, "Present").click();
  await page.keyboard.press("PageDown");
  await page.getByRole("listbox", { name: "Paid implications" }).getByRole("option").first().click();
  await expect(page.locator(".priced-hole").first()).toBeVisible();
  await expect(page.locator(".collection .worth")).toHaveText(await page.locator(".collection .cost").textContent());
  await expect(page.locator(".row.hole")).toBeInViewport();
  expect((await clipped(page)).filter((fault) => !/grid|names/.test(fault))).toEqual([]);
});

test("Practice shows which cards are paid less than they cost", async ({ page }) => {
  await practise(page);
  await button(page, "Why is it too large?").click();
  await expect(page.locator(".paid.short").first()).toBeVisible();
  const paid = await payments(page);
  await expect(page.locator(".paid.short")).toHaveCount(paid.filter(([worth, cost]) => worth < cost).length);
});

test("the handout has the proof, printed and in LaTeX", async ({ page }) => {
  await button(page, "Export").click();
  await page.getByRole("button", { name: "Handout" }).click();
  const without = await downloaded(page, () => button(page, "Download LaTeX").click());
  await page.getByLabel("Why no base is shorter").check();
  expect(without).not.toContain("A hole is");
  expect(await downloaded(page, () => button(page, "Download LaTeX").click())).toContain("A hole is");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator(".printed-prices tbody tr")).toHaveCount(7);
  expect(sum((await page.locator(".printed-prices tbody td:nth-child(3)").allTextContents()).map(Number))).toBe(31);
});
