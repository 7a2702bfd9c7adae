import { button, cell, chip, expect, explanation, openExample, openTab, sharedLink, start, stored, test, tile, tiles, title, typeInto } from "./page.js";

const ask = (page, text) => page.getByRole("textbox", { name: "Implication" }).fill(text);
const chips = async (page, attributes, conditions) => {
  for (const name of attributes) await chip(page, "Attributes A", name).click();
  for (const name of conditions) await chip(page, "Conditions C", name).click();
};
const stepUntilDone = (page) =>
  expect(async () => {
    await page.keyboard.press("ArrowRight");
    await expect(page.locator(".task.reached")).toBeVisible({ timeout: 200 });
  }).toPass({ intervals: [0] });

/** What each page of each lesson asks for, in order. */
const TASKS = [
  (page) => cell(page, 2, 1).locator('[data-name="flies"]').click(),
  async (page) => {
    await button(page, "One slice").click();
    await cell(page, 4, 0).click();
  },
  (page) => chips(page, ["flies"], ["adult"]),
  (page) => chips(page, ["walks"], []),
  (page) => ask(page, "apples -> pears"),
  (page) => button(page, "BCAI").click(),
  (page) => chips(page, "d", "P"),
  async (page) => {
    await button(page, "Clear").click();
    await chips(page, "bd", "K");
  },
  (page) => page.locator(".tile.dropped").first().click(),
  stepUntilDone,
  (page) => ask(page, "P -> K @ abc"),
  (page) => ask(page, "NK -> P @ b"),
  (page) => button(page, "Completed").click(),
  stepUntilDone,
  async (page) => {
    await button(page, "Options").click();
    await page.getByLabel("Minimise").selectOption("count");
  },
];

test.beforeEach(({ page }) => start(page));

test("every lesson can be finished, and the user's table is untouched", async ({ page }) => {
  await typeInto(page, 0, 0, "c");
  const before = await stored(page);
  await openTab(page, "Learn");
  await page.getByRole("button", { name: "The table" }).click();
  const task = page.locator(".task");
  for (const solve of TASKS) {
    await expect(task).toContainText("Your turn");
    await expect(page.locator(".stale")).toHaveCount(0);
    await solve(page);
    await expect(task).toContainText("Done.");
    await task.getByRole("button").click();
  }
  await expect(page.locator(".lessons .done")).toHaveCount(8);
  await expect(cell(page, 0, 0)).toHaveText("c");
  expect(await stored(page)).toEqual(before);
  await page.reload();
  await openTab(page, "Learn");
  await expect(page.locator(".lessons .done")).toHaveCount(8);
});

test("terms explain themselves on focus", async ({ page }) => {
  await page.locator(".term", { hasText: "complete" }).focus();
  await expect(page.getByRole("tooltip")).toContainText("every valid implication follows");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toBeHidden();
});

test("an exercise is solved by hand, after a move that is refused", async ({ page }) => {
  await openExample(page, "Train services");
  await openTab(page, "Practice");
  await expect(page.locator(".score")).toContainText("Your size 9, proved optimum 5");
  const move = async (rule, picked) => {
    await page.getByLabel("Rule").selectOption({ label: rule });
    for (const text of picked) await tile(page, text).click();
    await button(page, "Apply").click();
  };
  await move("Redundancy: drop an implication", ["beds -> buffet @ spring"]);
  await expect(page.locator(".feedback")).toContainText("Not allowed");
  await expect(page.locator(".feedback")).toContainText("would no longer reach buffet");
  const merge = "Conditional composition: merge two across conditions";
  await move(merge, ["beds -> buffet @ summer"]);
  await expect(page.locator(".feedback")).toContainText("Accepted");
  for (const panel of ["Ask", "Practice"]) await openTab(page, panel);
  await move(merge, ["beds -> buffet @ spring, summer", "beds -> buffet @ winter"]);
  await expect(page.locator(".score")).toContainText("Solved");
  await expect(tiles(page)).toHaveCount(1);
});

test("hints lead to the optimum", async ({ page }) => {
  await openExample(page, "Short is not shortest");
  await openTab(page, "Practice");
  await expect(page.locator(".score")).toContainText("proved optimum");
  for (let moves = 1; !(await page.getByText("Solved").isVisible()); moves++) {
    await button(page, "Hint").click();
    await button(page, "Make this move").click();
    await expect(page.getByRole("tabpanel")).toContainText(`${moves} move`);
  }
  await expect(page.locator(".score")).toContainText("Your size 12, proved optimum 12");
});

test("questions are answered by a proof or a counterexample, and a link shares one", async ({ page, context }) => {
  await openTab(page, "Practice");
  await button(page, "Valid or not?").click();
  const seen = new Set();
  let number = 1;
  for (; seen.size < 2; number++) {
    await expect(page.locator(".stale")).toHaveCount(0);
    await expect(explanation(page).locator(".badge")).toHaveCount(0);
    await button(page, "Valid").click();
    const verdict = await explanation(page).locator(".badge").textContent();
    await expect(explanation(page).locator(verdict === "Right" ? ".derivation" : ".refutation").first()).toBeVisible();
    seen.add(verdict);
    if (verdict !== "Right") {
      const object = await page.locator(".header.refutes").first().textContent();
      const visitor = await context.newPage();
      await visitor.goto(await sharedLink(page));
      await expect(visitor.locator(".question")).toHaveText(await page.locator(".question").textContent());
      await button(visitor, "Not valid").click();
      await chip(visitor, "Object", object).click();
      await expect(explanation(visitor)).toContainText("1 of 1 right");
      await expect(title(visitor)).toHaveValue(/running example/);
      await visitor.close();
    }
    await button(page, "Next question").click();
    await expect(explanation(page)).toContainText(`Question ${number + 1}`);
  }
});
