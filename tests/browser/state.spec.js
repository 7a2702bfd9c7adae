// What outlasts a reload, Back and a second window. The rules themselves are tested natively.
import { button, cell, chip, chooseKind, expect, explore, kindSwitch, openClassroomTable, openExample, openTab, settled, sharedLink, start, test, tiles, title } from "./page.js";

const openPanel = (page) => page.getByRole("tab", { selected: true });
const crosses = (page) => page.getByRole("gridcell").allTextContents();

test.beforeEach(({ page }) => start(page));

test("Back and Forward move between panels, kinds and tables, and undo no edit", async ({ page }) => {
  await openClassroomTable(page, "wildlife-6x5x3");
  await chooseKind(page, "ACI");
  await openTab(page, "Ask");
  await cell(page, 0, 0).locator(".member").first().click();
  const edited = await crosses(page);
  await page.goBack();
  await expect(openPanel(page)).toHaveText("Base");
  await page.goBack();
  await expect(kindSwitch(page)).toHaveValue("0");
  expect(await crosses(page)).toEqual(edited);
  await page.goBack();
  await expect(title(page)).toHaveValue(/running example/);
  await page.goForward();
  await page.reload();
  await expect(title(page)).toHaveValue("wildlife-6x5x3");
  await expect.poll(() => crosses(page)).toEqual(edited);
});

test("after a link, a reload keeps the panel and an undone edit stays undone", async ({ page, context }) => {
  const visitor = await context.newPage();
  await start(visitor, `${await sharedLink(page)}).`);
  const shared = await crosses(visitor);
  await cell(visitor, 0, 0).locator(".member").first().click();
  await button(visitor, "Undo").click();
  await openTab(visitor, "Practice");
  await visitor.reload();
  await expect(openPanel(visitor)).toHaveText("Practice");
  await expect.poll(() => crosses(visitor)).toEqual(shared);
});

test("a new title leaves the player where it is, and reaches the exports", async ({ page }) => {
  await page.getByRole("slider", { name: "Step" }).fill("5");
  await title(page).fill("Orders");
  await title(page).press("Enter");
  await expect(page.getByRole("slider", { name: "Step" })).toHaveValue("5");
  await page.reload();
  await settled(page);
  await expect(page.getByRole("slider", { name: "Step" })).toHaveValue("5");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator(".handout h1")).toHaveText("Orders");
});

for (const [diagram, handle] of [["Triadic", ".line-node:not(.fixed) circle"], ["Lattices", ".node .dot"]]) {
  test(`what is dragged in ${diagram} outlasts another panel, a title and a reload`, async ({ page }) => {
    await openTab(page, "Diagrams");
    await button(page, diagram).click();
    const drawn = () => page.locator(".zoom-pan .edges").first().getAttribute("d");
    await page.locator(handle).nth(1).hover();
    const first = await drawn();
    const { x, y } = await page.locator(handle).nth(1).boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + 50, y + 25, { steps: 4 });
    await page.mouse.up();
    await expect(button(page, "Undo all dragging")).toBeEnabled();
    await title(page).fill("Orders");
    await openTab(page, "Base");
    await openTab(page, "Diagrams");
    await page.reload();
    await expect(button(page, "Undo all dragging")).toBeEnabled();
    await expect.poll(drawn).not.toBe(first);
    await button(page, "Undo all dragging").click();
    await page.mouse.move(0, 0);
    await expect.poll(drawn).toBe(first);
  });
}

test("half a counterexample outlasts another panel and a reload, and goes into a link", async ({ page, context }) => {
  await explore(page, "Try it on animals");
  await button(page, "No: give a counterexample").click();
  await cell(page, 0, 1).locator('[data-name="tail"]').click();
  await page.getByLabel("Its name").fill("snake");
  await openTab(page, "Augment");
  await expect(page.locator(".trial .holds")).toHaveCount(0);
  await openTab(page, "Explore");
  const visitor = await context.newPage();
  await visitor.goto(await sharedLink(page));
  await page.reload();
  for (const own of [page, visitor]) {
    await expect(own.getByLabel("Its name")).toHaveValue("snake");
    await expect(own.locator(".trial .holds")).toHaveText(["tail"]);
  }
});

test("a hidden table keeps its score and its secret", async ({ page }) => {
  await explore(page, "Hide this table");
  await button(page, "Predict that it never holds").click();
  await button(page, "Go on").click();
  await page.reload();
  await expect(page.locator(".predictions")).toHaveText(/^[01] of 1/);
  const revealed = await crosses(page);
  await cell(page, 0, 0).locator(".member").first().click();
  await expect(page.locator("#grid-mistake")).not.toBeEmpty();
  expect(await crosses(page)).toEqual(revealed);
});

test("the quiz keeps its place and its score for each table", async ({ page }) => {
  const [heading, score] = [page.locator(".explanation h2"), page.locator(".explanation .push").first()];
  await openTab(page, "Practice");
  await button(page, "Valid or not?").click();
  await page.locator(".question").waitFor();
  await button(page, "Next question").click();
  await expect(heading).toHaveText("Question 2");
  await expect(page.locator(".stale")).toHaveCount(0);
  await button(page, "Valid").click();
  const question = await page.locator(".question").textContent();
  await button(page, "Read the diagram").click();
  await button(page, "Valid or not?").click();
  await page.reload();
  await expect(page.locator(".question")).toHaveText(question);
  await expect(score).toHaveText(/of 1/);
  await openExample(page, "Growing up");
  await expect(score).toHaveText(/of 0/);
  await expect(page.locator(".explanation .badge")).toHaveCount(0);
});

test("two windows work on one exercise, and starting again can be taken back", async ({ page, context }) => {
  const other = await context.newPage();
  await start(other);
  for (const own of [page, other]) await openTab(own, "Practice");
  for (const [made, own] of [page, other].entries()) {
    await expect(own.getByRole("tabpanel")).toContainText(`${made} move`);
    for (let grade = 1; grade <= 3; grade++) {
      await button(own, "Hint").click();
      await expect(own.locator(".feedback")).toContainText(`Hint ${grade}`);
    }
    await button(own, "Make this move").click();
  }
  await expect(page.getByRole("tabpanel")).toContainText("2 moves,");
  await button(page, "Start again").click();
  await page.getByRole("button", { name: "Bring back" }).click();
  await expect(page.getByRole("tabpanel")).toContainText("2 moves,");
  await button(page, "More moves").click();
  await chip(page, "Move", "drop an implication").click();
  await tiles(page).first().click();
  await page.reload();
  await expect(tiles(page).first()).toHaveAttribute("aria-selected", "true");
  await expect(chip(page, "Move", "drop an implication")).toHaveAttribute("aria-pressed", "true");
});

test("a worked example sets the own table aside", async ({ page }) => {
  await openClassroomTable(page, "wildlife-6x5x3");
  await openTab(page, "Learn");
  await button(page, "Worked example: ACI").click();
  await expect(title(page)).toHaveValue(/running example/);
  await page.reload();
  await button(page, "Back to your table").click();
  await expect(title(page)).toHaveValue("wildlife-6x5x3");
});
